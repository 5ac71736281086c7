import type { Signal } from '@angular/core';
import type { Rive } from '@rive-app/canvas';
import type {
  Attempt,
  BindingSet,
  CanvasEvents,
  Host,
  LoadedFile,
  NgxRiveSnapshotOptions,
  Reporter,
  Settings,
} from 'ngx-rive/common';
import type { StartQueue } from './start-queue';

// What a canvas's life cycle and its stage know of each other.

/**
 * How time should pass, going by the inputs, the commands and the visitor's wish for less motion. A
 * `still` canvas hears input, and jumps to wherever that brings it to rest.
 */
export type PlayIntent = 'playing' | 'still' | 'paused';

/** What a stage is handed, wherever it runs. */
export interface StageContext<Given = Settings> {
  readonly host: Host;
  /** Aborts when the stage should free everything. The last picture stays, for a leave animation. */
  readonly life: AbortSignal;
  readonly canvas: HTMLCanvasElement;
  readonly settings: Signal<Given>;
  readonly intent: Signal<PlayIntent>;
  readonly bindings: BindingSet;
  readonly events: CanvasEvents;
  readonly reporter: Reporter;
  readonly queue: StartQueue;
  /** Takes the pointer's events from before the first instance, once that can hear them. */
  takeMissedEvents?(): Event[];
  /** The app has played or paused through the `Rive` itself, which nothing of ours should undo. */
  onRuntimeCommand?(command: 'play' | 'pause'): void;
  /** The instance cannot go on, and a new one should take over its data. */
  onBroken?(): void;
}

/** Where an instance takes up from. */
export interface StartingPoint {
  /** What `suspend` gave for the same file, on this stage or another. */
  readonly values?: string;
  /** The moment that a moving poster is showing. */
  readonly seconds?: number;
}

/** What is dropped beside the instance: its view model instances, or its picture too. */
export type Dropping = 'data' | 'everything';

/** Plays one instance at a time: a `Stage`, or a `WorkerStage` that speaks for one. */
export interface AnyStage<File extends LoadedFile = LoadedFile> {
  /** The runtime's instance, if it runs on this thread. */
  readonly rive: Signal<Rive | null>;
  /** Whether the instance's one-shot animations are over. */
  readonly hasEnded: Signal<boolean>;
  /** Both are read as signals are. */
  currentTime(): number;
  duration(): number | null;

  /** Makes an instance that lasts as long as the attempt, which succeeds when that is shown. */
  start(file: File, attempt: Attempt, from?: StartingPoint): Promise<void>;
  /** Drops everything at once, the picture's memory too. It gives the view model values, if there were any. */
  suspend(): Promise<string | undefined>;
  /** Lets go of what would otherwise pass from one instance to the next. */
  drop(what: Dropping): void;
  /** Follows `intent` now, without waiting for an effect. */
  applyPlayState(): void;
  /** Fires what `fire()` was given, if an instance is there to take it. */
  firePending(): void;
  /** Moves time on. It resolves once that is drawn. */
  advance(seconds: number): Promise<void>;
  /** Goes to a moment. It resolves once that is drawn. */
  seek(seconds: number): Promise<void>;
  /** The picture of a running instance, once it has reached the time that was asked for. */
  snapshot(options: NgxRiveSnapshotOptions): Promise<Blob | null>;
  /** What the stage that follows this one can draw on until `life` aborts, if not the element. */
  canvasForSuccessor?(life: AbortSignal): HTMLCanvasElement;
}
