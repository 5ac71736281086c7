import type { NgZone } from '@angular/core';
import type { Rive, RiveParameters } from '@rive-app/canvas';
import { NgxRiveError } from '../engine/errors';
import { onAbort } from '../engine/lifetime';
import type { ParsedFile } from '../files/parsed-file';
import { onAssetChange } from './asset-changes';
import { FrameGate } from './frame-gate';
import { Placement } from './placement';
import { internalsOf } from './rive-internals';

/** What a player tells its owner. Each is called outside the zone. */
export interface PlayerEvents {
  /** Values may have changed: a frame advanced, or one that was asked for was dropped. */
  changed(): void;
  /** It started or stopped playing without being asked to by `setPlaying`. */
  playingChanged(playing: boolean): void;
}

/** How the canvas answers the pointer. */
export interface Interaction {
  readonly isTouchScrollEnabled: boolean;
  readonly shouldDisableRiveListeners: boolean;
  readonly automaticallyHandleEvents: boolean;
}

/** One `Rive` instance, from its creation until `signal` aborts. Create it outside the zone. */
export class Player {
  readonly rive: Rive;
  readonly frames: FrameGate;
  readonly placement: Placement;
  /** Settles when the artboard exists, before it has advanced or drawn, or on abort. */
  readonly loaded: Promise<void>;
  private commanding = false;
  private volume = 1;

  constructor(
    readonly file: ParsedFile,
    parameters: RiveParameters & { canvas: HTMLCanvasElement },
    events: PlayerEvents,
    zone: NgZone,
    readonly signal: AbortSignal,
  ) {
    const { EventType, Rive } = file.runtime.module;
    const rive = (this.rive = new Rive({
      enableSettling: true,
      ...parameters,
      riveFile: file.riveFile,
    }));
    this.frames = new FrameGate(rive, file.runtime.native, zone, events.changed);
    this.placement = new Placement(rive, file.runtime, parameters.canvas);

    // `play()` sets the listeners up again, from whichever zone it is called in.
    const listen = rive.setupRiveListeners.bind(rive);
    rive.setupRiveListeners = (options) =>
      signal.aborted || zone.runOutsideAngular(() => listen(options));

    rive.on(EventType.Advance, events.changed);
    for (const type of [EventType.Play, EventType.Pause, EventType.Stop]) {
      rive.on(type, () => {
        if (!this.commanding && !signal.aborted) {
          events.playingChanged(rive.isPlaying);
        }
      });
    }

    this.commanding = true;
    this.loaded = new Promise<void>((resolve, reject) => {
      onAbort(signal, resolve);
      rive.on(EventType.Load, () => {
        // Paused, the runtime would now run the state machine once, on data that is not yet bound.
        internalsOf(rive).animator.advanceIfPaused = () => undefined;
        if (file.expectsLateAssets) {
          onAssetChange(file.runtime.native, () => this.frames.invalidate(true), signal);
        }
        resolve();
      });
      rive.on(EventType.LoadError, ({ data }) =>
        reject(new NgxRiveError('renderer', `Could not start ${file.label}: ${data}`, data)),
      );
    }).finally(() => (this.commanding = false));

    const catchUp = (): void => this.frames.catchUp();
    document.addEventListener('visibilitychange', catchUp);

    onAbort(signal, () => {
      document.removeEventListener('visibilitychange', catchUp);
      this.frames.close();
      rive.cleanup();
      rive.removeAllRiveEventListeners();
    });
  }

  /** Plays or pauses. */
  setPlaying(playing: boolean): void {
    if (playing !== this.rive.isPlaying && !this.rive.isStopped) {
      this.commanding = true;
      try {
        this.rive[playing ? 'play' : 'pause']();
      } finally {
        this.commanding = false;
      }
    }
  }

  /** Sets the volume. The same one again does not undo what the app set on the `Rive` since. */
  setVolume(volume: number): void {
    if (volume !== this.volume) {
      this.rive.volume = this.volume = volume;
    }
  }

  /** Changes how it answers the pointer, without starting over. */
  setInteraction(interaction: Interaction): void {
    const current = this.rive as unknown as Interaction;
    const keys = Object.keys(interaction) as (keyof Interaction)[];
    if (keys.some((key) => current[key] !== interaction[key])) {
      Object.assign(current, interaction);
      this.rive.setupRiveListeners();
    }
  }
}
