import { computed, inject, signal, type WritableSignal } from '@angular/core';
import type { AppHost } from 'ngx-rive/app';
import {
  type AppConfig,
  type Attempt,
  type CanvasEventMap,
  Effects,
  type FileHost,
  listenUntil,
  type LoadedFile,
  NgxRiveError,
  type NgxRiveSnapshotOptions,
  onAbort,
} from 'ngx-rive/common';
import { DomPage } from 'ngx-rive/dom';
import type { AnyStage, Dropping, PlayIntent, StageContext, StartingPoint } from 'ngx-rive/hosting';
import {
  Line,
  type Patch,
  type Peer,
  type Progress,
  receiveReports,
  type StageInWorker,
  type StageOnPage,
} from 'ngx-rive/protocol';
import { DataRelay } from './data-relay';
import { type RemoteFile, stoppedWith } from './file-relay';
import { obstacleIn } from './obstacles';
import { PageRelay } from './page-relay';
import { PointerRelay } from './pointer-relay';
import { SettingsRelay, sharedSettings } from './settings-relay';
import { drawableFor, handOver } from './stand-in';
import type { WorkerLink } from './worker-link';
import { WorkerPool } from './worker-pool';

/** The relays to a stage in a worker, once that has the canvas. */
interface Remote {
  readonly line: Line;
  readonly worker: Peer<StageInWorker>;
  readonly page: PageRelay;
  readonly data: DataRelay;
  readonly forgetProblems: () => void;
}

/** The instance that was last ordered. */
interface Run {
  readonly attempt: Attempt;
  readonly hasArrived: () => boolean;
  readonly hasStarted: WritableSignal<boolean>;
}

const NO_PROGRESS: Progress = { currentTime: 0, duration: null, hasEnded: false };

/**
 * Speaks for a `Stage` that runs in a worker. It decides whether the canvas can go there, and hands
 * the canvas over only once the worker has the file, since that cannot be undone. Needs an injection
 * context.
 */
export class WorkerStage implements AnyStage<RemoteFile>, StageOnPage {
  private readonly pool = inject(WorkerPool);
  private readonly effects: Effects;
  private readonly settings: SettingsRelay;
  private readonly run = signal<Run | null>(null);
  private readonly isRunning = computed(
    () => !!this.run()?.hasStarted() && this.run()!.attempt.isCurrent(),
  );
  private readonly latest = signal(NO_PROGRESS);
  private page?: DomPage;
  private link?: WorkerLink;
  private remote?: Remote;
  private toldIntent?: PlayIntent;
  private hasSeekArrived = (): boolean => true;
  private hasLeft = false;

  readonly rive = signal(null);
  readonly hasEnded = computed(() => this.latest().hasEnded);

  /** @param onLeave Says that the canvas has to draw on the main thread after all. */
  constructor(
    private readonly context: StageContext & { host: AppHost },
    private readonly onLeave: () => void,
  ) {
    this.settings = new SettingsRelay(context);
    this.effects = new Effects(context.host, context.life);
    this.effects.watch(context.intent, () => this.applyPlayState());
    this.effects.watch(
      () => [sharedSettings(context), obstacleIn(context)],
      // Settings that change along with the file or the artboard are for the next instance.
      () => this.run()?.attempt.isCurrent() && this.catchUp(),
    );
  }

  /** Whether it can take another file. */
  get isUsable(): boolean {
    return !this.hasLeft && !this.link?.failure;
  }

  /** The worker that is to parse the canvas's files. If the canvas cannot go there, it leaves. */
  join(config: AppConfig): FileHost<RemoteFile> | undefined {
    const obstacle = obstacleIn(this.context);
    if (obstacle) {
      this.leave(obstacle);
      return undefined;
    }
    this.link ??= this.pool.join(config, this.context.life);
    return this.link.files;
  }

  /** Starts to follow the canvas's place on the page. */
  async watchPage(signal: AbortSignal): Promise<void> {
    if (!this.page) {
      await this.inTurn(signal, () => (this.page ??= new DomPage(this.context)));
    }
  }

