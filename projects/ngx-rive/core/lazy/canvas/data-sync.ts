import { inject, NgZone, Signal, untracked } from '@angular/core';
import type { BindingSet } from '../../binding/refs/binding-set';
import type { MachineInputs } from '../../binding/refs/machine-inputs';
import type { CanvasEvents } from '../../canvas/events';
import type { Settings } from '../../canvas/settings';
import { AppCaller } from '../../engine/app-caller';
import { unknownName } from '../../engine/errors';
import { onAbort, waitAtMost } from '../../engine/lifetime';
import type { Reporter } from '../../engine/reporter';
import { select, watch } from '../../engine/signals';
import { Binder, BindTarget } from '../binding/binder';
import { inputFinder } from '../binding/input-finder';
import type { SlotListener } from '../files/asset-slot';
import { AssetStore } from '../files/asset-store';
import type { ParsedFile } from '../files/parsed-file';
import type { Player } from '../playback/player';

/** Where a canvas's data comes from, and where the file's changes go. */
export interface DataContext {
  readonly settings: Signal<Pick<Settings, 'values' | 'assets' | 'file'>>;
  readonly bindings: BindingSet;
  readonly machineInputs: MachineInputs;
  readonly events: CanvasEvents;
  readonly reporter: Reporter;
}

/** Carries a canvas's values and assets to its player, and the file's changes back. Needs an injection context. */
export class DataSync {
  private readonly zone = inject(NgZone);
  private readonly assetStore = inject(AssetStore);
  private readonly app = new AppCaller();
  /** The images and fonts that the first frame waits for. */
  private readonly loading = new Set<Promise<unknown>>();
  private binder?: Binder;
  /** The player that is bound, whether or not it is shown yet. */
  private attached?: Player;
  private frameIsQueued = false;

  constructor(
    private readonly context: DataContext,
    player: Signal<Player | null>,
    isAboutToRestart: () => boolean,
  ) {
    watch(select(context.settings, 'values', Object.is), (values) => {
      // Values that change along with the file or the artboard are for the next one.
      if (!isAboutToRestart()) {
        this.binder?.setValues(values);
      }
    });
    const assets = select(context.settings, 'assets', Object.is);
    watch(
      () => assets() && player(),
      (current) => current && this.applyAssets(current.file),
    );
  }

  /** Whether there are images or fonts that a first frame should wait for. */
  get isLoading(): boolean {
    return this.loading.size > 0;
  }

  /** Waits for those, but no longer than so many milliseconds. */
  waitForAssets(milliseconds: number): Promise<void> {
    return waitAtMost(milliseconds, Promise.all(this.loading));
  }

  /** Binds a player's artboard, and makes the writes that were waiting. */
  attach(player: Player, target: Omit<BindTarget, 'rive'>): void {
    const { file, rive, signal } = player;
    this.binder ??= this.createBinder(file);
    this.attached = player;
    onAbort(signal, this.detach);
    this.binder.attach({ ...target, rive }, this.context.settings().values);
    this.findInputs();
    this.applyAssets(file);
  }

  /** Lets go of the artboard, before it is freed. */
  readonly detach = (): void => {
    this.attached = undefined;
    this.loading.clear();
    this.context.machineInputs.connect(null);
    this.binder?.detach();
  };

  /** Looks the state machine inputs up again. They go when their state machine is stopped. */
  findInputs(): void {
    const { attached, context } = this;
    const isRunning = attached && !attached.rive.isStopped;
    context.machineInputs.connect(
      isRunning ? inputFinder(attached.rive, attached.file, context.reporter) : null,
    );
  }

  /** Drops the view model instances, which otherwise pass from one player to the next. */
  release(): void {
    this.binder?.release();
    this.binder = undefined;
  }

  /** Tells the app what the file has changed. */
  poll(): void {
    const { events } = this.context;
    const binder = this.attached && this.binder;
    untracked(() => {
      binder?.poll();
      const changed =
        events.hasListeners('valuesChange') && this.app.guard(() => binder?.takeChangedValues());
      if (changed) {
        queueMicrotask(() => events.emit('valuesChange', changed));
      }
    });
  }

  private createBinder(file: ParsedFile): Binder {
    const { bindings, reporter, settings } = this.context;
    const onAsset: SlotListener = (slot, error) => {
      if (error) {
        reporter.report('problem', error, slot);
      } else {
        reporter.clear(slot);
        // The artboard does not count a new asset as a change.
        this.attached?.requestFrame({ repaint: true });
        this.queueFrame();
      }
    };
    const binder = new Binder(file, bindings, {
      reporter,
      onAsset,
      app: this.app,
      zone: this.zone,
      acquireAsset: this.assetStore.through(file.runtime, settings().file?.config ?? {}),
      requestFrame: () => this.queueFrame(),
      drawSharedChange: (options) => this.attached?.requestFrame(options),
      delayFirstFrame: (work) => this.delayFirstFrame(work),
    });
    reporter.acceptProblemsUntil(binder.life);
    file.assets?.news.follow(onAsset, binder.life);
    return binder;
  }

  private delayFirstFrame(work: Promise<unknown>): void {
    const tracked = work.finally(() => this.loading.delete(tracked));
    this.loading.add(tracked);
  }

  private applyAssets(file: ParsedFile): void {
    const { reporter, settings } = this.context;
    const { assets, file: request } = settings();
    if (!assets) {
      return;
    }
    // A `riveFile` may be shared, and would show one canvas's assets on all of them.
    const replaceable = request?.riveFile ? undefined : file.assets;
    for (const name of Object.keys(assets).filter((each) => !replaceable?.has(each))) {
      const owner = replaceable ? file.label : 'a riveFile that "assets" could change (use "src")';
      const known = replaceable?.infos.map((asset) => asset.name) ?? [];
      reporter.report('hint', unknownName('unknown-asset', 'asset', name, owner, known));
    }
    if (replaceable) {
      this.delayFirstFrame(replaceable.apply(assets));
    }
  }

  // A thousand writes in one tick ask for one frame.
  private queueFrame(): void {
    if (!this.frameIsQueued) {
      this.frameIsQueued = true;
      this.zone.runOutsideAngular(() =>
        queueMicrotask(() => {
          this.frameIsQueued = false;
          this.attached?.requestFrame();
          this.binder?.announceWrite();
        }),
      );
    }
  }
}
