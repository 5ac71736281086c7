import { computed, EnvironmentInjector, inject, NgZone, Signal, untracked } from '@angular/core';
import type {
  InstanceSettings,
  NgxRiveSnapshotOptions,
  PlayCommand,
  Settings,
} from '../../canvas/settings';
import { AppCaller } from '../../engine/app-caller';
import { Attempt, Attempts } from '../../engine/attempts';
import { NgxRiveError, toRiveError } from '../../engine/errors';
import { injectLifetime } from '../../engine/lifetime';
import { Log } from '../../engine/log';
import { sameDeeply, select } from '../../engine/signals';
import type { InstanceNode } from '../binding/cells/instance-node';
import { ASSET_PATIENCE_MS } from '../files/file-assets';
import type { ParsedFile } from '../files/parsed-file';
import { onContextRestored } from '../playback/context-loss';
import { NewArtboard, Player, PlayerHost, PlayState } from '../playback/player';
import { playlistParameters } from '../playback/playlist';
import { usesOffscreenRenderer } from '../playback/renderer-choice';
import { StartQueue } from '../playback/start-queue';
import type { AnyStage, CanvasContext } from './any-stage';
import { DataSync } from './data-sync';
import { EventSync } from './event-sync';
import { LayoutSync } from './layout-sync';
import { MirrorSync } from './mirror-sync';
import type { Page } from './page';
import { PlaybackSync } from './playback-sync';
import { TimeSync } from './time-sync';

/** The settings that a stage reads. The others are its page's. */
export type StageSettings = Omit<Settings, 'lazy' | 'worker' | 'pointer' | 'sizing' | 'container'>;

/** What a stage is handed. Its `canvas` is the one that it draws on, which may not be the page's. */
export interface StageContext extends Omit<CanvasContext<ParsedFile>, 'settings' | 'leaveWorker'> {
  readonly settings: Signal<StageSettings>;
  readonly page: Page;
}

interface InstanceRequest extends InstanceSettings {
  readonly file: ParsedFile;
}

/**
 * Takes a canvas from a loaded file to a running instance, and again whenever its settings need a new
 * one. It runs on either thread. Needs an injector of its own, which it destroys.
 */
export class Stage implements AnyStage {
  private readonly injector = inject(EnvironmentInjector);
  private readonly zone = inject(NgZone);
  private readonly app = new AppCaller();
  private readonly log = inject(Log);
  private readonly queue = inject(StartQueue);
  private readonly attempts: Attempts<InstanceRequest, Player>;
  private readonly playback: PlaybackSync;
  private readonly layout: LayoutSync;
  private readonly events: EventSync;
  private readonly data: DataSync;
  private readonly pointer: { update(): void };
  private readonly mirrors: MirrorSync;
  private dropsData = false;
  private destroyed = false;

  readonly rive = computed(() => this.attempts.value()?.rive ?? null);
  readonly isRunning = computed(() => !!this.attempts.value());
  readonly failure: Signal<NgxRiveError | null>;
  readonly playState: Signal<PlayState>;
  readonly time: TimeSync;

  constructor(private readonly context: StageContext) {
    const { canvas, page, settings, file, events, reporter } = context;
    const player = computed(() => this.attempts.value());
    this.playback = new PlaybackSync(page, player, settings, context.lastCommand);
    this.layout = new LayoutSync(canvas, page, player, settings, reporter);
    this.events = new EventSync(player, events);
    this.data = new DataSync(context, player, () => this.attempts.isOutdated());
    this.time = new TimeSync(player, settings, reporter);
    this.pointer = page.followPlayer(player);
    this.mirrors = new MirrorSync(canvas, page.audience, player);

    const instance = select(settings, 'instance', sameDeeply);
    const request = computed(() => file() && { ...instance(), file: file()! });
    this.attempts = new Attempts(request, reporter, {
      start: (each, attempt) =>
        this.start(each, attempt).catch((cause: unknown) => {
          if (!attempt.signal.aborted) {
            this.wipe();
          }
          throw toRiveError(cause, 'renderer', `Could not start ${each.file.label}`);
        }),
      end: (each) => this.end(each),
    });
    this.failure = this.attempts.error;
    this.playState = this.playback.state;

    const life = injectLifetime();
    this.zone.runOutsideAngular(() =>
      onContextRestored(canvas, life, {
        repaint: () => player()?.requestFrame({ repaint: true }),
        restart: () => this.restart({ keepData: true }),
      }),
    );
  }

  /** The view model instance that the artboard is bound to. */
  get shown(): InstanceNode | null {
    return this.data.shown;
  }

  ask(command: PlayCommand): void {
    this.playback.ask(command);
    if (command === 'play' && this.playState() === 'ended') {
      this.restart({ keepData: true });
    }
  }

  restart({ keepData }: { keepData: boolean }): void {
    this.dropsData ||= !keepData;
    this.attempts.retry();
  }

  recycle(): void {
    this.data.attachedPlayer?.freeze();
    this.wipe();
    this.data.detach();
    this.data.release();
    this.restart({ keepData: false });
  }

