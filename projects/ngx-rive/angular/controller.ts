import {
  computed,
  DestroyRef,
  EnvironmentInjector,
  inject,
  runInInjectionContext,
  signal,
  type Signal,
} from '@angular/core';
import {
  addWakingTabStop,
  AppHost,
  Attempts,
  awaitVisitor,
  injectCanDraw,
  loadEngine,
  noteEarlyPresses,
} from 'ngx-rive/app';
import {
  type Attempt,
  BindingSet,
  type CanvasEvents,
  Effects,
  type FileRequest,
  type FileStatus,
  type LoadedFile,
  NgxRiveError,
  type NgxRiveSnapshotOptions,
  type NgxRiveThread,
  onAbort,
  type PlayCommand,
  sameEntries,
  type Settings,
  shouldPlay,
  whenAborted,
} from 'ngx-rive/common';
import type { LifeCycle, Prelude } from 'ngx-rive/dom';
import type { WorkerStage } from 'ngx-rive/remote';
import { AppReporter } from './app-reporter';
import { NgxRiveFileCache } from './file-cache';
import { loadDom, loadRemote } from './lazy-code';

// The Angular CLI defines this, which lets a browser build drop the server's branch.
declare const ngServerMode: boolean | undefined;

/** A file, and the thread that it is for. */
interface Load {
  readonly request: FileRequest;
  readonly thread: NgxRiveThread;
}

/**
 * Runs one canvas: settings and commands go in, and state and events come out. It loads the file and
 * the code of its thread, and holds whatever the app has asked for so far. Needs an injection context.
 */
export class CanvasController {
  /** Its effects belong to no view, so they also run for a route that is kept for reuse. */
  private readonly host = runInInjectionContext(inject(EnvironmentInjector), () => new AppHost());
  /** Aborts with the view, or with `leaveWith` a while after. */
  private readonly life = new AbortController();
  private readonly viewEffects = new Effects(new AppHost(), this.life.signal);
  private readonly cache = inject(NgxRiveFileCache);
  private readonly canDraw = injectCanDraw();
  private readonly reporter = new AppReporter(
    (error) => {
      const isHeard = this.events.hasListeners('riveLoadError');
      this.events.emit('riveLoadError', error);
      return isHeard;
    },
    () => this.settings().file,
  );
  private readonly destroyed = signal(false);
  private readonly hasBeenNear = signal(false);
  private readonly waitsUntilNear = computed(() => this.settings().lazy && !this.hasBeenNear());
  private readonly isAwake = signal(false);
  private readonly isAsleep = computed(() => this.settings().awaitsVisitor && !this.isAwake());
  private readonly prelude: Prelude = { presses: [] };
  private readonly wantsWorker = computed(() => this.canDraw && this.settings().worker);
  /** A canvas that had to leave the worker stays out, until it is asked anew. */
  private readonly mayUseWorker = computed(() => signal(this.wantsWorker()));
  readonly thread = computed<NgxRiveThread>(() => (this.mayUseWorker()() ? 'worker' : 'main'));
  private readonly request = computed(() => this.fileRequest(), { equal: sameEntries });
  private readonly file = new Attempts<Load, LoadedFile>(
    computed(() => this.request() && { request: this.request()!, thread: this.thread() }),
    this.viewEffects,
    this.reporter,
    { start: (load, attempt, isRetry) => this.load(load, attempt, isRetry) },
  );
  private readonly command = signal<PlayCommand>('follow-inputs');
  /** Null until its code has come. */
  private readonly lifeCycle = signal<LifeCycle | null>(null);

