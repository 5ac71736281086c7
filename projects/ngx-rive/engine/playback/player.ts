import type { Rive, RiveParameters, RiveResetParameters } from '@rive-app/canvas';
import {
  type Host,
  listenUntil,
  type NgxRiveArtboardInfo,
  NgxRiveError,
  onAbort,
} from 'ngx-rive/common';
import type { ClientPoint, PlayIntent } from 'ngx-rive/hosting';
import type { ParsedFile } from '../files/parsed-file';
import { alignInCssPixels, stopOwnResizing, whenDrawing } from '../native/drawing';
import { RiveEvents } from '../native/events';
import { onAssetChange } from '../native/files';
import { canRest, FrameLoop, type FrameTimer } from '../native/frame-loop';
import { type Interaction, Listeners } from '../native/listeners';
import { followOwnMethods } from '../native/own-methods';
import { PointerBridge, type PointerSpace } from '../native/pointer';
import { overhear } from '../native/prints';
import { Semantics } from '../native/semantics';
import { setVoice } from '../native/sound';
import { TabStop } from '../native/tab-stop';
import { Clock } from './clock';
import { Placement, type PlacementPage } from './placement';
import { completeReset, motionOf } from './playlist';
import { Stillness } from './stillness';
import { Timeline } from './timeline';

/**
 * Whether time should pass on a canvas. At rest and off screen it is still `playing`. It is `ended`
 * when it would be playing, but its one-shot animations are over.
 */
export type PlayState = PlayIntent | 'ended';

/** An artboard that the app has put in a player through the `Rive` itself. */
export interface NewArtboard {
  /** Null for one that `load()` brought, whose file we do not know. */
  readonly artboard: NgxRiveArtboardInfo | null;
  /** Whether the app asked for new view model instances. */
  readonly dropsData: boolean;
}

/** What a player needs of its stage, and what it tells of. It calls back through `Host.enter`. */
export interface PlayerOwner {
  readonly host: Host;
  readonly page: PlacementPage & { isDecorative?(): boolean };
  /** A new picture is being drawn. It is on the canvas by the end of this task. */
  onDraw(): void;
  /** Values may have changed: a frame advanced, or one that was asked for was dropped. */
  onFrame(): void;
  /** An animation ended, or the app played or paused through the `Rive` itself. */
  onPlayState(state: PlayState): void;
  /** The file has begun or ceased to hear the pointer. */
  onListening(): void;
  /** Time has gone back to the start, so nothing has ended. */
  onRewound(): void;
  /** The app is about to free the artboard through the `Rive` itself. */
  onArtboardFreed(): void;
  onNewArtboard(change: NewArtboard): void;
}

/** What can change while a player runs. */
export interface PlayerSettings {
  readonly state: PlayState;
  readonly isHeld: boolean;
  readonly maxFps: number | undefined;
  readonly volume: number;
  readonly interaction: Interaction;
}

/** One `Rive` instance, from its creation until `signal` aborts. */
export class Player {
  readonly rive: Rive;
  readonly events: RiveEvents;
  readonly placement: Placement;
  readonly listeners: Listeners;
  readonly time: Timeline;
  readonly frames: FrameLoop;
  /** Settles when the artboard exists, before it has advanced or drawn, or on abort. */
  readonly loaded: Promise<void>;
  private readonly freed = new AbortController();
  private readonly clock = new Clock();
  private readonly stillness: Stillness;
  private readonly semantics: Semantics;
  /** True while the runtime's play and pause events are of our own making. */
  private isOwnCommand = true;
  /** As of the last event: a paused `Rive` counts as playing while it draws. */
  private isPaused = false;
  private showsOtherFile = false;
  private volume = 1;
  private state: PlayState = 'paused';

