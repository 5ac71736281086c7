import {
  computed,
  EnvironmentInjector,
  inject,
  runInInjectionContext,
  signal,
  type Signal,
} from '@angular/core';
import { AppHost, injectCanDraw, injectEffects } from 'ngx-rive/app';
import {
  audienceOf,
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
  sameEntries,
  type Settings,
  whenAborted,
} from 'ngx-rive/common';
import { AppReporter } from './app-reporter';
import { Attempts } from './attempts';
import { NgxRiveFileCache } from './file-cache';
import { loadDom, loadEngine, loadRemote, SharedEngine } from './lazy-code';
import { LifeCycle } from './life-cycle';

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
  private readonly viewEffects = injectEffects();
  private readonly engine = inject(SharedEngine);
  private readonly cache = inject(NgxRiveFileCache);
  private readonly canDraw = injectCanDraw();
  private readonly reporter = new AppReporter((error) => {
    const isHeard = this.events.hasListeners('riveLoadError');
    this.events.emit('riveLoadError', error);
    return isHeard;
  });
  private readonly destroyed = signal(false);
  private readonly hasBeenNear = signal(false);
  private readonly waitsUntilNear = computed(() => this.settings().lazy && !this.hasBeenNear());
  private readonly wantsWorker = computed(() => this.canDraw && this.settings().worker);
  /** A canvas that had to leave the worker stays out, until it is asked anew. */
  private readonly mayUseWorker = computed(() => signal(this.wantsWorker()));
  readonly thread = computed<NgxRiveThread>(() => (this.mayUseWorker()() ? 'worker' : 'main'));
  private readonly request = computed(() => this.fileRequest(), { equal: sameEntries });
  private readonly file = new Attempts<Load, LoadedFile>(
    computed(() => this.request() && { request: this.request()!, thread: this.thread() }),
    this.viewEffects,
    this.reporter,
    {
      start: async ({ request, thread }, { signal, succeed }, isRetry) =>
        succeed(
          await (thread === 'worker'
            ? this.loadInWorker(request, signal, isRetry)
            : this.loadHere(request, signal, isRetry)),
        ),
    },
  );
  private readonly failure = computed(() => this.file.error() ?? this.lifeCycle.failure());

  readonly bindings = new BindingSet(this.host, this.reporter);
  readonly lifeCycle: LifeCycle;
  readonly rive = computed(() => this.lifeCycle.stage()?.rive() ?? null);
  readonly error = computed(() => this.failure() ?? this.reporter.problem());
  readonly contents = computed(() => this.file.value()?.contents() ?? null);
  readonly currentTime = computed(() => this.lifeCycle.stage()?.currentTime() ?? 0);
  readonly duration = computed(() => this.lifeCycle.stage()?.duration() ?? null);
  readonly isPlaying = computed(() => this.lifeCycle.isPlaying());
  readonly status = computed<FileStatus>(() => {
    if (this.file.status() === 'idle') {
      return 'idle';
    }
    return this.failure() ? 'failed' : this.lifeCycle.isRunning() ? 'success' : 'loading';
  });

  constructor(
    private readonly canvas: HTMLCanvasElement,
    private readonly settings: Signal<Settings>,
    private readonly events: CanvasEvents,
  ) {
    const { host, bindings, reporter, viewEffects } = this;
    const parts = { canvas, settings, events, bindings, reporter, queue: this.engine.queue };
    this.lifeCycle = new LifeCycle(host, parts, this.file.value);
    viewEffects.during(
      () => this.waitsUntilNear() && { isMirrored: audienceOf(canvas).isWatching() },
      ({ isMirrored }, life) => {
        if (isMirrored) {
          this.hasBeenNear.set(true);
        } else if (this.canDraw) {
          void this.waitUntilNear(life);
        }
      },
    );
    onAbort(viewEffects.life, () =>
      host.enter(() => {
        this.destroyed.set(true);
        this.lifeCycle.end();
        bindings.detach(null);
      }),
    );
  }

  /** Fires a trigger: at once if there is an instance, and otherwise before the next one's first frame. */
  fire(name: string): void {
    this.host.enter(() => {
      if (this.canDraw && !this.destroyed() && !this.failure()) {
        this.bindings.firings.push(String(name));
        this.lifeCycle.stage()?.firePending();
      }
    });
  }

  /** Loads the file again, past every cache. */
  reload(): void {
    this.file.retry();
  }

  /** The picture with every write so far, once a load in progress is over. */
  async snapshot(given: string | NgxRiveSnapshotOptions | undefined): Promise<Blob> {
    await this.until(() => this.status() !== 'loading');
    if (this.status() !== 'success') {
      const message = 'There is no picture: the canvas shows no file.';
      throw this.error() ?? new NgxRiveError('not-ready', message);
    }
    const options = typeof given === 'string' ? { type: given } : (given ?? {});
    const blob = await this.host.enter(() => this.lifeCycle.stage()!.snapshot(options));
    if (!blob) {
      throw new NgxRiveError('renderer', 'The browser gave no picture of the canvas.');
    }
    return blob;
  }

  /** Moves time on, once there is an instance. If the canvas fails or is destroyed, it does nothing. */
  async advance(seconds: number): Promise<void> {
    if (this.canDraw) {
      await this.until(() => this.destroyed() || ['success', 'failed'].includes(this.status()));
      await this.host.enter(() => this.lifeCycle.stage()?.advance(seconds));
    }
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

  private fileRequest(): FileRequest | null {
    return this.canDraw && !this.destroyed() && !this.waitsUntilNear()
      ? this.settings().file
      : null;
  }

  private async loadHere(
    request: FileRequest,
    signal: AbortSignal,
    reload: boolean,
  ): Promise<LoadedFile> {
    // The stage does not wait for the file, so that the canvas is measured while that downloads.
    const [file] = await Promise.all([
      this.cache.acquire(request, signal, reload),
      this.stageHere(signal),
    ]);
    return file;
  }

  private async stageHere(signal: AbortSignal): Promise<void> {
    const [{ Stage }, { DomPage }] = await Promise.all([loadEngine(), loadDom()]);
    signal.throwIfAborted();
    const current = this.lifeCycle.stage();
    if (!(current instanceof Stage)) {
      this.lifeCycle.replaceStage((context) => {
        const page = new DomPage(context);
        const canvas = current?.canvasForSuccessor?.(context.life) ?? context.canvas;
        return new Stage({ ...context, canvas }, page);
      });
    }
  }

  private async loadInWorker(
    request: FileRequest,
    signal: AbortSignal,
    reload: boolean,
  ): Promise<LoadedFile> {
    const { WorkerStage } = await loadRemote();
    signal.throwIfAborted();
    const current = this.lifeCycle.stage();
    const leave = (): void => this.mayUseWorker().set(false);
    const stage =
      current instanceof WorkerStage && current.isUsable
        ? current
        : this.lifeCycle.replaceStage(
            (context) => new WorkerStage(context, this.engine.runtime, leave),
          );
    return stage.acquire(request, signal, (worker) =>
      this.cache.acquire(request, signal, reload, worker),
    );
  }
}
