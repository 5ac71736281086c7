import { inject, NgZone, Signal, untracked } from '@angular/core';
import type { BindingSet } from '../../binding/refs/binding-set';
import type { MachineInputs } from '../../binding/refs/machine-inputs';
import type { CanvasEvents } from '../../canvas/events';
import type { Settings } from '../../canvas/settings';
import { unknownName } from '../../engine/errors';
import { onAbort } from '../../engine/lifetime';
import type { Reporter } from '../../engine/reporter';
import { select, watch } from '../../engine/signals';
import { Binder, BindTarget } from '../binding/binder';
import type { CanvasServices } from '../binding/cells/cell-host';
import { inputFinder } from '../binding/input-finder';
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
  /** The images and fonts that the first frame waits for. */
  readonly loading = new Set<Promise<unknown>>();

  private readonly zone = inject(NgZone);
  private readonly services: CanvasServices;
  private readonly reportedFiles = new WeakSet<ParsedFile>();
  private binder?: Binder;
  /** The player that is bound, whether or not it is shown yet. */
  private attached?: Player;
  private frameIsQueued = false;

  constructor(
    private readonly context: DataContext,
    player: Signal<Player | null>,
    isAboutToRestart: () => boolean,
  ) {
    this.services = {
      reporter: context.reporter,
      assets: inject(AssetStore),
      requestFrame: () => this.queueFrame(),
      requestRepaint: () => this.attached?.requestFrame({ repaint: true }),
      delayFirstFrame: (work) => {
        const tracked = work.finally(() => this.loading.delete(tracked));
        this.loading.add(tracked);
      },
    };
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

  /** Binds a new player for as long as that lives, and makes the writes that were waiting. */
  attach(player: Player, target: Omit<BindTarget, 'rive'>): void {
    const { bindings, machineInputs, reporter, settings } = this.context;
    const { file, rive, signal } = player;
    const binder = this.binder ?? new Binder(file, bindings, this.services);
    this.binder = binder;
    this.attached = player;
    reporter.acceptProblemsUntil(signal);
    onAbort(signal, () => {
      this.attached = undefined;
      this.loading.clear();
      machineInputs.connect(null);
      binder.detach();
    });
    binder.attach({ ...target, rive }, settings().values);
    machineInputs.connect(inputFinder(rive, file, reporter));
    if (!this.reportedFiles.has(file)) {
      this.reportedFiles.add(file);
      file.assetErrors.forEach((error) => reporter.report('problem', error));
    }
    this.applyAssets(file);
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
      const changed = events.hasListeners('valuesChange') && binder?.takeChangedValues();
      if (changed) {
        queueMicrotask(() => events.emit('valuesChange', changed));
      }
    });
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
      const applied = replaceable.apply(assets).then((errors) => {
        errors.forEach((error) => reporter.report('problem', error));
        this.services.requestRepaint();
      });
      this.services.delayFirstFrame(applied);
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
        }),
      );
    }
  }
}
