import type { Signal } from '@angular/core';
import type { Rive } from '@rive-app/canvas';
import type { BindingSet } from '../../binding/refs/binding-set';
import type { MachineInputs } from '../../binding/refs/machine-inputs';
import type { CanvasEvents } from '../../canvas/events';
import type { NgxRiveSnapshotOptions, PlayCommand, Settings } from '../../canvas/settings';
import type { NgxRiveError } from '../../engine/errors';
import type { Reporter } from '../../engine/reporter';
import type { LoadedFile } from '../../files/file-request';
import type { PlayState } from '../playback/player';

/** What a controller hands its stage, on either thread. */
export interface CanvasContext<File extends LoadedFile = LoadedFile> {
  readonly canvas: HTMLCanvasElement;
  readonly settings: Signal<Settings>;
  /** Null while it loads. */
  readonly file: Signal<File | null>;
  readonly lastCommand: PlayCommand;
  /** The stage takes the names out as it fires them. */
  readonly firings: string[];
  readonly bindings: BindingSet;
  readonly machineInputs: MachineInputs;
  readonly events: CanvasEvents;
  readonly reporter: Reporter;
  /** Says that the canvas has to draw on the main thread after all. */
  readonly leaveWorker: () => void;
}

/** What a controller asks of whatever draws: a `Stage`, or a `WorkerStage` that speaks for one. */
export interface AnyStage {
  /** The runtime's instance, if it is on this thread. */
  readonly rive: Signal<Rive | null>;
  /** Whether an instance has been shown, and still runs. */
  readonly isRunning: Signal<boolean>;
  /** Why there is no instance, though the file has loaded. */
  readonly failure: Signal<NgxRiveError | null>;
  readonly playState: Signal<PlayState>;
  /** Both are read as signals are. */
  readonly time: { currentTime(): number; duration(): number | null };

  /** Acts on a command now, so that the play state agrees with the caller's next line. */
  ask(command: PlayCommand): void;
  /** Makes a new instance. Without `keepData`, its view model instances are new too. */
  restart(options: { keepData: boolean }): void;
  /** Starts over without its data, and wipes the picture at once: the new one takes a moment. */
  recycle(): void;
  /** Fires what `fire()` was given, if an instance is running. */
  firePending(): void;
  /** Moves time on. It resolves once that is drawn. */
  advance(seconds: number): Promise<void>;
  /** The picture of a running instance, once it has reached the time that was asked for. */
  snapshot(options: NgxRiveSnapshotOptions): Promise<Blob | null>;
  /** Frees everything, however far it has come. The last picture stays, for a leave animation. */
  destroy(): void;
  /** What the stage that follows this one can draw on, if not the element. Needs its injection context. */
  canvasForSuccessor?(): HTMLCanvasElement;
}