  /** Whether the worker can play a file that it was asked to parse. If not, the canvas leaves. */
  accepts(file: LoadedFile | null): boolean {
    const obstacle = (file as RemoteFile | null)?.obstacle;
    if (obstacle) {
      this.leave(obstacle);
    }
    return !obstacle;
  }

  currentTime(): number {
    return this.isRunning() ? this.latest().currentTime : 0;
  }

  duration(): number | null {
    return this.isRunning() ? this.latest().duration : null;
  }

  async start(file: RemoteFile, attempt: Attempt, from?: StartingPoint): Promise<void> {
    const link = this.link!;
    if (!this.remote) {
      await this.inTurn(attempt.signal, () => link.failure ?? this.tryOrLeave(() => this.open()));
      attempt.signal.throwIfAborted();
    }
    // The state machine's inputs end with an instance.
    this.settings.startOver('inputs');
    if (link.failure) {
      throw stoppedWith(link.failure, file.label);
    } else if (this.catchUp()) {
      await this.order(file, attempt, this.remote!, from);
    }
  }

  drop(what: Dropping): void {
    const { remote } = this;
    this.stop();
    this.settings.startOver('values');
    remote?.data.release();
    remote?.forgetProblems();
    remote?.worker.tell('drop', what);
    if (what === 'everything') {
      remote?.page.wipe();
    }
  }

  async suspend(): Promise<string | undefined> {
    // If the worker has died, the values are lost with it.
    const saved = this.remote?.worker.ask('suspend').catch(() => undefined);
    this.drop('everything');
    return saved;
  }

  applyPlayState(): void {
    const intent = this.context.intent();
    if (this.remote && intent !== this.toldIntent) {
      this.toldIntent = intent;
      this.remote.worker.tell('setIntent', intent);
    }
  }

  firePending(): void {
    const { firings } = this.context.bindings;
    if (firings.length && this.run()?.attempt.isCurrent()) {
      this.remote!.worker.tell('fire', firings.splice(0));
    }
  }

  advance(seconds: number): Promise<void> {
    return this.move('advance', seconds);
  }

  seek(seconds: number): Promise<void> {
    if (this.isRunning() && Number.isFinite(seconds)) {
      // It reads back at once, as a write does. The worker says where it lies within a loop.
      const currentTime = Math.min(Math.max(seconds, 0), this.duration() ?? Infinity);
      this.latest.set({ ...this.latest(), currentTime });
      this.hasSeekArrived = this.remote!.line.mark();
    }
    return this.move('seek', seconds);
  }

  async snapshot({ type, width, height }: NgxRiveSnapshotOptions): Promise<Blob | null> {
    if (!this.isRunning() || !this.catchUp()) {
      return null;
    }
    const { page, worker } = this.remote!;
    page.catchUp();
    // Whatever is no number is refused there, and must not spoil the message on its way.
    const [across, down] = [width, height].map((side) => (Object(side) === side ? NaN : side));
    return worker.ask('snapshot', { type: type && String(type), width: across, height: down });
  }

  canvasForSuccessor(life: AbortSignal): HTMLCanvasElement {
    return drawableFor(this.context.canvas, life);
  }

  // What the worker says

  started(): void {
    if (this.isNewsCurrent()) {
      this.run()!.hasStarted.set(true);
      this.run()!.attempt.succeed(true);
    }
  }

  broke(): void {
    if (this.isNewsCurrent()) {
      this.context.onBroken?.();
    }
  }

  progress(progress: Progress): void {
    if (this.isNewsCurrent()) {
      // The time from before a seek would pull a slider back.
      const { currentTime } = this.hasSeekArrived() ? progress : this.latest();
      this.latest.set({ ...progress, currentTime });
      this.page!.onFrame();
    }
  }

  emit(name: keyof CanvasEventMap, value: unknown): void {
    if (this.isNewsCurrent()) {
      this.context.events.emit(name, value as never);
    }
  }