  firePending(): void {
    if (this.attempts.value()) {
      this.zone.runOutsideAngular(() => this.data.fire(this.context.firings.splice(0)));
    }
  }

  advance(seconds: number): Promise<void> {
    return this.zone.runOutsideAngular(() => {
      // Inputs that were changed just before are for this stretch of time.
      this.data.catchUp();
      return this.time.advance(seconds);
    });
  }

  async snapshot(options: NgxRiveSnapshotOptions): Promise<Blob | null> {
    await this.zone.runOutsideAngular(() => this.time.arrival());
    return this.attempts.value() && this.layout.snapshot(options);
  }

  destroy(): void {
    this.destroyed = true;
    this.injector.destroy();
  }

  private async start(request: InstanceRequest, attempt: Attempt<Player>): Promise<void> {
    const { file, autoBind } = request;
    const { signal } = attempt;
    const { page } = this.context;
    this.dropsData = false;
    const artboard = file.artboard(request.artboard);
    const playlist = playlistParameters(file, artboard, request);
    await this.layout.prepare(artboard);

    const player = await this.inTurn(signal, async () => {
      const created = this.createPlayer(request, playlist, signal);
      await created.loaded;
      signal.throwIfAborted();
      this.data.attach(created, { artboard, autoBind });
      return created;
    });
    if (page.onBound) {
      await page.onBound();
    }

    // Showing takes a second turn: until canvases are drawn on, the frames between slices cost
    // next to nothing. The app may write another image while it waits, and then it waits again.
    const deadline = performance.now() + ASSET_PATIENCE_MS;
    const shouldWait = (): boolean => this.data.isLoading && performance.now() < deadline;
    let isShown = false;
    while (!isShown) {
      if (shouldWait()) {
        await this.data.waitForAssets(deadline - performance.now());
      }
      await this.inTurn(signal, async () => {
        isShown = !shouldWait();
        if (isShown && !this.attempts.isOutdated()) {
          this.show(player, attempt);
        }
      });
    }
  }

  private end({ file }: InstanceRequest): void {
    const keepsFile = !this.destroyed && this.context.file() === file;
    if (!keepsFile && !this.destroyed) {
      this.wipe();
    }
    if (!keepsFile || this.dropsData) {
      this.data.release();
    }
  }

  private wipe(): void {
    this.layout.clear();
    this.mirrors.announce();
  }

  private inTurn<T>(signal: AbortSignal, work: () => Promise<T>): Promise<T> {
    return this.queue.add({
      visible: this.context.page.isSeen,
      run: async () => {
        signal.throwIfAborted();
        return work();
      },
    });
  }

  private createPlayer(request: InstanceRequest, playlist: object, signal: AbortSignal): Player {
    const { file, artboard, options } = request;
    const { canvas, page, settings, reporter } = this.context;
    const { isTouchScrollEnabled, automaticallyHandleEvents } = settings().interaction;
    const wantsOffscreen = options.useOffscreenRenderer;
    const parameters = {
      ...options,
      ...playlist,
      canvas,
      artboard,
      autoplay: this.playState() === 'playing',
      isTouchScrollEnabled,
      automaticallyHandleEvents,
      useOffscreenRenderer: usesOffscreenRenderer(canvas, wantsOffscreen, file.runtime, reporter),
    };
    const host: PlayerHost = {
      zone: this.zone,
      app: this.app,
      pointerArea: page.pointerArea,
      onDraw: () => {
        this.layout.onDraw();
        this.mirrors.announce();
      },
      onFrame: () => {
        this.data.poll();
        page.onFrame();
        untracked(() => {
          this.time.onFrame();
          this.pointer.update();
        });
      },
      onPlayState: (state) =>
        untracked(() => {
          this.playback.followRuntime(state);
          this.data.findInputs();
        }),
      onListening: () => this.pointer.update(),
      onRewound: () => this.playback.forgetEnd(),
      onArtboardFreed: () => untracked(this.data.detach),
      onNewArtboard: (change) => this.takeUp(player, change, request.autoBind),
    };
    const player = new Player(file, parameters, host, signal);
    return player;
  }

  private takeUp(player: Player, { artboard, dropsData }: NewArtboard, autoBind: boolean): void {
    if (dropsData) {
      this.data.release();
    }
    this.data.attach(player, { artboard, autoBind: autoBind || dropsData });
    this.layout.replace(player, artboard);
    this.time.onNewArtboard();
  }

  private show(player: Player, attempt: Attempt<Player>): void {
    this.data.catchUp();
    this.playback.start(player);
    this.layout.apply(player);
    this.events.apply(player);
    attempt.succeed(player);
    this.log.debug(`Started ${player.file.label}.`);
    this.context.events.emit('riveReady', player.rive);
    // The handler may have destroyed the canvas, or changed an input.
    if (!player.signal.aborted) {
      this.firePending();
      this.playback.apply(player);
      this.time.apply(player);
      player.start();
    }
  }
}
