import {
  computed,
  EnvironmentInjector,
  inject,
  runInInjectionContext,
  Signal,
  signal,
} from '@angular/core';
import type { NgxRiveSnapshotOptions, PlayCommand } from '../../../canvas/settings';
import { Attempt, Attempts } from '../../../engine/attempts';
import { NgxRiveError } from '../../../engine/errors';
import { injectLifetime, whenAborted } from '../../../engine/lifetime';
import { sameDeeply, select, watch } from '../../../engine/signals';
import { NgxRiveFileCache } from '../../../files/file-cache';
import type { FileRequest } from '../../../files/file-request';
import { prefersReducedMotion } from '../../../viewport/helpers/screen-media';
import type { PlayState } from '../../playback/player';
import { StartQueue } from '../../playback/start-queue';
import { drawableFor } from '../../viewport/stand-in';
import type { AnyStage, CanvasContext } from '../any-stage';
import { DomPage } from '../dom-page';
import { PlayIntent } from '../play-intent';
import type { RemoteFile } from './file-relay';
import { obstacleIn } from './obstacles';
import { RemoteCanvas } from './remote-canvas';
import { sharedSettings } from './settings-relay';
import type { WorkerLink } from './worker-link';
import { WorkerPool } from './worker-pool';

/**
 * Speaks for a stage that runs in a worker. It decides whether the canvas can go there, and hands the
 * canvas over only once the worker has the file, since that cannot be undone. Needs an injector of its
 * own, which it destroys.
 */
export class WorkerStage implements AnyStage {
  private readonly injector = inject(EnvironmentInjector);
  private readonly cache = inject(NgxRiveFileCache);
  private readonly pool = inject(WorkerPool);
  private readonly queue = inject(StartQueue);
  private readonly life = injectLifetime();
  private readonly intent: PlayIntent;
  private readonly attempts: Attempts<{ file: RemoteFile }, true>;
  private page?: DomPage;
  private link?: WorkerLink;
  private remote?: RemoteCanvas;
  private hasRun = false;
  private hasLeft = false;
  private dropsData = false;
  private isDestroyed = false;

  readonly rive = signal(null);
  readonly isRunning = computed(() => !!this.attempts.value());
  readonly failure: Signal<NgxRiveError | null>;
  readonly playState: Signal<PlayState>;
  readonly time = {
    currentTime: (): number => (this.isRunning() ? this.remote!.currentTime() : 0),
    duration: (): number | null => (this.isRunning() ? this.remote!.duration() : null),
  };

  constructor(private readonly context: CanvasContext<RemoteFile>) {
    const { settings, file, reporter } = context;
    this.intent = new PlayIntent(settings, prefersReducedMotion(), context.lastCommand);
    this.playState = this.intent.state;

    const instance = select(settings, 'instance', sameDeeply);
    const request = computed(() => file() && { instance: instance(), file: file()! });
    this.attempts = new Attempts(request, reporter, {
      start: (each, attempt) => this.start(each.file, attempt),
      end: (each) => this.end(each.file),
    });
    this.failure = this.attempts.error;
    watch(
      () => sharedSettings(settings(), context.events),
      () => this.attempts.isOutdated() || this.catchUp(),
    );
  }

  /** Whether it can take another file. */
  get isUsable(): boolean {
    return !this.hasLeft && !this.link?.failure;
  }

  /** Has a worker parse a file. If the canvas cannot go there, it leaves, and this waits for `signal`. */
  async acquire(request: FileRequest, signal: AbortSignal, reload: boolean): Promise<RemoteFile> {
    let obstacle = obstacleIn(this.context.settings());
    if (!obstacle) {
      this.link ??= this.pool.join(request.config, request.config.worker!, this.life);
      const [file] = await Promise.all([
        this.cache.acquire(request, signal, reload, this.link.files),
        this.page ?? this.inTurn(signal, () => this.watchPage()),
      ]);
      obstacle = this.link.failure ?? file.obstacle;
      if (!obstacle) {
        return file;
      }
    }
    signal.throwIfAborted();
    this.leave(obstacle);
    await whenAborted(signal);
    throw signal.reason;
  }

  ask(command: PlayCommand): void {
    this.intent.command.set(command);
    this.remote?.worker.tell('command', command);
    if (command === 'play' && this.playState() === 'ended') {
      this.restart({ keepData: true });
    }
  }

  restart({ keepData }: { keepData: boolean }): void {
    this.dropsData ||= !keepData;
    this.attempts.retry();
  }

