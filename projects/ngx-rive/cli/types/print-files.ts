import type { NgxRiveArtboardInfo, NgxRiveContents } from 'ngx-rive/common';
import { firstOfEachName, members, union } from './print-syntax';
import { quote } from '../quote';

/** A file to register under its URL. */
interface ServedFile {
  /** Its path from the site's root, with no leading slash. */
  readonly url: string;
  readonly contents: NgxRiveContents;
  /** The names of each artboard's parts. */
  readonly parts?: readonly (readonly string[])[];
  /** The identifier of a view model's interface. */
  typeOf(viewModel: string): string;
}

// No name of a view model's type has a `$`. Outside `declare module`, none can be hidden by ours.
const NAME = 'Files$';

/** The declarations through which a literal `src` finds its file's types. */
export function printFiles(files: readonly ServedFile[]): string[] {
  const entries = files.flatMap((file) => [
    { name: file.url, type: printFile(file) },
    { name: `/${file.url}`, type: `${NAME}[${quote(file.url)}]` },
  ]);
  return [
    `// prettier-ignore\nimport type {} from 'ngx-rive';\n`,
    `/** What each file holds, by its URL. */\n// prettier-ignore\ninterface ${NAME} ${members(entries, ({ type }) => type)}\n`,
    `// prettier-ignore\ndeclare module 'ngx-rive' {\n  interface NgxRiveFiles extends ${NAME} {}\n}\n`,
  ];
}

/**
 * Whether earlier output may be from a release that listed no parts. It is still right without them, so
 * `--check` leaves them out too.
 */
export function predatesParts(earlier: string): boolean {
  return !/^ {8}parts: /m.test(earlier);
}

function printFile({ contents, parts, typeOf }: ServedFile): string {
  return record({
    firstArtboard: quote(contents.artboards[0].name),
    artboards: members(firstOfEachName(contents.artboards), (artboard) =>
      printArtboard(artboard, parts?.[contents.artboards.indexOf(artboard)]),
    ),
    viewModels: members(firstOfEachName(contents.viewModels), ({ name, instances }) =>
      record({ properties: typeOf(name), instances: union(instances) }),
    ),
  });
}

function printArtboard(
  { viewModel, stateMachines, animations }: NgxRiveArtboardInfo,
  parts: readonly string[] | undefined,
): string {
  const inputs = stateMachines.flatMap((machine) => machine.inputs);
  const kindsOf = (input: { name: string }): string =>
    union(inputs.filter(({ name }) => name === input.name).map(({ kind }) => kind));
  return record({
    viewModel: union(viewModel === null ? [] : [viewModel]),
    stateMachines: union(stateMachines.map(({ name }) => name)),
    animations: union(animations),
    inputs: members(firstOfEachName(inputs), kindsOf),
    ...(parts && { parts: union(parts) }),
  });
}

function record(types: Readonly<Record<string, string>>): string {
  const entries = Object.entries(types).map(([name, type]) => ({ name, type }));
  return members(entries, ({ type }) => type);
}
