import type { Rive, StateMachineInput } from '@rive-app/canvas';
import {
  type InputFinder,
  invalidValue,
  type NgxRiveArtboardInfo,
  NgxRiveError,
  type Reporter,
  type Settings,
} from 'ngx-rive/common';
import type { StageContext } from 'ngx-rive/hosting';
import { unknownName } from '../files/diagnose';
import type { ParsedFile } from '../files/parsed-file';
import { type InputHandle, nestedInput, textRunsOf } from '../native/artboard';
import type { Player } from '../playback/player';
import { type FlatTarget, FlatValues } from './flat-values';
import type { InstanceNode } from './instance-node';
import { triggerPaths } from './trigger-tap';

/** An input of the canvas that takes a plain object. */
type ObjectInput = 'values' | 'inputs' | 'textRuns';

/**
 * Carries `inputs` and `textRuns` to one running artboard, by `name` or `Nested/name`. Unlike view
 * models, they end with it.
 */
export class ArtboardInputs {
  private readonly rive: Rive;
  private readonly file: ParsedFile;
  private readonly textRuns: FlatValues;
  /** Null while the state machines are stopped, which frees their inputs. */
  private inputs: FlatValues | null = null;

  /** @param info Null for an artboard of a file that we do not know. */
  constructor(
    private readonly context: StageContext<Pick<Settings, 'inputs' | 'textRuns'>>,
    private readonly player: Player,
    private readonly info: NgxRiveArtboardInfo | null,
    private readonly shown: () => InstanceNode | null,
  ) {
    this.rive = player.rive;
    this.file = player.file;
    this.textRuns = new FlatValues(
      {
        input: 'textRuns',
        find: (key) => this.findTextRun(key),
        explainMissing: (key) => this.misplaced(key, 'textRuns') ?? this.noSuchTextRun(key),
      },
      context.reporter,
    );
  }

  /** Looks the state machine inputs up again, and writes to any that are new. */
  findInputs(): void {
    const { rive, file } = this;
    const { bindings, reporter } = this.context;
    bindings.connectInputs(rive.isStopped ? null : inputFinder(rive, file, reporter));
    this.inputs = rive.isStopped ? null : (this.inputs ?? this.createInputs());
    this.write();
  }

  /** Writes what has changed, and has it drawn. */
  write(): void {
    const { inputs, textRuns } = this.context.settings();
    if ([this.inputs?.write(inputs), this.textRuns.write(textRuns)].includes(true)) {
      this.player.requestFrame();
    }
  }

  /** `inputs` with the file's changes to it, if there are any since the last call. */
  takeChangedInputs(): object | null {
    return this.inputs?.takeChanged() ?? null;
  }

  /** Fires a trigger input. False if there is none. */
  fire(path: string): boolean {
    const triggers = this.inputKind(path) === 'trigger' ? this.inputsAt(path) : [];
    triggers.forEach(({ input }) => input.fire());
    this.player.requestFrame();
    return triggers.length > 0;
  }

  /** The warning for a name that `fire()` found nowhere. */
  noSuchTrigger(name: string): NgxRiveError {
    const known = [...triggerPaths(this.shown()), ...this.inputNames('trigger')];
    return unknownName('unknown-property', 'trigger', name, this.label, known);
  }

  /** The warning for a key that belongs in another of the canvas's inputs, if it does. */
  misplaced(key: string, usedIn: ObjectInput): NgxRiveError | null {
    const [what, belongsIn] = this.identify(key) ?? [];
    if (!what || belongsIn === usedIn) {
      return null;
    }
    const cure = belongsIn ? `Put it in "${belongsIn}"` : `Call fire('${key}')`;
    return new NgxRiveError(
      usedIn === 'inputs' ? 'unknown-input' : 'unknown-property',
      `The key "${key}" of "${usedIn}" is ${what} in ${this.label}. ${cure} instead.`,
    );
  }

  /** How messages name the artboard. */
  private get label(): string {
    return `artboard "${this.rive.activeArtboard}" of ${this.file.label}`;
  }

  private identify(key: string): [what: string, belongsIn?: ObjectInput] | null {
    const property = this.shown()?.kindAt(key);
    const input = this.inputKind(key);
    if (property === 'trigger' || input === 'trigger') {
      return ['a trigger'];
    }
    if (property) {
      return ['a view model property', 'values'];
    }
    if (input) {
      return ['a state machine input', 'inputs'];
    }
    return this.findTextRun(key) && ['a text run', 'textRuns'];
  }

  private createInputs(): FlatValues {
    return new FlatValues(
      {
        input: 'inputs',
        find: (key) => this.findInput(key),
        explainMissing: (key) => this.misplaced(key, 'inputs') ?? this.noSuchInput(key),
      },
      this.context.reporter,
    );
  }

