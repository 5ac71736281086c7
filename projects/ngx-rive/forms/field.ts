import { type NgxRiveContents, NgxRiveError, type NgxRivePropertyInfo } from 'ngx-rive/core';

/** The view model property or state machine input that a name stands for. */
export interface Field {
  readonly name: string;
  readonly isInput: boolean;
  /** Unknown for an input of a nested artboard, which a file's contents do not list. */
  readonly kind?: Kind;
  /** An enum's values. */
  readonly choices?: readonly string[];
}

/** The kinds that a control can hold. */
export type Kind = 'number' | 'boolean' | 'enum';

/** What a canvas shows of its file. */
export interface Shown {
  readonly contents: NgxRiveContents;
  readonly artboard?: string | null;
  readonly viewModel?: string | null;
}

/**
 * Finds a field of one of these kinds, or else gives the warning. It is null for an artboard that the
 * file lacks, of which the canvas tells.
 * @param usedIn The input that holds the name.
 */
export function findField(
  { contents, ...chosen }: Shown,
  name: string,
  kinds: readonly Kind[],
  usedIn: string,
): Field | NgxRiveError | null {
  const artboard = contents.artboards.find(
    (each) => !chosen.artboard || each.name === chosen.artboard,
  );
  if (!artboard) {
    return null;
  }
  const propertiesOf = (viewModel?: string | null): readonly NgxRivePropertyInfo[] =>
    contents.viewModels.find((each) => each.name === viewModel)?.properties ?? [];
  const properties = propertiesOf(chosen.viewModel || artboard.viewModel);
  const inputs = artboard.stateMachines.flatMap((machine) => machine.inputs);
  const [head, ...rest] = name.split('/');
  const first = properties.find((each) => each.name === head);
  const property = rest.reduce(
    (owner, part) =>
      owner?.kind === 'viewModel'
        ? propertiesOf(owner.viewModel).find((each) => each.name === part)
        : undefined,
    first,
  );

  const fits = ({ kind }: { kind: string }): boolean => kinds.includes(kind as Kind);
  const found = property ?? inputs.find((each) => each.name === name);
  if (found ? fits(found) : rest.length && !first) {
    return {
      name,
      isInput: !property,
      kind: found?.kind as Kind | undefined,
      choices: property?.values,
    };
  }
  const known = new Set([...properties, ...inputs].filter(fits).map((each) => `"${each.name}"`));
  return new NgxRiveError(
    'unknown-property',
    `"${usedIn}" takes the name of a ${kinds.join(' or ')}, and "${name}" is ${found ? `of kind ${found.kind}` : 'no property or input'} in the artboard "${artboard.name}". Use one of: ${[...known].join(', ') || 'none'}.`,
  );
}
