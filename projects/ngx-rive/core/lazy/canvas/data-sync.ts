import { inject, NgZone, Signal, untracked } from '@angular/core';
import type { BindingSet } from '../../binding/refs/binding-set';
import type { CanvasEventMap, CanvasEvents } from '../../canvas/events';
import type { Settings } from '../../canvas/settings';
import { AppCaller } from '../../engine/app-caller';
import { unknownName } from '../../engine/errors';
import { onAbort, waitAtMost } from '../../engine/lifetime';
import { select, watch } from '../../engine/signals';
import { Binder, BindTarget } from '../binding/binder';
import type { InstanceNode } from '../binding/cells/instance-node';
import type { SlotListener } from '../files/asset-slot';
import { AssetStore } from '../files/asset-store';
import type { ParsedFile } from '../files/parsed-file';
import type { Player } from '../playback/player';
import { InstanceChoice } from './instance-choice';
import type { Page } from './page';
import { PartsContext, PartsSync } from './parts-sync';

/** Where a canvas's data comes from, and where the file's changes go. */
export interface DataContext extends PartsContext {
  readonly page: Pick<Page, 'themeColors'>;
  readonly settings: Signal<
    Pick<Settings, 'shown' | 'values' | 'inputs' | 'textRuns' | 'assets' | 'file'>
  >;
  readonly bindings: BindingSet;
  readonly events: CanvasEvents;
}

/** Carries a canvas's data and assets to its player, and the file's changes back. Needs an injection context. */
export class DataSync {
  /** The player that is bound, whether or not it is shown yet. */
  attachedPlayer?: Player;
  private readonly zone = inject(NgZone);
  private readonly assetStore = inject(AssetStore);
  private readonly app = new AppCaller();
  /** The images and fonts that the first frame waits for. */
  private readonly loading = new Set<Promise<unknown>>();
  private readonly choice: InstanceChoice;
  private binder?: Binder;
  private parts?: PartsSync;
  private frameIsQueued = false;

  constructor(
    private readonly context: DataContext,
    player: Signal<Player | null>,
    isAboutToRestart: () => boolean,
  ) {
    this.choice = new InstanceChoice(context.settings, context.reporter);
    const data = (['values', 'inputs', 'textRuns'] as const).map((name) =>
      select(context.settings, name, Object.is),
    );
    watch(
      () => [this.choice.request(), this.hearsTriggers(), ...data.map((each) => each())],
      // Data that changes along with the file or the artboard is for the next one.
      () => (isAboutToRestart() ? this.choice.current() : this.catchUp()),
    );
    const assets = select(context.settings, 'assets', Object.is);
    watch(
      () => assets() && player(),
      (current) => current && this.applyAssets(current.file),
    );
  }

  /** The view model instance that the artboard is bound to. */
  get shown(): InstanceNode | null {
    return this.binder?.shown ?? null;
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
    const binder = (this.binder ??= this.createBinder(file));
    this.attachedPlayer = player;
    this.parts = new PartsSync(this.context, player, target.artboard, () => binder.shown);
    onAbort(signal, this.detach);
    binder.hearTriggers(this.hearsTriggers());
    binder.attach({ ...target, rive }, this.context.settings().values, this.choice.current());
    this.findInputs();
    this.applyAssets(file);
  }

  /** Writes whatever has changed in the canvas's inputs, without waiting for an effect. */
  catchUp(): void {
    const { values } = this.context.settings();
    const choice = this.choice.current();
    this.binder?.hearTriggers(this.hearsTriggers());
    this.binder?.choose(choice, values);
    this.binder?.setValues(values);
    this.app.guard(() => this.parts?.write());
  }

  /** Fires each name as a trigger of the view model, or else as a state machine's input. */
  fire(names: readonly string[]): void {
    const { binder, parts } = this;
    for (const name of names) {
      if (binder && parts && !binder.fire(name) && !parts.fire(name)) {
        this.context.reporter.report('hint', parts.noSuchTrigger(name));
      }
    }
  }

  /** Lets go of the artboard, before it is freed. */
  readonly detach = (): void => {
    this.attachedPlayer = undefined;
    this.parts = undefined;
    this.loading.clear();
    this.context.machineInputs.connect(null);
    this.binder?.detach();
  };

  /** Looks the state machine inputs up again. They go when their state machine is stopped. */
  findInputs(): void {
    this.app.guard(() => this.parts?.findInputs());
  }

  /** Drops the view model instances, which otherwise pass from one player to the next. */
  release(): void {
    this.binder?.release();
    this.binder = undefined;
  }

  /** Tells the app what the file has changed. */
  poll(): void {
    const { events } = this.context;
    const binder = this.attachedPlayer && this.binder;
    untracked(() => {
      binder?.poll(this.attachedPlayer?.time.isReplaying);
      const values =
        events.hasListeners('valuesChange') && this.app.guard(() => binder?.takeChangedValues());
      if (values) {
        this.emitSoon('valuesChange', values);
      }
      const inputs = events.hasListeners('inputsChange') && this.parts?.takeChangedInputs();
      if (inputs) {
        this.emitSoon('inputsChange', inputs);
      }
    });
  }

  private hearsTriggers(): boolean {
    return this.context.events.hasListeners('riveTrigger');
  }

  // It waits until the frame is over. By then, the canvas may stand for another row.
  private emitSoon<Name extends keyof CanvasEventMap>(
    name: Name,
    value: CanvasEventMap[Name],
  ): void {
    const { binder } = this;
    queueMicrotask(() => binder === this.binder && this.context.events.emit(name, value));
  }

  private createBinder(file: ParsedFile): Binder {
    const { page, bindings, reporter, settings } = this.context;
    const onAsset: SlotListener = (slot, error) => {
      if (error) {
        reporter.report('problem', error, slot);
      } else {
        reporter.clear(slot);
        // The artboard does not count a new asset as a change.
        this.attachedPlayer?.requestFrame({ repaint: true });
        this.queueFrame();
      }
    };
    const binder = new Binder(file, bindings, {
      reporter,
      onAsset,
      app: this.app,
      zone: this.zone,
      acquireAsset: this.assetStore.through(file.runtime, settings().file?.config ?? {}),
      themeColors: page.themeColors,
      explainMisplaced: (key) => this.parts?.misplaced(key, 'values') ?? null,
      onTrigger: (path) => this.emitSoon('riveTrigger', path),
      requestFrame: () => this.queueFrame(),
      drawSharedChange: (options) => this.attachedPlayer?.requestFrame(options),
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
          this.attachedPlayer?.requestFrame();
          this.binder?.announceWrite();
        }),
      );
    }
  }
}
