import { computed, inject, signal, type Signal, untracked } from '@angular/core';
import { type AppHost, MotionPreference } from 'ngx-rive/app';
import {
  type AnyStage,
  Effects,
  type LoadedFile,
  type NgxRiveError,
  sameDeeply,
  select,
  type StageContext,
} from 'ngx-rive/common';
import { Attempts } from './attempts';

/** What the app last asked for. `follow-inputs` leaves it to `autoplay` and `paused`. */
export type PlayCommand = 'play' | 'pause' | 'follow-inputs';

/** What a canvas has before it has a stage. */
type Canvas = Pick<
  StageContext,
  'canvas' | 'settings' | 'bindings' | 'events' | 'reporter' | 'queue'
>;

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
  /** The last command counts, also for later instances. */
  private readonly command = signal<PlayCommand>('follow-inputs');
  private readonly plays = computed(() => {
    const { autoplay, pausesForReducedMotion } = this.canvas.settings().playback;
    const isAsked = this.command() === 'follow-inputs' ? autoplay : this.command() === 'play';
    return isAsked && !(pausesForReducedMotion && this.reducedMotion());
  });
  private readonly staged = signal<Staged | null>(null);
  private dropsData = false;

  /** @param file Null while it loads. */
  constructor(
    private readonly host: AppHost,
    private readonly canvas: Canvas,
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
    return this.isRunning() && this.plays() && !this.stage()!.hasEnded();
  }

  /** Why there is no instance, though the file has loaded. */
  failure(): NgxRiveError | null {
    return this.staged()?.instances.error() ?? null;
  }

  /** Ends the stage that there is, and runs another, which is created in an injection context. */
  replaceStage<Stage extends AnyStage>(
    create: (context: StageContext & { host: AppHost }) => Stage,
  ): Stage {
    this.end();
    const { host, plays } = this;
    const life = new AbortController();
    const stage = host.inContext(() =>
      create({
        ...this.canvas,
        host,
        plays,
        life: life.signal,
        onRuntimeCommand: (command) => this.command.set(command),
        onBroken: () => this.restart({ keepData: true }),
      }),
    );
    this.staged.set({ stage, life, instances: this.runInstances(stage, life.signal) });
    return stage;
  }

  /** Plays or pauses: at once if there is an instance, and otherwise when there is one. */
  ask(command: PlayCommand): void {
    this.host.enter(() => {
      this.command.set(command);
      this.stage()?.applyPlayState();
      if (command === 'play' && this.plays() && this.stage()?.hasEnded()) {
        this.restart({ keepData: true });
      }
    });
  }

  /** Makes a new instance. Without `keepData`, its view model instances are new too. */
  restart({ keepData }: { keepData: boolean }): void {
    this.dropsData ||= !keepData;
    untracked(this.staged)?.instances.retry();
  }

  /** Starts over for other data. Nothing of the earlier state is shown or reported from now on. */
  recycle(): void {
    this.canvas.bindings.firings.length = 0;
    this.host.enter(() => this.stage()?.drop('everything'));
    this.restart({ keepData: false });
  }

  /** Frees everything, however far it has come. The last picture stays, for a leave animation. */
  end(): void {
    this.host.enter(() => this.staged()?.life.abort());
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
