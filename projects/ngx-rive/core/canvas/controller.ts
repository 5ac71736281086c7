import {
  computed,
  DestroyRef,
  EnvironmentInjector,
  inject,
  Signal,
  signal,
  untracked,
} from '@angular/core';
import { BindingSet } from '../binding/refs/binding-set';
import { MachineInputs } from '../binding/refs/machine-inputs';
import { Attempt, Attempts, FileStatus } from '../engine/attempts';
import { injectCanDraw } from '../engine/injection';
import { onAbort } from '../engine/lifetime';
import { Reporter } from '../engine/reporter';
import { sameEntries, watch } from '../engine/signals';
import { NgxRiveFileCache } from '../files/file-cache';
import type { FileRequest, LoadedFile } from '../files/file-request';
import type { AnyStage, CanvasContext } from '../lazy/canvas/any-stage';
import type { Subject } from '../lazy/canvas/requests';
import { audienceOf } from '../viewport/audience';
import type { CanvasEvents } from './events';
import { loadNearnessCode, loadStageCode, loadWorkerCode } from './lazy-code';
import type { NgxRiveSnapshotOptions, NgxRiveThread, PlayCommand, Settings } from './settings';

/** A file, and the thread that it is for. */
interface Load {
  readonly request: FileRequest;
  readonly thread: NgxRiveThread;
}

/**
 * Runs one canvas: settings and commands go in, and state and events come out. It holds the file,
 * and whatever the app has asked for so far. The stage, which draws, is downloaded beside the
 * runtime. Needs an injection context.
 */
export class CanvasController {
  private readonly injector = inject(EnvironmentInjector);
  private readonly cache = inject(NgxRiveFileCache);
  private readonly canDraw = injectCanDraw();
  private readonly reporter = new Reporter((error) => {
    const isHeard = this.events.hasListeners('riveLoadError');
    this.events.emit('riveLoadError', error);
    return isHeard;
  });
  /** A new stage starts from this. */
  private lastCommand: PlayCommand = 'follow-inputs';
  /** The names given to `fire()` that no instance has taken yet. */
  private readonly firings: string[] = [];
  private readonly destroyed = signal(false);
  private readonly hasBeenNear = signal(false);
  private readonly waitsUntilNear = computed(() => this.settings().lazy && !this.hasBeenNear());
  private readonly wantsWorker = computed(() => this.canDraw && this.settings().worker);
  /** A canvas that had to leave the worker stays out, until it is asked anew. */
  private readonly mayUseWorker = computed(() => signal(this.wantsWorker()));
  readonly thread = computed<NgxRiveThread>(() => (this.mayUseWorker()() ? 'worker' : 'main'));
  private readonly stage = signal<AnyStage | null>(null);
  private readonly isRunning = computed(() => !!this.stage()?.isRunning());
  private readonly request = computed(() => this.fileRequest(), { equal: sameEntries });
  private readonly file = new Attempts<Load, LoadedFile>(
    computed(() => this.request() && { request: this.request()!, thread: this.thread() }),
    this.reporter,
    { start: (load, attempt) => this.load(load, attempt) },
  );
  private readonly failure = computed(() => this.file.error() ?? this.stage()?.failure() ?? null);

  readonly bindings = new BindingSet(this.reporter);
  readonly machineInputs = new MachineInputs();
  readonly rive = computed(() => this.stage()?.rive() ?? null);
  readonly error = computed(() => this.failure() ?? this.reporter.problem());
  readonly contents = computed(() => this.file.value()?.contents() ?? null);
  readonly currentTime = computed(() => this.stage()?.time.currentTime() ?? 0);
  readonly duration = computed(() => this.stage()?.time.duration() ?? null);
  readonly isPlaying = computed(() => this.isRunning() && this.stage()?.playState() === 'playing');
  readonly status = computed<FileStatus>(() => {
    if (this.file.status() === 'idle') {
      return 'idle';
    }
    return this.failure() ? 'failed' : this.isRunning() ? 'success' : 'loading';
  });

