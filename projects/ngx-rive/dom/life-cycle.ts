import { DOCUMENT } from '@angular/common';
import {
  computed,
  inject,
  InjectionToken,
  signal,
  type Signal,
  type WritableSignal,
} from '@angular/core';
import { type AppHost, Attempts, injectLifetime, type MissedPress } from 'ngx-rive/app';
import {
  type Attempt,
  Effects,
  type FileRequest,
  type LoadedFile,
  NgxRiveError,
  type NgxRiveSnapshotOptions,
  onAbort,
  onAbortWithin,
  type PlayCommand,
  sameEntries,
  shouldPlay,
} from 'ngx-rive/common';
import type { Stage } from 'ngx-rive/engine';
import {
  type AnyStage,
  audienceOf,
  type PlayIntent,
  sameDeeply,
  select,
  type StageContext,
  StartQueue,
} from 'ngx-rive/hosting';
import { ɵMotionPreference as MotionPreference } from 'ngx-rive/viewport';
import { dropWakingTabStop, eventsToCatchUp, momentOfPoster } from './arrival';
import { DomPage } from './dom-page';
import { DistanceObserver } from './nearness';
import { Poller } from './poller';

/** All of an app's canvases wait in one queue. */
const START_QUEUE = new InjectionToken('START_QUEUE', {
  factory: () => new StartQueue(inject(DOCUMENT)),
});

/** Aborts with the app. */
const APP_LIFE = new InjectionToken('APP_LIFE', { factory: injectLifetime });

/** The longest that a destroyed canvas plays on. */
const LEAVE_MS = 10_000;

/** What a canvas has before it has a stage. */
type Canvas = Pick<StageContext, 'canvas' | 'settings' | 'bindings' | 'events' | 'reporter'>;

/** What has happened to a canvas before its first instance. */
export interface Prelude {
  readonly presses: MissedPress[];
  /** Whether the app has asked for it to start over, which a poster does not. */
  isRewound?: boolean;
}

/** A stage, and the instances that it is asked for. */
interface Staged {
  readonly stage: AnyStage;
  readonly life: AbortController;
  readonly instances: Attempts<{ file: LoadedFile }, true>;
}

/**
 * Decides when a canvas's instance starts, plays, starts over and ends, and what passes from one
 * instance to the next. It is the same for a stage on either thread. Needs an injection context.
 */
export class LifeCycle {
  private readonly reducedMotion = inject(MotionPreference).reduced;
  private readonly queue = inject(START_QUEUE);
  private readonly poller = inject(Poller);
  private readonly appLife = inject(APP_LIFE);
  private readonly intent = computed((): PlayIntent => {
    const { pausesForReducedMotion } = this.canvas.settings().playback;
    return shouldPlay(this.command(), this.canvas.settings())
      ? pausesForReducedMotion && this.reducedMotion()
        ? 'still'
        : 'playing'
      : 'paused';
  });
  private readonly staged = signal<Staged | null>(null);
  private dropsData = false;
  /** The view model values from before the canvas was far away, and the file that they are for. */
  private saved?: {
    readonly file: FileRequest | null;
    readonly values: Promise<string | undefined>;
  };
  /** Set for good once a worker may have the element's pixels. */
  private findCanvas?: AnyStage['canvasForSuccessor'];

  /**
   * @param command The last one counts, also for later instances.
   * @param file Null while it loads.
   * @param hasBeenNear While it is false, a lazy canvas asks for no file.
   */
  constructor(
    private readonly host: AppHost,
    private readonly canvas: Canvas,
    private readonly command: WritableSignal<PlayCommand>,
    private readonly file: Signal<LoadedFile | null>,
    private readonly hasBeenNear: WritableSignal<boolean>,
    private readonly prelude: Prelude,
  ) {
    dropWakingTabStop(canvas.canvas);
  }

  // These four are read as signals are.

  stage(): AnyStage | null {
    return this.staged()?.stage ?? null;
  }

  /** Whether an instance has been shown, and still runs. */
  isRunning(): boolean {
    return !!this.staged()?.instances.value();
  }

  isPlaying(): boolean {
    return this.isRunning() && this.intent() === 'playing' && !this.stage()!.hasEnded();
  }

  /** Why there is no instance, though the file has loaded. */
  failure(): NgxRiveError | null {
    return this.staged()?.instances.error() ?? null;
  }

  /** Has the canvas draw on this thread. */
  stageHere(Engine: typeof Stage): void {
    const current = this.stage();
    if (!(current instanceof Engine)) {
      this.findCanvas ??= current?.canvasForSuccessor?.bind(current);
      this.replaceStage((context) => {
        const page = new DomPage(context);
        const canvas = this.findCanvas?.(context.life) ?? context.canvas;
        return new Engine({ ...context, canvas }, page);
      });
    }
  }

  /** Ends the stage that there is, and runs another, which is created in an injection context. */
  replaceStage<Next extends AnyStage>(
    create: (context: StageContext & { host: AppHost }) => Next,
  ): Next {
    this.end();
    const { host, intent, queue } = this;
    const life = new AbortController();
    const stage = host.inContext(() =>
      create({
        ...this.canvas,
        host,
        intent,
        queue,
        life: life.signal,
        takeMissedEvents: () => eventsToCatchUp(this.canvas.canvas, this.prelude.presses.splice(0)),
        onRuntimeCommand: (command) => this.command.set(command),
        onBroken: () => this.restart({ keepData: true }),
      }),
    );
    const effects = new Effects(host, life.signal);
    this.staged.set({ stage, life, instances: this.runInstances(stage, effects) });
    this.suspendWhenFar(stage, effects);
    return stage;
  }

