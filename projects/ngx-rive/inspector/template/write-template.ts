import type { NgxRiveDirective } from 'ngx-rive/core';
import type { Inspection } from '../model/inspection';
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
  const machineInputs = readInputs(inspection, directive);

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
    speed: directive.speed() !== 1 && Number.isFinite(directive.speed()) ? directive.speed() : null,
    enableRiveAssetCDN: hasHosted ? directive.enableRiveAssetCDN() : null,
    assets: namedAssets(inspection, directive),
    viewModel: tree?.viewModel === artboard.viewModel ? null : tree?.viewModel,
    instance: instanceName(inspection, directive),
    values: tree && reader.readObject(tree),
    globals: new Map(
      inspection.globalTrees().map(({ name, tree }) => [name, reader.readObject(tree)]),
    ),
    inputs: machineInputs.keys,
    textRuns: textRuns(directive),
  };
  const attributes = Object.entries(inputs).flatMap(([name, value]) =>
    isWorthWriting(value) ? [attribute(name, value)] : [],
  );

  if (machineInputs.calls.length) {
    const statements = machineInputs.calls.map((call) => `rive.${call}`).join(';\n');
    attributes.unshift('#rive');
    attributes.push(`(riveReady)="\n${indent(statements)}\n"`);
  }
  return { text: `<ngx-rive\n${indent(attributes.join('\n'))}\n/>`, omissions: reader.omissions };
}

function isWorthWriting(value: Literal | undefined): value is Literal {
  return value instanceof Map ? value.size > 0 : (value ?? '') !== '';
}

/** The canvas's own assets that have a URL or a file name, and were not refused. */
function namedAssets({ chosen }: Inspection, directive: NgxRiveDirective): Map<string, Literal> {
  return new Map(
    Object.entries(directive.assets() ?? {}).flatMap(([name, source]): [string, string][] => {
      if (source instanceof File) return chosen.isRefused(source) ? [] : [[name, source.name]];
      return typeof source === 'string' || source instanceof URL ? [[name, String(source)]] : [];
    }),
  );
}

/** The canvas's own text runs: the inspector cannot list the others. */
function textRuns(directive: NgxRiveDirective): Map<string, Literal> {
  return literalEntries(Object.entries(directive.textRuns() ?? {}));
}

/** The name that the canvas was given, unless a binding has since shown another view model. */
function instanceName(inspection: Inspection, directive: NgxRiveDirective): string | undefined {
  const shown = inspection.tree()?.viewModel;
  if (shown !== (directive.viewModel() || inspection.artboard()?.viewModel)) return undefined;
  const info = inspection.contents()?.viewModels.find(({ name }) => name === shown);
  return info?.instances.find((name) => name === directive.instance());
}

/** The state machines' inputs as keys of `inputs`, and as calls where a key cannot say it. */
function readInputs(
  inspection: Inspection,
  directive: NgxRiveDirective,
): { keys: Map<string, Literal>; calls: string[] } {
  const all = inspection.inputs();
  // Those of nested artboards have no controls, so they stay as the app gave them.
  const nested = Object.entries(directive.inputs() ?? {}).filter(
    ([key]) => key.includes('/') && !all.some(({ name }) => name === key),
  );
  const keys = literalEntries(nested);
  const calls: string[] = [];
  for (const { machine, name, kind, value } of all) {
    if (kind === 'trigger' || !Number.isFinite(Number(value()))) continue;
    // One key sets the input of that name in every state machine.
    const differs = all.some(
      (other) => other.name === name && (other.kind !== kind || other.value() !== value()),
    );
    if (differs || name === '__proto__') {
      calls.push(`stateMachineInput(${[machine, name, value()].map(expression).join(', ')})`);
    } else {
      keys.set(name, value());
    }
  }
  return { keys, calls };
}

/** Leaves out what a canvas would ignore or refuse, such as null and NaN. */
function literalEntries(entries: [string, unknown][]): Map<string, Literal> {
  return new Map(
    entries.filter(
      (entry): entry is [string, Literal] =>
        ['string', 'boolean'].includes(typeof entry[1]) || Number.isFinite(entry[1]),
    ),
  );
}
