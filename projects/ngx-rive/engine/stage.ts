import type { Signal } from '@angular/core';
import {
  type Attempt,
  computed,
  Effects,
  type InstanceSettings,
  invalidValue,
  listenUntil,
  type NgxRiveSnapshotOptions,
  onAbort,
  type Settings,
  signal,
  toRiveError,
} from 'ngx-rive/common';
import {
  type AnyStage,
  type Dropping,
  eitherOf,
  select,
  type StageContext,
  type StartingPoint,
} from 'ngx-rive/hosting';
import { CanvasData } from './data/canvas-data';
import { ASSET_PATIENCE_MS } from './files/file-assets';
import type { ParsedFile } from './files/parsed-file';
import { usesOffscreenRenderer } from './native/drawing';
import { releaseTabStop } from './native/tab-stop';
import type { Page } from './page';
import { checkPace, type Pace } from './playback/clock';
import { Display } from './playback/display';
import { forwardEvents } from './playback/outputs';
import { Player, type PlayerOwner, type PlayerSettings, type PlayState } from './playback/player';
import { playlistParameters } from './playback/playlist';
import type { Timeline } from './playback/timeline';

/** The settings that a stage reads. The others are its page's. */
export type StageSettings = Omit<
  Settings,
  'lazy' | 'nearby' | 'awaitsVisitor' | 'leaveWith' | 'worker' | 'pointer' | 'sizing' | 'container'
>;

/** The instance that was last asked for. */
interface Run {
  readonly attempt: Attempt;
  /** Set once it is shown. */
  readonly player?: Player;
}

/** Takes a canvas from a parsed file to a running instance, and keeps that to the settings. */
export class Stage implements AnyStage<ParsedFile> {
  private readonly run = signal<Run | null>(null);
  private readonly waitsForOthers = signal(false);
  private readonly playerSettings: Signal<PlayerSettings>;
  private readonly display: Display;
  private readonly pointer?: { update(): void };
  private readonly givenPace: Signal<Pace>;
  /** The last `speed` and `time` that were valid. */
  private pace: Pace = { speed: 1, time: undefined };

  /** The player that is shown. It is null from the moment that another is due. */
  readonly player = computed(() => (this.run()?.attempt.isCurrent() && this.run()!.player) || null);
  readonly rive = computed(() => this.player()?.rive ?? null);
  readonly hasEnded = signal(false);
  readonly data: CanvasData;

  /** @param context Its `canvas` is the one that is drawn on, which may not be the page's. */
  constructor(
    private readonly context: StageContext<StageSettings>,
    private readonly page: Page,
  ) {
    const { host, life, settings, intent } = context;
    const { player } = this;
    const effects = new Effects(host, life);
    const playback = select(settings, 'playback');
    const interaction = select(settings, 'interaction');
    const isOffScreen = computed(() => page.isSeen() === false);
    this.playerSettings = computed(() => ({
      state: intent() !== 'paused' && this.hasEnded() ? 'ended' : intent(),
      isHeld: isOffScreen() || this.waitsForOthers(),
      maxFps: playback().maxFps,
      volume: playback().volume,
      interaction: interaction(),
    }));
    effects.watch(
      () => player() && this.playerSettings(),
      () => this.applyPlayState(),
    );

    this.display = new Display(context, page, effects, player);
    const isCurrent = (): boolean => !!this.run()?.attempt.isCurrent();
    this.data = new CanvasData(context, page, effects, player, isCurrent);
    this.givenPace = select(settings, 'clock');
    effects.watch(
      () => this.givenPace() && player(),
      (current) => current && this.applyPace(current),
    );
    this.pointer = page.followPlayer?.(player);
    this.recoverLostContext();
  }

  currentTime(): number {
    return this.player()?.time.currentTime() ?? 0;
  }

  duration(): number | null {
    return this.player()?.time.duration() ?? null;
  }

