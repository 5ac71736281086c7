import type { NgZone } from '@angular/core';
import type { Rive, RiveParameters } from '@rive-app/canvas';
import { NgxRiveError } from '../../engine/errors';
import { onAbort } from '../../engine/lifetime';
import type { ParsedFile } from '../files/parsed-file';
import { onAssetChange } from '../native/asset-changes';
import { canRest, FrameLoop, FrameTimer } from '../native/frame-loop';
import { Interaction, Listeners } from '../native/listeners';
import { alignInCssPixels, stopOwnResizing } from '../native/sizing';
import { Clock } from './clock';
import { Placement } from './placement';

/**
 * Whether time should pass on a canvas. At rest and off screen it is still `playing`. It is `ended`
 * when it would be playing, but its one-shot animations are over.
 */
export type PlayState = 'playing' | 'paused' | 'ended';

/** What a player tells of. Each is called outside the zone. */
export interface PlayerEvents {
  /** Values may have changed: a frame advanced, or one that was asked for was dropped. */
  onFrame(): void;
  /** An animation ended, or the app played or paused through the `Rive` itself. */
  onPlayState(state: PlayState): void;
}

/** What can change while a player runs. */
export interface PlayerSettings {
  readonly state: PlayState;
  readonly isHeld: boolean;
  readonly maxFps: number | undefined;
  readonly volume: number;
  readonly interaction: Interaction;
}

/** One `Rive` instance, from its creation until `signal` aborts. Create it outside the zone. */
export class Player {
  readonly rive: Rive;
  readonly placement: Placement;
  /** Settles when the artboard exists, before it has advanced or drawn, or on abort. */
  readonly loaded: Promise<void>;
  private readonly clock = new Clock();
  private readonly frames: FrameLoop;
  private readonly listeners: Listeners;
  /** True while the runtime's play and pause events are of our own making. */
  private isOwnCommand = true;
  private volume = 1;

  constructor(
    readonly file: ParsedFile,
    parameters: RiveParameters & { canvas: HTMLCanvasElement },
    events: PlayerEvents,
    zone: NgZone,
    readonly signal: AbortSignal,
  ) {
    const { runtime } = file;
    const { EventType, Rive } = runtime.module;
    const enableSettling = canRest(runtime) && (parameters.enableSettling ?? true);
    const rive = new Rive({ ...parameters, enableSettling, riveFile: file.riveFile });
    this.rive = rive;
    onAbort(signal, () => this.free());

    const timer: FrameTimer = (now, elapsed) => this.clock.timeFor(now, elapsed, rive.isPlaying);
    this.frames = new FrameLoop(rive, runtime, zone, timer, events.onFrame);
    this.listeners = new Listeners(rive, zone, signal);
    this.placement = new Placement(rive, runtime.module, parameters.canvas);
    stopOwnResizing(rive, runtime);
    document.addEventListener('visibilitychange', this.onVisibilityChange);

    rive.on(EventType.Advance, events.onFrame);
    for (const type of [EventType.Play, EventType.Pause, EventType.Stop]) {
      rive.on(type, () => {
        if (!this.isOwnCommand && !signal.aborted) {
          events.onPlayState(rive.isPlaying ? 'playing' : rive.isStopped ? 'ended' : 'paused');
        }
      });
    }
    this.loaded = this.load().finally(() => (this.isOwnCommand = false));
  }

  /** Brings it in line with these settings. Call it outside the zone. */
  apply({ state, isHeld, maxFps, volume, interaction }: PlayerSettings): void {
    const { clock, rive } = this;
    clock.maxFps = maxFps;
    if (isHeld !== clock.isHeld) {
      clock.isHeld = isHeld;
      this.frames.requestFrame();
    }
    // The same volume again does not undo what the app has set on the `Rive` since.
    if (volume !== this.volume) {
      this.volume = volume;
      rive.volume = volume;
    }
    this.listeners.apply(interaction);
    if ((state === 'playing') !== rive.isPlaying && !rive.isStopped) {
      this.command(state === 'playing' ? 'play' : 'pause');
    }
  }

  /** Draws the first frame, and lets the others follow. */
  start(): void {
    this.frames.open();
    this.paint();
  }

  /** Shows a change on the next frame, even at rest or paused. Set `repaint` if the artboard cannot know of it. */
  requestFrame(options?: { repaint: boolean }): void {
    this.frames.requestFrame(options);
  }

  /** Draws at once, with no time passing. */
  paint(): void {
    this.frames.paint({ isLast: this.clock.isHeld || !this.rive.isPlaying });
  }

  private command(name: 'play' | 'pause'): void {
    this.isOwnCommand = true;
    try {
      this.rive[name]();
    } finally {
      this.isOwnCommand = false;
    }
  }

  private load(): Promise<void> {
    const { rive, file, signal } = this;
    const { module, native } = file.runtime;
    return new Promise((resolve, reject) => {
      onAbort(signal, resolve);
      rive.on(module.EventType.Load, () => {
        this.frames.skipFirstAdvance();
        alignInCssPixels(rive, file.runtime);
        if (file.expectsLateAssets) {
          onAssetChange(native, () => this.requestFrame({ repaint: true }), signal);
        }
        resolve();
      });
      rive.on(module.EventType.LoadError, ({ data }) =>
        reject(new NgxRiveError('renderer', `Could not start ${file.label}: ${data}`, data)),
      );
    });
  }

  // Hiding the tab cancels a frame that is on its way. The runtime asks again only while playing.
  private readonly onVisibilityChange = (): void => {
    if (!document.hidden && !this.isOwnCommand && !this.rive.isPlaying) {
      this.requestFrame();
    }
  };

  private free(): void {
    document.removeEventListener('visibilitychange', this.onVisibilityChange);
    // There is no loop if the runtime lacks what that needs.
    this.frames?.close();
    this.rive.cleanup();
    this.rive.removeAllRiveEventListeners();
  }
}
