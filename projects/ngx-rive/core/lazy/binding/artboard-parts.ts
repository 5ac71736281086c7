import type { Rive } from '@rive-app/canvas';
import { NgxRiveError, unknownName } from '../../engine/errors';
import type { NgxRiveArtboardInfo } from '../../files/file-contents';
import type { ParsedFile } from '../files/parsed-file';
import { InputHandle, nestedInput } from '../native/inputs';
import { textRunsOf } from '../native/text-runs';

/** Finds the state machine inputs and the text runs of a running artboard, by `name` or `Nested/name`. */
export class ArtboardParts {
  constructor(
    private readonly rive: Rive,
    private readonly file: ParsedFile,
    /** Null for an artboard of a file that we do not know. */
    private readonly info: NgxRiveArtboardInfo | null,
  ) {}

  /** How messages name the artboard. */
  get label(): string {
    return `artboard "${this.rive.activeArtboard}" of ${this.file.label}`;
  }

  /** The input in each running state machine that has one of this name, or the nested one. */
  inputs(path: string): InputHandle[] {
    const own = this.ownInputs().filter(({ name }) => name === path);
    const nested = own.length ? null : this.nestedInput(path);
    return nested ? [nested] : own;
  }

  /** The kind of an input, running or not. Unlike `inputs`, it draws no deprecation notice. */
  inputKind(path: string): InputHandle['kind'] | undefined {
    const known = this.info?.stateMachines.flatMap(({ inputs }) => inputs) ?? [];
    return (known.find(({ name }) => name === path) ?? this.nestedInput(path))?.kind;
  }

  /** The names of the running state machines' own inputs of these kinds. */
  inputNames(...kinds: InputHandle['kind'][]): string[] {
    const running = this.runningMachines();
    const machines = this.info?.stateMachines.filter(({ name }) => running.includes(name)) ?? [];
    const inputs = machines.flatMap((machine) => machine.inputs);
    return [...new Set(inputs.filter(({ kind }) => kinds.includes(kind)).map(({ name }) => name))];
  }

  textRun(path: string): { text: string } | null {
    const runs = textRunsOf(this.rive, this.file.runtime.guard);
    const nested = splitPath(path);
    return runs?.find(path) ?? (nested && runs?.find(...nested)) ?? null;
  }

  noSuchInput(path: string): NgxRiveError {
    const owner = `the running state machines of ${this.label}`;
    return unknownName('unknown-input', 'input', path, owner, this.inputNames('number', 'boolean'));
  }

  noSuchTextRun(path: string): NgxRiveError {
    const known = textRunsOf(this.rive, this.file.runtime.guard)?.names() ?? [];
    return unknownName('unknown-property', 'text run', path, this.label, known);
  }

  private runningMachines(): string[] {
    return [...this.rive.playingStateMachineNames, ...this.rive.pausedStateMachineNames];
  }

  private ownInputs(): (InputHandle & { name: string })[] {
    const { Boolean, Number } = this.file.runtime.module.StateMachineInputType;
    return this.runningMachines()
      .flatMap((machine) => this.rive.stateMachineInputs(machine) ?? [])
      .map((input) => ({
        input,
        name: input.name,
        kind: input.type === Boolean ? 'boolean' : input.type === Number ? 'number' : 'trigger',
      }));
  }

  private nestedInput(path: string): InputHandle | null {
    const nested = splitPath(path);
    return nested && nestedInput(this.rive, this.file.runtime, ...nested);
  }
}

function splitPath(path: string): [name: string, artboardPath: string] | null {
  const slash = path.lastIndexOf('/');
  return slash > 0 ? [path.slice(slash + 1), path.slice(0, slash)] : null;
}