  async start(file: ParsedFile, asked: Attempt, from: StartingPoint = {}): Promise<void> {
    const askedAt = performance.now();
    // After a crash nothing may wait for an effect to end it. Whoever holds the file says what comes next.
    const { crash } = file.runtime;
    const attempt = { ...asked, signal: eitherOf(asked.signal, crash.signal) };
    this.run.set({ attempt });
    onAbort(attempt.signal, () => {
      this.run.set(null);
      this.hasEnded.set(false);
    });
    try {
      attempt.signal.throwIfAborted();
      const player = await this.bind(file, attempt.signal, from.values);
      await this.showWhenReady(player, attempt, () => {
        // The poster has played on meanwhile.
        const waited = this.context.intent() === 'playing' ? performance.now() - askedAt : 0;
        return from.seconds === undefined ? 0 : from.seconds + waited / 1000;
      });
    } catch (cause) {
      if (!attempt.signal.aborted) {
        this.display.clear();
      }
      if (!crash.hasHappened) {
        throw toRiveError(cause, 'renderer', `Could not start ${file.label}`);
      }
    }
  }

  drop(what: Dropping): void {
    if (what === 'everything') {
      // The instance may be there until its attempt ends, and must draw nothing more.
      this.data.attachedPlayer?.freeze();
      this.display.clear();
      this.data.drop();
      releaseTabStop(this.context.canvas);
    } else {
      this.data.release();
    }
  }

  async suspend(): Promise<string | undefined> {
    const saved = this.data.save();
    this.drop('everything');
    this.page.dropPicture?.(this.context.canvas);
    return saved;
  }

  applyPlayState(): void {
    this.player()?.apply(this.playerSettings());
  }

  firePending(): void {
    if (this.player()) {
      this.data.fire(this.context.bindings.firings.splice(0));
    }
  }

  async advance(seconds: number): Promise<void> {
    if (!Number.isFinite(seconds) || seconds < 0) {
      this.refuse('advance()', seconds, 'a finite number of seconds, from zero up');
    } else {
      await this.caughtUpTimeline()?.advance(seconds);
    }
  }

  async seek(seconds: number): Promise<void> {
    if (!Number.isFinite(seconds)) {
      this.refuse('seek()', seconds, 'a finite number of seconds');
    } else {
      await this.caughtUpTimeline()?.seek(Math.max(seconds, 0));
    }
  }

  /** Resolves once a jump to another `time` is over. */
  async arrival(): Promise<void> {
    const player = this.player();
    if (player?.time.isMoving) {
      this.applyPace(player);
      await player.time.advance(0);
    }
  }

  async snapshot(options: NgxRiveSnapshotOptions): Promise<Blob | null> {
    await this.arrival();
    const player = this.player();
    player?.comeToRest();
    return player && this.display.snapshot(player, options);
  }

  /** Makes a player, and gives it its data. */
  private async bind(file: ParsedFile, signal: AbortSignal, saved?: string): Promise<Player> {
    const { instance } = this.context.settings();
    const artboard = file.artboard(instance.artboard);
    const playlist = playlistParameters(file, artboard, instance);
    await this.display.prepare(artboard);

    const player = await this.inTurn(signal, async () => {
      const created = this.createPlayer(file, instance, playlist, signal);
      await created.loaded;
      signal.throwIfAborted();
      this.data.attach(created, { artboard, autoBind: instance.autoBind }, saved);
      return created;
    });
    await this.page.onBound?.();
    return player;
  }

  // Showing takes a second turn: until canvases are drawn on, the frames between slices cost next to
  // nothing. The app may write another image while it waits, and then it waits again.
  private async showWhenReady(
    player: Player,
    attempt: Attempt,
    moment: () => number,
  ): Promise<void> {
    const deadline = performance.now() + ASSET_PATIENCE_MS;
    const shouldWait = (): boolean => this.data.isLoading && performance.now() < deadline;
    let isShown = false;
    while (!isShown) {
      if (shouldWait()) {
        await this.data.waitForAssets(deadline - performance.now());
      }
      await this.inTurn(attempt.signal, async () => {
        isShown = !shouldWait();
        if (isShown && attempt.isCurrent()) {
          this.show(player, attempt, moment());
        }
      });
    }
  }