  recycle(): void {
    this.remote?.dropData('nothing');
    this.restart({ keepData: false });
  }

  firePending(): void {
    const { firings } = this.context;
    if (firings.length && this.remote && !this.attempts.isOutdated() && this.context.file()) {
      this.remote.worker.tell('fire', firings.splice(0));
    }
  }

  async advance(seconds: number): Promise<void> {
    // Inputs that were changed just before are for this stretch of time.
    if (this.isRunning() && this.catchUp()) {
      // If the worker dies meanwhile, the canvas says so.
      await this.remote!.worker.ask('advance', Number(seconds)).catch(() => undefined);
    }
  }

  async snapshot(options: NgxRiveSnapshotOptions): Promise<Blob | null> {
    return this.isRunning() && this.catchUp() ? this.remote!.snapshot(options) : null;
  }

  destroy(): void {
    this.isDestroyed = true;
    this.injector.destroy();
  }

  canvasForSuccessor(): HTMLCanvasElement {
    return drawableFor(this.context.canvas);
  }

  private async start(file: RemoteFile, attempt: Attempt<true>): Promise<void> {
    this.dropsData = false;
    this.remote?.forgetChanges();
    if (!this.remote) {
      await this.inTurn(attempt.signal, () => this.tryOrLeave(() => this.open()));
      attempt.signal.throwIfAborted();
    }
    if (this.catchUp()) {
      const succeed = (): void => {
        this.hasRun = true;
        attempt.succeed(true);
      };
      const running = this.remote!.start(file, { ...attempt, succeed });
      this.context.machineInputs.connect((_, name) => this.refuseInput(name));
      this.firePending();
      await running.catch((cause: unknown) => {
        // Until a canvas has run, it has no state that the main thread would lack.
        if (this.hasRun || !this.link!.failure) {
          throw cause;
        }
        this.leave(this.link!.failure);
      });
    }
  }

  // A page of canvases that were all set up at once would be one long task.
  private inTurn(signal: AbortSignal, work: () => void): Promise<void> {
    return this.queue.add({
      visible: () => this.page?.isSeen(),
      run: async () => {
        signal.throwIfAborted();
        runInInjectionContext(this.injector, work);
      },
    });
  }

  private watchPage(): void {
    const { canvas, settings, reporter } = this.context;
    this.page ??= new DomPage(canvas, settings, reporter);
  }

  private open(): void {
    const { intent, isRunning } = this;
    const link = this.link!;
    if (link.failure) {
      throw new Error(link.failure);
    }
    const isAboutToRestart = (): boolean => this.attempts.isOutdated();
    const context = { ...this.context, page: this.page!, intent, isRunning, isAboutToRestart };
    this.remote = new RemoteCanvas(link, context);
  }

  private end(file: RemoteFile): void {
    this.intent.hasEnded.set(false);
    this.context.machineInputs.connect(null);
    this.remote?.end();
    if (!this.isDestroyed && this.context.file() !== file) {
      this.remote?.dropData('nothing');
      this.remote?.worker.tell('stop');
    } else if (this.isDestroyed || this.dropsData) {
      this.remote?.dropData('picture');
    }
  }

  /** Sends the settings without waiting for an effect. False if the canvas has to leave the worker. */
  private catchUp(): boolean {
    const obstacle = this.context.file() && obstacleIn(this.context.settings());
    if (obstacle) {
      this.leave(obstacle);
    } else {
      this.tryOrLeave(() => this.remote?.sendSettings());
    }
    return !this.hasLeft;
  }

  // If a getter of the app's throws, the main thread will meet that too, and report it.
  private tryOrLeave(work: () => void): void {
    try {
      work();
    } catch (cause) {
      this.leave((cause as Error)?.message);
    }
  }

  private leave(obstacle: string): void {
    if (!this.hasLeft) {
      this.hasLeft = true;
      const message = `A canvas with "worker" draws on the main thread, because ${obstacle}.`;
      const severity = this.link?.failure ? 'warning' : 'hint';
      this.context.reporter.report(severity, new NgxRiveError('renderer', message));
      this.context.leaveWorker();
    }
  }

  private refuseInput(name: string): null {
    const message = `In a worker, stateMachineInput() has no "${name}" to give. Use "inputs" and fire().`;
    this.context.reporter.report('hint', new NgxRiveError('unknown-input', message));
    return null;
  }
}
