import type { NgxRiveDirective } from 'ngx-rive/core';
import type { Inspection } from '../model/inspection';
import { isReachable } from '../model/properties';
import type { Tree } from '../model/property-tree';
import { attribute, expression, indent, type Literal } from './literals';
import { ValuesReader } from './values-reader';

export interface WrittenTemplate {
  readonly text: string;
  /** The properties that it leaves out, each with the reason. */
  readonly omissions: readonly string[];
}

/** An `<ngx-rive>` element that shows what the inspected canvas does. It tracks all that it reads. */
export function writeTemplate(inspection: Inspection, src: string): WrittenTemplate | null {
  const directive = inspection.directive();
  const artboard = inspection.artboard();
  if (!directive || !artboard) return null;

  const reader = new ValuesReader(inspection.chosen);
  const tree = inspection.tree();
  const [machines, layout] = [inspection.machines(), directive.layout()];
  const hasHosted = inspection.contents()?.assets.some(({ location }) => location === 'hosted');

  const inputs: Record<string, Literal | undefined> = {
    src,
    ariaLabel: artboard.name,
    artboard: artboard.name,
    ...(machines.length > 1 ? { stateMachines: machines } : { stateMachine: machines[0] }),
    animations: directive.animations(),
    fit: directive.fit() ?? layout?.fit,
    alignment: directive.alignment() ?? layout?.alignment,
    layoutScaleFactor: directive.layoutScaleFactor() ?? (layout?.layoutScaleFactor || null),
    autoBind: !tree && artboard.viewModel ? false : null,
    paused: (!directive.isPlaying() && inspection.rive()?.isPaused) || null,
    enableRiveAssetCDN: hasHosted ? directive.enableRiveAssetCDN() : null,
    assets: namedAssets(directive),
    values: tree && reader.readObject(tree),
  };
  const attributes = Object.entries(inputs).flatMap(([name, value]) =>
    isWorthWriting(value) ? [attribute(name, value)] : [],
  );

  const calls = [...instanceCalls(inspection, reader), ...inputCalls(inspection)];
  if (calls.length) {
    const statements = calls.map((call) => `rive.directive().${call}`).join(';\n');
    attributes.unshift('#rive');
    attributes.push(`(riveReady)="\n${indent(statements)}\n"`);
  }
  return { text: `<ngx-rive\n${indent(attributes.join('\n'))}\n/>`, omissions: reader.omissions };
}

function isWorthWriting(value: Literal | undefined): value is Literal {
  return value instanceof Map ? value.size > 0 : (value ?? '') !== '';
}

/** The canvas's own assets that have a URL or a file name. */
function namedAssets(directive: NgxRiveDirective): Map<string, Literal> {
  return new Map(
    Object.entries(directive.assets() ?? {}).flatMap(([name, source]): [string, string][] => {
      if (source instanceof File) return [[name, source.name]];
      return typeof source === 'string' || source instanceof URL ? [[name, String(source)]] : [];
    }),
  );
}

/** `values` reaches only the artboard's own view model, so any other is bound by a call. */
function instanceCalls(inspection: Inspection, reader: ValuesReader): string[] {
  const bind = (key: string, name: string): string => `bind(${expression(new Map([[key, name]]))})`;
  const shown = inspection.tree()?.viewModel;
  return [
    ...(shown && shown !== inspection.artboard()?.viewModel ? [bind('viewModel', shown)] : []),
    ...inspection
      .globalTrees()
      .flatMap(({ name, tree }) => refCalls(bind('global', name), tree, reader)),
  ];
}

function refCalls(binding: string, { branches }: Tree, reader: ValuesReader): string[] {
  return branches.flatMap((branch) => {
    const { kind, name, below } = branch;
    const ref = `${binding}.${kind}(${expression(name)})`;
    if (kind === 'viewModel' && below && isReachable(branch))
      return refCalls(ref, below[0], reader);

    const value = reader.read(branch);
    if (value === undefined) return [];
    if (kind !== 'list') return [`${ref}.setValue(${expression(value)})`];
    const item = below?.[0]?.viewModel ?? branch.viewModel;
    return item ? [`${ref}.setItems(${expression(item)}, ${expression(value)})`] : [];
  });
}

function inputCalls(inspection: Inspection): string[] {
  return inspection
    .inputs()
    .filter(({ kind, value }) => kind !== 'trigger' && Number.isFinite(Number(value())))
    .map(({ machine, name, value }) => [machine, name, value()].map(expression).join(', '))
    .map((parameters) => `stateMachineInput(${parameters})`);
}