  constructor(
    readonly file: ParsedFile,
    private readonly parameters: RiveParameters & { canvas: HTMLCanvasElement },
    private readonly owner: PlayerOwner,
    readonly signal: AbortSignal,
  ) {
    const { runtime, riveFile } = file;
    const { EventType, Rive } = runtime.module;
    const { canvas } = parameters;
    const { host, page } = owner;
    const enableSettling = canRest(runtime) && (parameters.enableSettling ?? true);
    this.events = new RiveEvents(host);
    const given = { ...this.events.guardAll(parameters), enableSettling, riveFile };
    const rive = overhear(runtime.module, () => new Rive(given));
    this.rive = rive;
    this.events.attach(rive);
    onAbort(signal, () => this.end());

    const { clock } = this;
    const timer: FrameTimer = (now, elapsed) =>
      clock.isStill && !clock.isHeld && this.stillness.takesFrame()
        ? 'drop'
        : clock.timeFor(now, elapsed, rive.isPlaying);
    this.frames = new FrameLoop(rive, runtime, host, timer, () => this.onFrame());
    this.time = new Timeline({
      rive,
      runtime,
      life: signal,
      clock,
      frames: this.frames,
      events: this.events,
      rewind: () => this.rewind(),
      paint: () => this.paint(),
      canLeap: () =>
        !this.showsOtherFile && motionOf(file, rive.activeArtboard)?.isSelfDriven === false,
      onStepped: () => this.onStepped(),
    });
    this.stillness = new Stillness(this.time, this.frames, () => clock.isStill && !signal.aborted);
    this.placement = new Placement(rive, runtime, canvas, page);
    const space = (): PointerSpace => this.placement.pointerSpace();
    const deliver = (work: () => void): void => {
      runtime.crash.contain(work);
      // Older runtimes ask for no frame after an event, and a still has none coming.
      if (clock.isStill) {
        this.requestFrame();
      }
    };
    const pointer = new PointerBridge(
      canvas,
      page.pointerArea.source,
      space,
      deliver,
      this.freed.signal,
    );
    const tabStop = new TabStop(rive, canvas, () => !page.isDecorative?.());
    this.listeners = new Listeners(rive, pointer, tabStop, host, signal, owner.onListening);
    this.semantics = new Semantics(rive, runtime.guard, () => this.listeners.areOn);
    stopOwnResizing(rive, runtime);
    listenUntil(host.document, 'visibilitychange', () => this.onVisibilityChange(), signal);

    this.events.listen(EventType.Advance, ({ data }) => this.onAdvance(data as number));
    for (const type of [EventType.Play, EventType.Pause, EventType.Stop]) {
      this.events.listen(type, () => this.onPlayEvent());
    }
    this.loaded = this.load().finally(() => (this.isOwnCommand = false));
  }

  /** Brings it in line with these settings. */
  apply({ state, isHeld, maxFps, volume, interaction }: PlayerSettings): void {
    const { clock, rive } = this;
    this.state = state;
    clock.maxFps = maxFps;
    if (isHeld !== clock.isHeld) {
      clock.isHeld = isHeld;
      this.frames.resume();
    }
    if ((state === 'still') !== clock.isStill) {
      clock.isStill = !clock.isStill;
      this.requestFrame();
    }
    // The same volume again does not undo what the app has set on the `Rive` since.
    if (volume !== this.volume) {
      this.volume = volume;
      rive.volume = volume;
    }
    this.listeners.apply(interaction);
    const runs = state === 'playing' || state === 'still';
    if (runs !== rive.isPlaying && !rive.isStopped) {
      this.command(() => (runs ? rive.play() : rive.pause()));
    }
    this.updateVoice();
  }

  /** Draws the first frame, and lets the others follow. */
  start(): void {
    this.comeToRest();
    this.frames.open();
    this.paint();
  }

  /** Has a still jump now, if it is due to. */
  comeToRest(): void {
    this.stillness.jump();
  }

  /** Draws no more frames. */
  freeze(): void {
    this.frames.close();
  }

  /** Shows a change on the next frame, even at rest or paused. Set `repaint` if the artboard cannot know of it. */
  requestFrame(options?: { repaint: boolean }): void {
    this.frames.requestFrame(options);
  }

  /** Draws at once, with no time passing. */
  paint(): void {
    const { isHeld, isStill, speed } = this.clock;
    this.frames.paint({ isLast: isHeld || isStill || !speed || !this.rive.isPlaying });
  }

  /** Whether the runtime can tell what is under the pointer. */
  get canHitTest(): boolean {
    return 'listensToButtonAt' in this.file.runtime.native.StateMachineInstance.prototype;
  }

  /** Whether something in the file would answer a press at this point of the page now. */
  answersPressAt(point: ClientPoint): boolean {
    const machines = this.listeners.areOn ? this.time.animator.machines() : [];
    const place = machines.length ? this.placement.artboardPoint(point) : null;
    return !!place && machines.some((machine) => machine.listensToButtonAt(...place, 0));
  }

  /** Whether the runtime, and not the app, is the cause of the event that it is firing. */
  get isAdvancing(): boolean {
    return this.frames.isAdvancing && !this.events.isInListener;
  }