  readonly bindings = new BindingSet(this.host, this.reporter, () => this.wake());
  /** Whether the inputs and the commands ask for it to play. */
  readonly shouldPlay = computed(() => shouldPlay(this.command(), this.settings()));
  readonly rive = computed(() => this.stage()?.rive() ?? null);
  readonly error = computed(() => this.failure() ?? this.reporter.problem());
  readonly contents = computed(() => this.file.value()?.contents() ?? null);
  readonly currentTime = computed(() => this.stage()?.currentTime() ?? 0);
  readonly duration = computed(() => this.stage()?.duration() ?? null);
  readonly isPlaying = computed(() => !!this.lifeCycle()?.isPlaying());
  readonly status = computed<FileStatus>(() => {
    if (this.file.status() === 'idle') {
      return 'idle';
    }
    return this.failure() ? 'failed' : this.lifeCycle()?.isRunning() ? 'success' : 'loading';
  });

  constructor(
    private readonly canvas: HTMLCanvasElement,
    private readonly settings: Signal<Settings>,
    private readonly events: CanvasEvents,
  ) {
    const { host, bindings, viewEffects } = this;
    viewEffects.during(
      () => this.canDraw && this.waitsUntilNear(),
      (_, life) => void this.waitUntilNear(life),
    );
    viewEffects.during(
      () => settings().awaitsVisitor && /idle|loading/.test(this.status()) && settings(),
      (current, life) => this.waitForVisitor(current, life),
    );
    inject(DestroyRef).onDestroy(() =>
      host.enter(() => {
        const end = (): void => this.life.abort();
        return this.lifeCycle() ? this.lifeCycle()!.leave(end) : end();
      }),
    );
    onAbort(viewEffects.life, () =>
      host.enter(() => {
        this.destroyed.set(true);
        this.lifeCycle()?.end();
        bindings.detach(null);
      }),
    );
  }

  /** Ends the wait of `loading="interaction"`, for good. */
  wake(): void {
    this.host.enter(() => this.isAwake.set(true));
  }

  /** Plays or pauses: at once if there is an instance, and otherwise when there is one. */
  ask(command: PlayCommand): void {
    this.host.enter(() => {
      this.command.set(command);
      this.lifeCycle()?.obey();
    });
  }

  /** Starts the instance over. Without `keepData`, its view model instances start over too. */
  restart(options: { keepData: boolean }): void {
    this.wake();
    this.prelude.isRewound = true;
    this.host.enter(() => this.lifeCycle()?.restart(options));
  }

  /** Starts over for other data. Nothing of the earlier state is shown or reported from now on. */
  recycle(): void {
    this.bindings.firings.length = 0;
    this.host.enter(() => this.lifeCycle()?.recycle());
  }

  /** Fires a trigger: at once if there is an instance, and otherwise before the next one's first frame. */
  fire(name: string): void {
    this.wake();
    this.host.enter(() => {
      if (this.canDraw && !this.destroyed() && !this.failure()) {
        this.bindings.firings.push(String(name));
        this.stage()?.firePending();
      }
    });
  }

  /** Loads the file again, past every cache. */
  reload(): void {
    this.wake();
    this.prelude.presses.length = 0;
    this.file.retry();
  }

  /** The picture with every write so far, once a load in progress is over. */
  async snapshot(given: string | NgxRiveSnapshotOptions | undefined): Promise<Blob> {
    this.wake();
    await this.until(() => this.status() !== 'loading');
    if (this.status() !== 'success') {
      const message = 'There is no picture: the canvas shows no file.';
      throw this.error() ?? new NgxRiveError('not-ready', message);
    }
    return this.host.enter(() => this.lifeCycle()!.snapshot(given));
  }

  /** Moves in time, once there is an instance. If the canvas fails or is destroyed, it does nothing. */
  async move(how: 'advance' | 'seek', seconds: number): Promise<void> {
    this.wake();
    if (this.canDraw) {
      await this.until(() => this.destroyed() || ['success', 'failed'].includes(this.status()));
      await this.host.enter(() => this.stage()?.[how](seconds));
    }
  }

  // As computed signals, these two would hold on to a stage that has ended until they were next read.

  private stage(): ReturnType<LifeCycle['stage']> | undefined {
    return this.lifeCycle()?.stage();
  }