  private show(player: Player, attempt: Attempt, seconds: number): void {
    const { host, queue, events } = this.context;
    this.data.catchUp();
    // It keeps to its first frame until the other canvases on screen have theirs. Otherwise each one
    // that starts is drawn again between all later slices, and delays them.
    if (queue.visibleWaiting) {
      this.waitsForOthers.set(true);
      queue.whenVisibleStarted(() => this.waitsForOthers.set(false));
    }
    player.apply(this.playerSettings());
    this.display.show(player);
    forwardEvents(player, events, new Effects(host, player.signal));
    this.run.set({ attempt, player });
    attempt.succeed(true);
    host.log.debug(`Started ${player.file.label}.`, player.file.src);
    events.emit('riveReady', player.rive);
    // A handler may have destroyed the canvas, changed an input or gone to a moment of its own.
    if (seconds && !player.signal.aborted && !player.time.currentTime()) {
      player.time.jumpToRest(seconds);
    }
    if (!player.signal.aborted) {
      this.firePending();
      player.apply(this.playerSettings());
      this.applyPace(player);
      if (!this.page.drawsOnRequest) {
        player.start();
      }
    }
  }

  private inTurn<T>(signal: AbortSignal, work: () => Promise<T>): Promise<T> {
    return this.context.queue.add({
      visible: () => this.page.isSeen(),
      run: async () => {
        signal.throwIfAborted();
        return work();
      },
    });
  }

  private createPlayer(
    file: ParsedFile,
    { artboard, autoBind, options }: InstanceSettings,
    playlist: object,
    signal: AbortSignal,
  ): Player {
    const { page, data, display } = this;
    const { host, canvas, settings, intent, reporter } = this.context;
    const { isTouchScrollEnabled, automaticallyHandleEvents } = settings().interaction;
    const wantsOffscreen = options.useOffscreenRenderer;
    const parameters = {
      ...options,
      ...playlist,
      canvas,
      artboard,
      autoplay: intent() !== 'paused',
      isTouchScrollEnabled,
      automaticallyHandleEvents,
      useOffscreenRenderer: usesOffscreenRenderer(canvas, wantsOffscreen, file.runtime, reporter),
    };
    const owner: PlayerOwner = {
      host,
      page,
      onDraw: () => display.onDraw(),
      onFrame: () => {
        data.poll();
        page.onFrame?.();
        this.pointer?.update();
      },
      onPlayState: (state) => this.followRuntime(state),
      onListening: () => this.pointer?.update(),
      onRewound: () => {
        this.hasEnded.set(false);
        page.audience?.onRewound?.();
      },
      onArtboardFreed: data.detach,
      onNewArtboard: ({ artboard, dropsData }) => {
        if (dropsData) {
          data.release();
        }
        data.attach(player, { artboard, autoBind: autoBind || dropsData });
        display.replace(player, artboard);
      },
    };
    const player = new Player(file, parameters, owner, signal);
    return player;
  }

  /** Follows a change made by the `Rive` itself, so that nothing of ours undoes it. */
  private followRuntime(state: PlayState): void {
    if (this.player()) {
      this.hasEnded.set(state === 'ended');
      if (state !== 'ended') {
        this.context.onRuntimeCommand?.(state === 'playing' ? 'play' : 'pause');
      }
    }
    this.data.findInputs();
  }

  /** Inputs that were changed just before a move in time are for that stretch of it. */
  private caughtUpTimeline(): Timeline | undefined {
    const player = this.player();
    if (player) {
      this.data.catchUp();
      this.applyPace(player);
    }
    return player?.time;
  }

  private refuse(what: string, value: unknown, expected: string): void {
    this.context.reporter.report('warning', invalidValue(what, value, expected));
  }

  private applyPace(player: Player): void {
    const subject = { label: player.file.label, hasMachines: player.time.animator.hasMachines };
    this.pace = checkPace(this.givenPace(), this.pace, subject, this.context.reporter);
    player.time.apply(this.pace);
  }

  // The browser may take a canvas's context away, to free graphics memory.
  private recoverLostContext(): void {
    const { canvas, life, onBroken } = this.context;
    // A 2D context comes back blank, but in working order.
    listenUntil(
      canvas,
      'contextrestored',
      () => this.player()?.requestFrame({ repaint: true }),
      life,
    );
    // Without this, the browser never gives a WebGL context back.
    listenUntil(canvas, 'webglcontextlost', (event) => event.preventDefault(), life);
    // That comes back without anything that the renderer had put in it.
    listenUntil(canvas, 'webglcontextrestored', () => onBroken?.(), life);
  }
}