  private rewind(): void {
    const autoplay = this.state !== 'paused';
    this.events.muted(() => this.command(() => this.rive.reset({ autoplay })));
    this.owner.onRewound();
  }

  private onFrame(): void {
    if (!this.file.runtime.crash.hasHappened) {
      this.owner.onFrame();
      this.time.tellReaders();
    }
  }

  private onStepped(): void {
    this.onFrame();
    if (this.rive.isStopped) {
      this.onPlayEvent();
    }
  }

  private command(give: () => void): void {
    this.isOwnCommand = true;
    try {
      give();
    } finally {
      this.isOwnCommand = false;
    }
  }

  private load(): Promise<void> {
    const { rive, file, signal, events } = this;
    const { host } = this.owner;
    const { module, native } = file.runtime;
    let isLoaded = false;
    return new Promise((resolve, reject) => {
      onAbort(signal, resolve);
      events.listen(module.EventType.Load, () => {
        if (isLoaded) {
          // The runtime has more to do after its event.
          queueMicrotask(() => signal.aborted || this.takeUp({ artboard: null, dropsData: false }));
          return;
        }
        isLoaded = true;
        this.frames.skipFirstAdvance();
        this.time.begin();
        alignInCssPixels(rive, file.runtime);
        whenDrawing(rive, file.runtime, events, this.owner.onDraw);
        followOwnMethods(rive, file.riveFile, {
          beforeFree: () => signal.aborted || host.enter(this.owner.onArtboardFreed),
          reset: (given, original) => this.reset(given, original),
        });
        if (file.expectsLateAssets) {
          onAssetChange(native, () => this.requestFrame({ repaint: true }), signal);
        }
        resolve();
      });
      events.listen(module.EventType.LoadError, ({ data }) =>
        reject(new NgxRiveError('renderer', `Could not start ${file.label}: ${data}`, data)),
      );
    });
  }

  private reset(given: RiveResetParameters, original: Rive['reset']): void {
    if (this.signal.aborted) {
      return;
    }
    if (this.showsOtherFile) {
      original(given);
      this.takeUp({ artboard: null, dropsData: false });
      return;
    }
    const { artboard, parameters } = completeReset(this.file, this.parameters, given);
    original({ ...parameters, autoplay: given.autoplay });
    this.takeUp({ artboard, dropsData: !!given.autoBind });
  }

  private takeUp(change: NewArtboard): void {
    this.showsOtherFile = !change.artboard;
    this.placement.forget();
    this.owner.host.enter(() => {
      this.time.begin();
      this.owner.onNewArtboard(change);
    });
    this.rive.setupRiveListeners();
  }

  private onAdvance(seconds: number): void {
    if (!this.signal.aborted && !this.time.isStepping) {
      this.time.onFrame(seconds);
      this.onFrame();
      this.placement.placeOverlay(this.semantics.current());
      // The mixer is made by the frame that begins the first sound.
      this.updateVoice();
    }
  }

  private onPlayEvent(): void {
    const { rive, signal } = this;
    // During a step, all count as playing.
    if (this.time.isStepping) {
      return;
    }
    this.isPaused = rive.isPaused;
    if (!rive.isPlaying) {
      rive.setupRiveListeners();
    }
    if (!this.isOwnCommand && !signal.aborted) {
      const state = rive.isPlaying ? 'playing' : rive.isStopped ? 'ended' : 'paused';
      this.owner.host.enter(() => this.owner.onPlayState(state));
    }
  }

  private updateVoice(): void {
    if (this.file.hasAudio && !this.signal.aborted) {
      const voice = this.isPaused ? 'paused' : this.volume ? 'heard' : 'muted';
      setVoice(this, voice, this.file.runtime.guard);
    }
  }

  // Hiding the tab cancels a frame that is on its way. The runtime asks again only while playing.
  private onVisibilityChange(): void {
    if (!this.owner.host.document.hidden && !this.isOwnCommand && !this.rive.isPlaying) {
      this.frames.resume();
    }
  }

  private end(): void {
    setVoice(this, null, this.file.runtime.guard);
    this.frames.close();
    // Freeing stops the animations, which is no news to the app.
    this.events.close();
    const free = (): void => {
      this.rive.cleanup();
      this.freed.abort();
    };
    if (this.events.isInListener) {
      queueMicrotask(free);
    } else {
      free();
    }
  }
}