  private failure(): NgxRiveError | null {
    return this.file.error() ?? this.lifeCycle()?.failure() ?? null;
  }

  private until(condition: () => boolean): Promise<void> {
    return this.host.enter(async () => {
      if (!condition()) {
        const waiting = new AbortController();
        new Effects(this.host, waiting.signal).watch(
          condition,
          (isMet) => isMet && waiting.abort(),
        );
        await whenAborted(waiting.signal);
      }
    });
  }

  private async waitUntilNear(life: AbortSignal): Promise<void> {
    const onNear = (): void => this.hasBeenNear.set(true);
    try {
      const { NearnessObserver } = await loadDom();
      if (!life.aborted) {
        this.host.inContext(() =>
          inject(NearnessObserver).whenAboutToShow(this.canvas, onNear, life),
        );
      }
    } catch {
      // If scripts cannot be fetched, the load will say so, and `reload()` can try again.
      onNear();
    }
  }

  private waitForVisitor({ pointer, interaction }: Settings, life: AbortSignal): void {
    const { canvas } = this;
    if (this.isAsleep() && !interaction.shouldDisableRiveListeners) {
      addWakingTabStop(canvas);
    }
    if (this.canDraw) {
      awaitVisitor(canvas, pointer, this.prelude.presses, () => this.wake(), life);
    } else if (typeof ngServerMode === 'undefined' || ngServerMode) {
      this.host.inContext(() => noteEarlyPresses(canvas));
    }
  }

  private fileRequest(): FileRequest | null {
    return this.canDraw && !this.destroyed() && !this.waitsUntilNear() && !this.isAsleep()
      ? this.settings().file
      : null;
  }

  private async load(
    { request, thread }: Load,
    attempt: Attempt<LoadedFile | null>,
    reload: boolean,
  ): Promise<void> {
    const { signal } = attempt;
    // A later change of `loading` takes nothing away.
    this.wake();
    const remote = thread === 'worker' ? await this.stageInWorker(signal) : undefined;
    const worker = remote?.join(request.config);
    if (remote && !worker) {
      return;
    }
    // The stage does not wait for the file, so that the canvas is measured while that downloads.
    const staging = remote ? remote.watchPage(signal) : this.stageHere(signal);
    const succeed = (file: LoadedFile | null): void => {
      if (!file) {
        this.bindings.keepValues();
      }
      staging.then(
        () => !signal.aborted && remote?.accepts(file) !== false && attempt.succeed(file),
        () => undefined,
      );
    };
    await Promise.all([staging, this.cache.follow(request, { signal, succeed }, reload, worker)]);
  }

  private async stageHere(signal: AbortSignal): Promise<void> {
    const [dom, engine] = await Promise.all([loadDom(), loadEngine()]);
    this.takeLifeCycle(dom, signal).stageHere(engine.Stage);
  }

  private async stageInWorker(signal: AbortSignal): Promise<WorkerStage> {
    const [dom, remote] = await Promise.all([loadDom(), loadRemote()]);
    const lifeCycle = this.takeLifeCycle(dom, signal);
    const current = lifeCycle.stage();
    const leave = (): void => this.mayUseWorker().set(false);
    return current instanceof remote.WorkerStage && current.isUsable
      ? current
      : lifeCycle.replaceStage((context) => new remote.WorkerStage(context, leave));
  }

  private takeLifeCycle(dom: { LifeCycle: typeof LifeCycle }, signal: AbortSignal): LifeCycle {
    signal.throwIfAborted();
    const { host, canvas, settings, events, bindings, reporter, command, file } = this;
    const parts = { canvas, settings, events, bindings, reporter };
    const create = (): LifeCycle =>
      new dom.LifeCycle(host, parts, command, file.value, this.hasBeenNear, this.prelude);
    this.lifeCycle.update((known) => known ?? host.inContext(create));
    return this.lifeCycle()!;
  }
}
