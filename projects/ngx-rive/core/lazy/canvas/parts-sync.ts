import type { Signal } from '@angular/core';
import type { MachineInputs } from '../../binding/refs/machine-inputs';
import type { Settings } from '../../canvas/settings';
import { NgxRiveError, unknownName } from '../../engine/errors';
import type { Reporter } from '../../engine/reporter';
import type { NgxRiveArtboardInfo } from '../../files/file-contents';
import { ArtboardParts } from '../binding/artboard-parts';
import type { InstanceNode } from '../binding/cells/instance-node';
import { inputFinder } from '../binding/input-finder';
import { misplacedKey, ObjectInput } from '../binding/misplaced-key';
import { triggerPaths } from '../binding/trigger-tap';
import { FlatTarget, FlatValues } from '../binding/values/flat-values';
import type { Player } from '../playback/player';

/** Where a canvas's state machine inputs and text runs come from. */
export interface PartsContext {
  readonly settings: Signal<Pick<Settings, 'inputs' | 'textRuns'>>;
  readonly machineInputs: MachineInputs;
  readonly reporter: Reporter;
}

/** Carries `inputs` and `textRuns` to one running artboard. Unlike view models, they end with it. */
export class PartsSync {
  private readonly parts: ArtboardParts;
  private readonly textRuns: FlatValues;
  /** Null while the state machines are stopped, which frees their inputs. */
  private inputs: FlatValues | null = null;

  constructor(
    private readonly context: PartsContext,
    private readonly player: Player,
    artboard: NgxRiveArtboardInfo | null,
    private readonly shown: () => InstanceNode | null,
  ) {
    this.parts = new ArtboardParts(player.rive, player.file, artboard);
    this.textRuns = new FlatValues(
      {
        input: 'textRuns',
        find: (key) => this.findTextRun(key),
        explainMissing: (key) => this.misplaced(key, 'textRuns') ?? this.parts.noSuchTextRun(key),
      },
      context.reporter,
    );
  }

  /** Looks the state machine inputs up again, and writes to any that are new. */
  findInputs(): void {
    const { machineInputs, reporter } = this.context;
    const { rive, file } = this.player;
    machineInputs.connect(rive.isStopped ? null : inputFinder(rive, file, reporter));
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
    const triggers = this.parts.inputKind(path) === 'trigger' ? this.parts.inputs(path) : [];
    triggers.forEach(({ input }) => input.fire());
    this.player.requestFrame();
    return triggers.length > 0;
  }

  /** The warning for a name that `fire()` found nowhere. */
  noSuchTrigger(name: string): NgxRiveError {
    const known = [...triggerPaths(this.shown()), ...this.parts.inputNames('trigger')];
    return unknownName('unknown-property', 'trigger', name, this.parts.label, known);
  }

  /** The warning for a key that belongs in another of the canvas's inputs, if it does. */
  misplaced(key: string, usedIn: ObjectInput): NgxRiveError | null {
    return misplacedKey(key, usedIn, this.parts, this.shown());
  }

  private createInputs(): FlatValues {
    return new FlatValues(
      {
        input: 'inputs',
        find: (key) => this.findInput(key),
        explainMissing: (key) => this.misplaced(key, 'inputs') ?? this.parts.noSuchInput(key),
      },
      this.context.reporter,
    );
  }

  private findInput(key: string): FlatTarget | null {
    const all = this.parts.inputs(key);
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

  private findTextRun(key: string): FlatTarget | null {
    const run = this.parts.textRun(key);
    return (
      run && { kind: 'string', read: () => run.text, write: (text) => (run.text = text as string) }
    );
  }
}
