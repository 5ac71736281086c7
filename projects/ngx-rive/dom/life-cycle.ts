import { DOCUMENT } from '@angular/common';
import {
  computed,
  inject,
  InjectionToken,
  signal,
  type Signal,
  type WritableSignal,
} from '@angular/core';
import { type AppHost, Attempts } from 'ngx-rive/app';
import {
  Effects,
  type LoadedFile,
  NgxRiveError,
  type NgxRiveSnapshotOptions,
  type PlayCommand,
} from 'ngx-rive/common';
import type { Stage } from 'ngx-rive/engine';
import {
  type AnyStage,
  type PlayIntent,
  sameDeeply,
  select,
  type StageContext,
  StartQueue,
} from 'ngx-rive/hosting';
import { ɵMotionPreference as MotionPreference } from 'ngx-rive/viewport';
import { DomPage } from './dom-page';

/** All of an app's canvases wait in one queue. */
const START_QUEUE = new InjectionToken('START_QUEUE', {
  factory: () => new StartQueue(inject(DOCUMENT)),
});

/** What a canvas has before it has a stage. */
type Canvas = Pick<StageContext, 'canvas' | 'settings' | 'bindings' | 'events' | 'reporter'>;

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
  private readonly intent = computed((): PlayIntent => {
    const { autoplay, pausesForReducedMotion } = this.canvas.settings().playback;
    const isAsked = this.command() === 'follow-inputs' ? autoplay : this.command() === 'play';
    return isAsked
      ? pausesForReducedMotion && this.reducedMotion()
        ? 'still'
        : 'playing'
      : 'paused';
  });
  private readonly staged = signal<Staged | null>(null);
  private dropsData = false;

  /**
   * @param command The last one counts, also for later instances.
   * @param file Null while it loads.
   */
  constructor(
    private readonly host: AppHost,
    private readonly canvas: Canvas,
    private readonly command: WritableSignal<PlayCommand>,
    private readonly file: Signal<LoadedFile | null>,
  ) {}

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
      this.replaceStage((context) => {
        const page = new DomPage(context);
        const canvas = current?.canvasForSuccessor?.(context.life) ?? context.canvas;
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
        onRuntimeCommand: (command) => this.command.set(command),
        onBroken: () => this.restart({ keepData: true }),
      }),
    );
    this.staged.set({ stage, life, instances: this.runInstances(stage, life.signal) });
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

  /** Frees everything, however far it has come. The last picture stays, for a leave animation. */
  end(): void {
    this.staged()?.life.abort();
  }

  /** Has a stage make an instance for each file, and anew when a setting needs that. */
  private runInstances(stage: AnyStage, life: AbortSignal): Staged['instances'] {
    const instance = select(this.canvas.settings, 'instance', sameDeeply);
    const request = computed(() => this.file() && { file: this.file()!, instance: instance() });
    return new Attempts(request, new Effects(this.host, life), this.canvas.reporter, {
      start: ({ file }, attempt) => {
        this.dropsData = false;
        return stage.start(file, attempt);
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
}