  /** Acts on the latest command now, so that the play state agrees with the app's next line. */
  obey(): void {
    this.stage()?.applyPlayState();
    if (this.command() === 'play' && this.intent() === 'playing' && this.stage()?.hasEnded()) {
      this.restart({ keepData: true });
    }
  }

  /** Makes a new instance. Without `keepData`, its view model instances are new too. */
  restart({ keepData }: { keepData: boolean }): void {
    this.dropsData ||= !keepData;
    this.saved = keepData ? this.saved : undefined;
    this.staged()?.instances.retry();
  }

  /** Starts over for other data. Nothing of the earlier state is shown or reported from now on. */
  recycle(): void {
    this.stage()?.drop('everything');
    this.restart({ keepData: false });
  }

  /** The picture of the instance that runs. */
  async snapshot(given: string | NgxRiveSnapshotOptions | undefined): Promise<Blob> {
    const blob = await this.stage()!.snapshot(
      typeof given === 'string' ? { type: given } : (given ?? {}),
    );
    if (!blob) {
      throw new NgxRiveError('renderer', 'The browser gave no picture of the canvas.');
    }
    return blob;
  }

  /**
   * For a canvas that is destroyed. With `leaveWith` it plays on until its element goes, and calls `end`
   * then. Any other has that called at once.
   */
  leave(end: () => void): void {
    const { canvas, settings, bindings } = this.canvas;
    const { leaveWith } = settings();
    if (typeof leaveWith !== 'string' || !this.isRunning() || !canvas.isConnected) {
      end();
      return;
    }
    const leaving = new AbortController();
    const stop = (): void => leaving.abort();
    const check = (): unknown => canvas.isConnected || stop();
    const timer = setTimeout(stop, LEAVE_MS);
    this.poller.set(check, true);
    // The router takes an element out only after it has destroyed the component.
    queueMicrotask(check);
    onAbort(leaving.signal, () => {
      clearTimeout(timer);
      this.poller.set(check, false);
      end();
    });
    if (leaveWith) {
      bindings.firings.push(leaveWith);
      this.stage()!.firePending();
    }
    onAbortWithin(leaving.signal, this.appLife, stop);
  }

  /** Frees everything, however far it has come. The last picture stays, for a leave animation. */
  end(): void {
    this.staged()?.life.abort();
  }

  /** Has a stage make an instance for each file, and anew when a setting needs that. */
  private runInstances(stage: AnyStage, effects: Effects): Staged['instances'] {
    const { life } = effects;
    const instance = select(this.canvas.settings, 'instance', sameDeeply);
    const request = computed(() => this.file() && { file: this.file()!, instance: instance() });
    return new Attempts(request, effects, this.canvas.reporter, {
      start: ({ file }, attempt) => {
        this.dropsData = false;
        const { canvas, settings } = this.canvas;
        const seconds = momentOfPoster(canvas, settings(), this.reducedMotion());
        const from = this.prelude.isRewound ? {} : { seconds };
        this.prelude.isRewound = false;
        return this.saved ? this.resume(stage, file, attempt) : stage.start(file, attempt, from);
      },
      end: ({ file }) => {
        if (!life.aborted && this.file() !== file) {
          stage.drop('everything');
        } else if (life.aborted || this.dropsData) {
          stage.drop('data');
        }
      },
    });
  }

  /** With `loading="nearby"`, frees all that a far canvas holds, except its values. */
  private suspendWhenFar(stage: AnyStage, effects: Effects): void {
    const { canvas, settings, bindings } = this.canvas;
    const suspend = (): void => {
      const earlier = this.savedValues();
      bindings.keepValues('saved');
      const values = stage.suspend().then((latest) => latest ?? earlier);
      // Values that were about to be dropped are not kept either.
      this.saved = this.dropsData ? undefined : { file: settings().file, values };
      this.hasBeenNear.set(false);
      // A worker's stage has to stay, since the pixels that it was given cannot be given again.
      if (!stage.canvasForSuccessor) {
        this.end();
        this.staged.set(null);
      }
    };
    effects.during(
      () => settings().nearby && this.hasBeenNear() && !audienceOf(canvas).isWatching(),
      (_, life) =>
        this.host
          .inContext(() => inject(DistanceObserver))
          .whenFar(canvas, () => this.hasBeenNear() && suspend(), life),
    );
  }

  private async resume(stage: AnyStage, file: LoadedFile, attempt: Attempt): Promise<void> {
    const { saved } = this;
    const values = await this.savedValues();
    attempt.signal.throwIfAborted();
    await stage.start(file, attempt, { values });
    if (this.saved === saved && !attempt.signal.aborted) {
      this.saved = undefined;
    }
  }

  private savedValues(): Promise<string | undefined> | undefined {
    const { saved } = this;
    return sameEntries(saved?.file, this.canvas.settings().file) ? saved?.values : undefined;
  }
}