  private findInput(key: string): FlatTarget | null {
    const all = this.inputsAt(key);
    const first = all.at(0);
    if (!first || first.kind === 'trigger') {
      return null;
    }
    return {
      kind: first.kind,
      read: () => first.input.value as number | boolean,
      write: (value) =>
        all.filter(({ kind }) => kind === first.kind).forEach(({ input }) => (input.value = value)),
    };
  }

  private findTextRun(path: string): FlatTarget | null {
    const runs = textRunsOf(this.rive, this.file.runtime.guard);
    const nested = splitPath(path);
    const run = runs?.find(path) ?? (nested && runs?.find(...nested));
    return run
      ? { kind: 'string', read: () => run.text, write: (text) => (run.text = text as string) }
      : null;
  }

  /** The input in each running state machine that has one of this name, or the nested one. */
  private inputsAt(path: string): InputHandle[] {
    const { Boolean, Number } = this.file.runtime.module.StateMachineInputType;
    const own = runningMachines(this.rive)
      .flatMap((machine) => this.rive.stateMachineInputs(machine) ?? [])
      .filter(({ name }) => name === path)
      .map((input): InputHandle => ({
        input,
        kind: input.type === Boolean ? 'boolean' : input.type === Number ? 'number' : 'trigger',
      }));
    const nested = own.length ? null : this.nestedInput(path);
    return nested ? [nested] : own;
  }

  /** The kind of an input, running or not. Unlike `inputsAt`, it draws no deprecation notice. */
  private inputKind(path: string): InputHandle['kind'] | undefined {
    const known = this.info?.stateMachines.flatMap(({ inputs }) => inputs) ?? [];
    return (known.find(({ name }) => name === path) ?? this.nestedInput(path))?.kind;
  }

  /** The names of the running state machines' own inputs of these kinds. */
  private inputNames(...kinds: InputHandle['kind'][]): string[] {
    const running = runningMachines(this.rive);
    const machines = this.info?.stateMachines.filter(({ name }) => running.includes(name)) ?? [];
    const inputs = machines.flatMap((machine) => machine.inputs);
    return [...new Set(inputs.filter(({ kind }) => kinds.includes(kind)).map(({ name }) => name))];
  }

  private nestedInput(path: string): InputHandle | null {
    const nested = splitPath(path);
    return nested && nestedInput(this.rive, this.file.runtime, ...nested);
  }

  private noSuchInput(path: string): NgxRiveError {
    const owner = `the running state machines of ${this.label}`;
    return unknownName('unknown-input', 'input', path, owner, this.inputNames('number', 'boolean'));
  }

  private noSuchTextRun(path: string): NgxRiveError {
    const known = textRunsOf(this.rive, this.file.runtime.guard)?.names() ?? [];
    return unknownName('unknown-property', 'text run', path, this.label, known);
  }
}

function runningMachines(rive: Rive): string[] {
  return [...rive.playingStateMachineNames, ...rive.pausedStateMachineNames];
}

function splitPath(path: string): [name: string, artboardPath: string] | null {
  const slash = path.lastIndexOf('/');
  return slash > 0 ? [path.slice(slash + 1), path.slice(0, slash)] : null;
}

/** The inputs that have been given their start value. */
const started = new WeakSet<StateMachineInput>();

/** Finds an instance's state machine inputs, and says so when a name or a start value is wrong. */
function inputFinder(rive: Rive, file: ParsedFile, reporter: Reporter): InputFinder {
  const { StateMachineInputType } = file.runtime.module;
  return (machine, name, initial) => {
    const inputs = rive.stateMachineInputs(machine);
    const input = inputs?.find((each) => each.name === name);
    if (!inputs) {
      const owner = `what ${file.label} is playing`;
      reporter.report(
        'hint',
        unknownName(
          'unknown-state-machine',
          'state machine',
          machine,
          owner,
          runningMachines(rive),
        ),
      );
    } else if (!input) {
      const owner = `state machine "${machine}" of ${file.label}`;
      const known = inputs.map((each) => each.name);
      reporter.report('hint', unknownName('unknown-input', 'input', name, owner, known));
    } else if (
      initial !== undefined &&
      input.type !== StateMachineInputType.Trigger &&
      !started.has(input)
    ) {
      started.add(input);
      const isNumber = input.type === StateMachineInputType.Number;
      if (isNumber ? Number.isFinite(initial) : typeof initial === 'boolean') {
        input.value = initial;
      } else {
        const expected = isNumber ? 'a finite number' : 'a boolean';
        reporter.report('warning', invalidValue(`The input "${name}"`, initial, expected));
      }
    }
    return input ?? null;
  };
}
