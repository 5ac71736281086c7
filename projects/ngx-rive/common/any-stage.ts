import type { Signal } from '@angular/core';
import type { Rive, RiveEventPayload } from '@rive-app/canvas';
import type { NgxRiveError } from './errors';
import type { Host, Reporter } from './host';
import type { LoadedFile } from './loading/file-request';
import type { BindingSet } from './refs/binding-set';
import type { NgxRiveSnapshotOptions, Settings } from './settings';
import type { StartQueue } from './start-queue';

// What a canvas's life cycle and its stage know of each other.

/** What a canvas tells the app, under the names of its outputs. */
export interface CanvasEventMap {
  riveReady: Rive;
  riveLoadError: NgxRiveError;
  riveEvent: RiveEventPayload;
  riveStateChange: string[];
  riveEnd: string;
  riveLoop: string;
  riveTrigger: string;
  valuesChange: object;
  inputsChange: object;
}

/** Where a canvas sends its events. */
export interface CanvasEvents {
  /** Whether anyone listens, read as a signal is. Work that nobody would hear of is skipped. */
  hasListeners(name: keyof CanvasEventMap): boolean;
  /** A listener may destroy the canvas, so call this only while no frame is being drawn. */
  emit<Name extends keyof CanvasEventMap>(name: Name, value: CanvasEventMap[Name]): void;
}

/** One try at a request. */
export interface Attempt<Value = true> {
  /** Aborts when the attempt fails or is replaced. Whatever it made should then be freed. */
  readonly signal: AbortSignal;
  /** False from the moment that the request changes, before `signal` aborts. It is read as a signal is. */
  isCurrent(): boolean;
  /** Publishes the result. To fail, reject. */
  succeed(value: Value): void;
}

/** What a stage is handed, wherever it runs. */
export interface StageContext<Given = Settings> {
  readonly host: Host;
  /** Aborts when the stage should free everything. The last picture stays, for a leave animation. */
  readonly life: AbortSignal;
  readonly canvas: HTMLCanvasElement;
  readonly settings: Signal<Given>;
  /** Whether time should pass, going by the inputs, the commands and the visitor's wish. */
  readonly plays: Signal<boolean>;
  readonly bindings: BindingSet;
  readonly events: CanvasEvents;
  readonly reporter: Reporter;
  readonly queue: StartQueue;
  /** The app has played or paused through the `Rive` itself, which nothing of ours should undo. */
  onRuntimeCommand?(command: 'play' | 'pause'): void;
  /** The instance cannot go on, and a new one should take over its data. */
  onBroken?(): void;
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
  start(file: File, attempt: Attempt): Promise<void>;
  /** Lets go of what would otherwise pass from one instance to the next. */
  drop(what: Dropping): void;
  /** Follows `plays` now, without waiting for an effect. */
  applyPlayState(): void;
  /** Fires what `fire()` was given, if an instance is there to take it. */
  firePending(): void;
  /** Moves time on. It resolves once that is drawn. */
  advance(seconds: number): Promise<void>;
  /** The picture of a running instance, once it has reached the time that was asked for. */
  snapshot(options: NgxRiveSnapshotOptions): Promise<Blob | null>;
  /** What the stage that follows this one can draw on until `life` aborts, if not the element. */
  canvasForSuccessor?(life: AbortSignal): HTMLCanvasElement;
}
