import {
  computed,
  DestroyRef,
  effect,
  EnvironmentInjector,
  inject,
  NgZone,
  Signal,
  signal,
  untracked,
} from '@angular/core';
import { BindingSet } from '../binding/binding-set';
import { NgxRiveError, toRiveError } from '../engine/errors';
import { injectCanDraw } from '../engine/platform';
import { Reporter } from '../engine/reporter';
import type { FileRequest } from '../files/file-request';
import { FileResource, FileStatus } from '../files/file-resource';
import { MachineInputs } from '../playback/machine-inputs';
import type { NgxRiveElement } from '../viewport/container-size';
import { NearnessObserver } from '../viewport/intersection-observer';
import { readOptions } from './input-defaults';
import { channelOf } from './outputs';
import type { NgxRiveBase } from './rive-base';
import type { Stage } from './stage';
import { loadStage } from './stage-loader';

/** The inputs that can give the file, the strongest first. */
export const SOURCE_INPUTS = ['riveFile', 'buffer', 'src'] as const;

/** The directive's inputs. */
export type CanvasInputs = NgxRiveBase & { readonly container: Signal<NgxRiveElement> };

/**
 * All that a canvas needs before there is a runtime: its file request, and what the app has asked of
 * it so far. The rest, the stage, is downloaded beside the runtime. Needs an injection context.
 */
export class CanvasState {
  readonly bindings: BindingSet;
  readonly machineInputs = new MachineInputs();
  readonly resource: FileResource;
  readonly stage = signal<Stage | null>(null);
  /** The source input that was set last. */
  readonly latestSource = signal<(typeof SOURCE_INPUTS)[number]>('src');
  /** The last of `play()`, `pause()` and a change of `paused`. It wins over `autoplay`. */
  readonly playCommand = signal<boolean | undefined>(undefined);
  /** Counts the requests to start the instance over, and those that drop its data too. */
  readonly restarts = signal({ instance: 0, data: 0 });

  private readonly reporter = inject(Reporter);
  private readonly zone = inject(NgZone);
  private readonly injector = inject(EnvironmentInjector);
  private readonly destroyed = signal(false);
  private readonly near = signal(false);
  private readonly stageError = signal<NgxRiveError | null>(null);
  private readonly failure = computed(
    () => this.resource.error() ?? this.stageError() ?? this.stage()?.failure() ?? null,
  );

  readonly rive = computed(() => this.stage()?.rive() ?? null);
  readonly error = computed(() => this.failure() ?? this.stage()?.data.problem() ?? null);
  readonly status = computed<FileStatus>(() => {
    if (this.resource.status() === 'idle') {
      return 'idle';
    }
    return this.failure() ? 'failed' : this.rive() ? 'success' : 'loading';
  });

  constructor(
    readonly inputs: CanvasInputs,
    readonly canvas: HTMLCanvasElement,
  ) {
    const canDraw = injectCanDraw();
    this.bindings = new BindingSet(
      // With no browser to parse colours, a good one would be refused too.
      (error) => canDraw && this.reporter.warn(error),
      (listener) => queueMicrotask(() => inputs.app.call(listener)),
    );
    this.resource = new FileResource(
      () => (this.destroyed() || this.waitsUntilNear() ? null : this.request()),
      (error) => this.report(error),
    );
    if (canDraw) {
      this.startWhenWanted();
    }
    inject(DestroyRef).onDestroy(() =>
      untracked(() => {
        this.destroyed.set(true);
        this.stage()?.destroy();
        this.bindings.detach(null);
      }),
    );
  }

  /** Tells the app of a failure, or else the console. */
  report(error: NgxRiveError): void {
    const channel = channelOf(this.inputs.riveLoadError);
    if (untracked(() => channel.heard())) {
      channel.emit(error);
    } else {
      this.reporter.error(error);
    }
  }

  /** Plays or pauses: at once if there is an instance, and otherwise when there is one. */
  setPlaying(playing: boolean): void {
    untracked(() => {
      this.playCommand.set(playing);
      this.stage()?.playback.obey();
    });
  }

  /** Starts the instance over, and with `'data'` its view model instances too. */
  restart(what: 'instance' | 'data'): void {
    untracked(() => {
      if (this.stage()) {
        this.restarts.update((counts) => ({ ...counts, [what]: counts[what] + 1 }));
      }
    });
  }

  /** The picture, once a load in progress is over. */
  async snapshot(type: string | undefined): Promise<Blob> {
    return (await loadStage()).takeSnapshot(this, this.injector, type);
  }

  /** Loads the file afresh. */
  reload(): void {
    untracked(() => this.stageError.set(null));
    this.resource.reload();
  }

  /** Whether it does nothing while far from the viewport. */
  isLazy(): boolean {
    const { loading, priority, defaults } = this.inputs;
    return (loading() ?? defaults.loading) === 'lazy' && !priority();
  }

  private waitsUntilNear(): boolean {
    return this.isLazy() && !this.near();
  }

  private request(): FileRequest | null {
    const { inputs } = this;
    const name = [this.latestSource(), ...SOURCE_INPUTS].find((each) => inputs[each]());
    if (!name || name === 'riveFile') {
      return name ? { riveFile: inputs.riveFile()! } : null;
    }
    const options = readOptions(inputs);
    return {
      source: inputs[name]()!,
      assetLoader: inputs.assetLoader() ?? inputs.defaults.assetLoader,
      enableRiveAssetCDN: inputs.enableRiveAssetCDN(),
      deferDecoding: options.deferDecoding,
      enableGPUCanvas: options.enableGPUCanvas,
      assets: inputs.assets() ? inputs.assets : undefined,
    };
  }

  private startWhenWanted(): void {
    const nearness = inject(NearnessObserver);
    const wanted = computed(() => this.resource.status() !== 'idle' && !this.stageError());

    effect((onCleanup) => {
      if (this.waitsUntilNear()) {
        onCleanup(
          nearness.observe(this.canvas, (entry) => entry.isIntersecting && this.near.set(true)),
        );
      } else if (wanted() && !this.stage()) {
        let current = true;
        onCleanup(() => (current = false));
        this.zone.runOutsideAngular(() =>
          loadStage().then(
            ({ createStage }) => current && this.stage.set(createStage(this, this.injector)),
            (cause: unknown) => {
              if (current) {
                this.stageError.set(toRiveError(cause, 'runtime-load', 'Could not load ngx-rive'));
                this.report(this.stageError()!);
              }
            },
          ),
        );
      }
    });
  }
}
