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
import type { FileRequest } from '../files/file-request';
import type { Subject } from '../lazy/canvas/requests';
import type { Stage } from '../lazy/canvas/stage';
import type { ParsedFile } from '../lazy/files/parsed-file';
import { audienceOf } from '../viewport/audience';
import type { CanvasEvents } from './events';
import { loadNearnessCode, loadStageCode } from './lazy-code';
import type { NgxRiveSnapshotOptions, PlayCommand, Settings } from './settings';

/**
 * Runs one canvas: settings and commands go in, and state and events come out. It holds the file,
 * and whatever the app has asked for so far. The `Stage`, which draws, is downloaded beside the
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
  private readonly stage = signal<Stage | null>(null);
  private readonly file = new Attempts<FileRequest, ParsedFile>(
    computed(() => this.fileRequest(), { equal: sameEntries }),
    this.reporter,
    { start: (request, attempt) => this.load(request, attempt) },
  );
  private readonly failure = computed(() => this.file.error() ?? this.stage()?.failure() ?? null);

  readonly bindings = new BindingSet(this.reporter);
  readonly machineInputs = new MachineInputs();
  readonly rive = computed(() => this.stage()?.rive() ?? null);
  readonly error = computed(() => this.failure() ?? this.reporter.problem());
  readonly contents = computed(() => this.file.value()?.contents() ?? null);
  readonly currentTime = computed(() => this.stage()?.time.currentTime() ?? 0);
  readonly duration = computed(() => this.stage()?.time.duration() ?? null);
  readonly isPlaying = computed(() => !!this.rive() && this.stage()?.playState() === 'playing');
  readonly status = computed<FileStatus>(() => {
    if (this.file.status() === 'idle') {
      return 'idle';
    }
    return this.failure() ? 'failed' : this.rive() ? 'success' : 'loading';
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
    return (await loadStageCode()).takeSnapshot(this.asSubject(), options);
  }

  /** Moves time on, once there is an instance. */
  async advance(seconds: number): Promise<void> {
    if (this.canDraw) {
      await (await loadStageCode()).advance(this.asSubject(), seconds);
    }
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

  private async load(
    request: FileRequest,
    { signal, isRetry, succeed }: Attempt<ParsedFile>,
  ): Promise<void> {
    const [file] = await Promise.all([
      this.cache.acquire(request, signal, isRetry),
      this.createStage(signal),
    ]);
    succeed(file);
  }

  // It does not wait for the file, so that the canvas is measured while that downloads.
  private async createStage(signal: AbortSignal): Promise<void> {
    const { createStage } = await loadStageCode();
    if (!signal.aborted && !this.stage()) {
      const { canvas, settings, events, reporter, lastCommand, bindings, machineInputs } = this;
      const context = { canvas, settings, events, reporter, lastCommand, bindings, machineInputs };
      this.stage.set(
        createStage({ ...context, firings: this.firings, file: this.file.value }, this.injector),
      );
    }
  }
}