  changed(patch: Patch): void {
    // The copy follows even the news of an earlier instance, so that it stays the same as the worker's.
    this.settings.receive(patch).forEach(([name, value]) => this.emit(name, value));
  }

  /** Whether the news that is being read is of the instance that the app wants. */
  private readonly isNewsCurrent = (): boolean =>
    !!this.run()?.hasArrived() && this.run()!.attempt.isCurrent();

  // A page of canvases that were all set up at once would be one long task.
  private inTurn(signal: AbortSignal, work: () => void): Promise<void> {
    return this.context.queue.add({
      visible: () => this.page?.isSeen(),
      run: async () => {
        signal.throwIfAborted();
        this.context.host.inContext(work);
      },
    });
  }

  /** Gives the worker the canvas. Throws, before that is touched, if a setting cannot cross. */
  private open(): void {
    const { effects, isNewsCurrent } = this;
    const { life, settings, bindings, reporter } = this.context;
    const link = this.link!;
    const first = this.settings.takeChange()!;
    const { canvas, offscreen } = handOver(this.context.canvas, life);
    const line = new Line(link.channel, link.open(offscreen, first, life), life);
    const page = new PageRelay(line, effects, this.page!, canvas, isNewsCurrent);
    const data = new DataRelay(line, bindings, (text) => page.resolveColor(text));
    const forgetProblems = receiveReports(line, reporter, () => data.hasDropped());
    new PointerRelay(line, effects, this.page!, settings, this.isRunning);
    this.remote = { line, worker: line.connect('stage', this), page, data, forgetProblems };
  }

  /** Orders an instance. It rejects if that fails, or if the worker dies while it runs. */
  private order(
    file: RemoteFile,
    attempt: Attempt,
    remote: Remote,
    from?: StartingPoint,
  ): Promise<void> {
    const link = this.link!;
    return new Promise((resolve, reject) => {
      const onDeath = (): void => {
        this.page!.setDrawn(false);
        this.drop('data');
        reject(stoppedWith(link.failure!, file.label));
      };
      listenUntil(link.life, 'abort', onDeath, attempt.signal);
      onAbort(attempt.signal, () => resolve(this.stop()));
      this.run.set({ attempt, hasArrived: remote.line.mark(), hasStarted: signal(false) });
      remote.worker.ask('start', file.id, from).catch((cause: unknown) => {
        if (this.run()?.attempt === attempt) {
          remote.page.wipe();
          reject(cause);
        }
      });
      remote.data.start();
      this.context.bindings.connectInputs((_, name) => this.refuseInput(name));
      this.firePending();
    });
  }

  private async move(how: 'advance' | 'seek', seconds: number): Promise<void> {
    // Inputs that were changed just before are for this stretch of time.
    if (this.isRunning() && this.catchUp()) {
      // If the worker dies meanwhile, the canvas says so.
      await this.remote!.worker.ask(how, Object(seconds) === seconds ? NaN : seconds).catch(
        () => undefined,
      );
    }
  }

  /** Ends the instance, if there is one. */
  private stop(): void {
    if (this.run()) {
      this.run.set(null);
      this.latest.set(NO_PROGRESS);
      this.context.bindings.connectInputs(null);
      this.remote!.data.detach();
      this.remote!.worker.tell('stop');
    }
  }

  /** Sends the settings without waiting for an effect. False if the canvas has to leave the worker. */
  private catchUp(): boolean {
    const { remote } = this;
    const obstacle = obstacleIn(this.context);
    if (obstacle) {
      this.leave(obstacle);
    } else if (remote) {
      this.applyPlayState();
      this.tryOrLeave(() => {
        const patch = this.settings.takeChange();
        if (patch) {
          this.settings.sent(patch, remote.line.mark());
          remote.worker.tell('change', patch);
        }
      });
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
      this.onLeave();
    }
  }

  private refuseInput(name: string): null {
    const message = `In a worker, stateMachineInput() has no "${name}" to give. Use "inputs" and fire().`;
    this.context.reporter.report('hint', new NgxRiveError('unknown-input', message));
    return null;
  }
}