  constructor(
    private readonly canvas: HTMLCanvasElement,
    private readonly settings: Signal<Settings>,
    private readonly events: CanvasEvents,
  ) {
    watch(
      () => ({
        waits: this.waitsUntilNear(),
        isMirrored: this.waitsUntilNear() && audienceOf(canvas).isWatching(),
      }),
      ({ waits, isMirrored }, onCleanup) => {
        if (isMirrored) {
          this.hasBeenNear.set(true);
        } else if (waits && this.canDraw) {
          const waiting = new AbortController();
          onCleanup(() => waiting.abort());
          void this.waitUntilNear(waiting.signal);
        }
      },
    );
    inject(DestroyRef).onDestroy(() =>
      untracked(() => {
        this.destroyed.set(true);
        this.stage()?.destroy();
        this.bindings.detach(null);
      }),
    );
  }

  /** Plays or pauses: at once if there is an instance, and otherwise when there is one. */
  ask(command: PlayCommand): void {
    this.lastCommand = command;
    untracked(() => this.stage()?.ask(command));
  }

  /** Starts the instance over. Without `keepData`, its view model instances start over too. */
  restart(options: { keepData: boolean }): void {
    untracked(() => this.stage()?.restart(options));
  }

  /** Starts over for other data. Nothing of the earlier state is shown or reported from now on. */
  recycle(): void {
    this.firings.length = 0;
    untracked(() => this.stage()?.recycle());
  }

  /** Fires a trigger: at once if there is an instance, and otherwise before the next one's first frame. */
  fire(name: string): void {
    untracked(() => {
      if (this.canDraw && !this.destroyed() && !this.failure()) {
        this.firings.push(String(name));
        this.stage()?.firePending();
      }
    });
  }

  /** Loads the file again, past every cache. */
  reload(): void {
    this.file.retry();
  }

  /** The picture, once a load in progress is over. */
  async snapshot(options: string | NgxRiveSnapshotOptions | undefined): Promise<Blob> {
    return (await this.loadCode()).takeSnapshot(this.asSubject(), options);
  }

  /** Moves time on, once there is an instance. */
  async advance(seconds: number): Promise<void> {
    if (this.canDraw) {
      await (await this.loadCode()).advance(this.asSubject(), seconds);
    }
  }

  private loadCode(): ReturnType<typeof loadWorkerCode | typeof loadStageCode> {
    return untracked(this.thread) === 'worker' ? loadWorkerCode() : loadStageCode();
  }

  private asSubject(): Subject {
    const { status, error, destroyed, injector, stage } = this;
    return { status, error, destroyed, injector, stage };
  }

  private async waitUntilNear(signal: AbortSignal): Promise<void> {
    const onNear = (): void => this.hasBeenNear.set(true);
    try {
      const { NearnessObserver } = await loadNearnessCode();
      if (!signal.aborted) {
        onAbort(signal, this.injector.get(NearnessObserver).whenAboutToShow(this.canvas, onNear));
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

  private async load({ request, thread }: Load, attempt: Attempt<LoadedFile>): Promise<void> {
    const { signal, isRetry, succeed } = attempt;
    if (thread === 'worker') {
      const stage = this.takeStage((await loadWorkerCode()).stageFor, signal);
      succeed(await stage.acquire(request, signal, isRetry));
      return;
    }
    const [file] = await Promise.all([
      this.cache.acquire(request, signal, isRetry),
      // It does not wait for the file, so that the canvas is measured while that downloads.
      loadStageCode().then(({ stageFor }) => this.takeStage(stageFor, signal)),
    ]);
    succeed(file);
  }

  private takeStage<Stage extends AnyStage>(
    stageFor: (
      context: CanvasContext,
      parent: EnvironmentInjector,
      current: AnyStage | null,
    ) => Stage,
    signal: AbortSignal,
  ): Stage {
    signal.throwIfAborted();
    const { canvas, settings, events, reporter, lastCommand, bindings, machineInputs } = this;
    const context = { canvas, settings, events, reporter, lastCommand, bindings, machineInputs };
    const leaveWorker = (): void => this.mayUseWorker().set(false);
    const stage = stageFor(
      { ...context, firings: this.firings, file: this.file.value, leaveWorker },
      this.injector,
      this.stage(),
    );
    this.stage.set(stage);
    return stage;
  }
}
