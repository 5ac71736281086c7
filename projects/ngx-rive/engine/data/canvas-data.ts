import type { Signal } from '@angular/core';
import {
  type CanvasEventMap,
  type Effects,
  NgxRiveError,
  onAbort,
  type Settings,
} from 'ngx-rive/common';
import { select, type StageContext } from 'ngx-rive/hosting';
import type { SlotListener } from '../files/asset-slot';
import { unknownName } from '../files/diagnose';
import { waitAtMost } from '../files/file-assets';
import type { ParsedFile } from '../files/parsed-file';
import type { Page } from '../page';
import type { Player } from '../playback/player';
import { ArtboardInputs } from './artboard-inputs';
import { Binder, type BindTarget } from './binder';
import { InstanceChoice } from './instance-choice';
import type { InstanceNode } from './instance-node';

/** The settings that are a canvas's data. */
type DataSettings = Pick<
  Settings,
  'shown' | 'values' | 'globals' | 'inputs' | 'textRuns' | 'assets' | 'file'
>;

/** Carries a canvas's data and assets to its player, and the file's changes back. */
export class CanvasData {
  /** The player that is bound, whether or not it is shown yet. */
  attachedPlayer?: Player;
  /** The images and fonts that the first frame waits for. */
  private readonly loading = new Set<Promise<unknown>>();
  private readonly choice: InstanceChoice;
  private binder?: Binder;
  private artboard?: ArtboardInputs;
  private frameIsQueued = false;

  /** @param isCurrent False while a new instance is due. */
  constructor(
    private readonly context: StageContext<DataSettings>,
    private readonly page: Pick<Page, 'followColor'>,
    effects: Effects,
    player: Signal<Player | null>,
    isCurrent: () => boolean,
  ) {
    const { settings, reporter, life } = context;
    this.choice = new InstanceChoice(settings, reporter, life);
    const data = (['values', 'globals', 'inputs', 'textRuns'] as const).map((name) =>
      select(settings, name, Object.is),
    );
    effects.watch(
      () => [this.choice.request(), this.hearsTriggers(), ...data.map((each) => each())],
      // Data that changes along with the file or the artboard is for the next one.
      () => (isCurrent() ? this.catchUp() : this.choice.current()),
    );
    const assets = select(settings, 'assets', Object.is);
    effects.watch(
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
  attach(player: Player, target: Omit<BindTarget, 'rive'>, saved?: string): void {
    const { file, rive, signal } = player;
    const binder = (this.binder ??= this.createBinder(file, saved));
    this.attachedPlayer = player;
    this.artboard = new ArtboardInputs(this.context, player, target.artboard, () => binder.shown);
    onAbort(signal, this.detach);
    binder.hearTriggers(this.hearsTriggers());
    const { values, globals } = this.context.settings();
    binder.setGlobalValues(globals);
    binder.attach({ ...target, rive }, values, this.choice.current());
    this.findInputs();
    this.applyAssets(file);
  }

  /** Writes whatever has changed in the canvas's inputs, without waiting for an effect. */
  catchUp(): void {
    const { values, globals } = this.context.settings();
    const choice = this.choice.current();
    this.binder?.hearTriggers(this.hearsTriggers());
    this.binder?.choose(choice, values);
    this.binder?.setValues(values);
    this.binder?.setGlobalValues(globals);
    this.context.host.guard(() => this.artboard?.write());
  }

  /** Fires each name as a trigger of the view model, or else as a state machine's input. */
  fire(names: readonly string[]): void {
    const { binder, artboard } = this;
    for (const name of names) {
      if (binder && artboard && !binder.fire(name) && !artboard.fire(name)) {
        this.context.reporter.report('hint', artboard.noSuchTrigger(name));
      }
    }
  }

  /** Lets go of the artboard, before it is freed. */
  readonly detach = (): void => {
    this.attachedPlayer = undefined;
    this.artboard = undefined;
    this.loading.clear();
    this.context.bindings.connectInputs(null);
    this.binder?.detach();
  };

  /** Looks the state machine inputs up again. They go when their state machine is stopped. */
  findInputs(): void {
    this.context.host.guard(() => this.artboard?.findInputs());
  }

  /** The values of the view model instances, for `attach` to give to new ones. */
  save(): string | undefined {
    return this.binder?.save();
  }

  /** Drops the view model instances, which otherwise pass from one player to the next. */
  release(): void {
    this.binder?.release();
    this.binder = undefined;
  }

  /** Lets go of the artboard and of the instances. */
  drop(): void {
    this.detach();
    this.release();
  }

  /** Tells the app what the file has changed. */
  poll(): void {
    const { host, events } = this.context;
    const binder = this.attachedPlayer && this.binder;
    binder?.poll(this.attachedPlayer?.time.isReplaying);
    const values =
      events.hasListeners('valuesChange') && host.guard(() => binder?.takeChangedValues());
    if (values) {
      this.emitSoon('valuesChange', values);
    }
    const inputs = events.hasListeners('inputsChange') && this.artboard?.takeChangedInputs();
    if (inputs) {
      this.emitSoon('inputsChange', inputs);
    }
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

  private createBinder(file: ParsedFile, saved: string | undefined): Binder {
    const { bindings, reporter, settings } = this.context;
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
    const binder = new Binder(
      file,
      bindings,
      {
        reporter,
        onAsset,
        ...file.suppliersThrough(settings().file?.config ?? {}),
        followColor: this.page.followColor,
        explainMisplaced: (key) => this.artboard?.misplaced(key, 'values') ?? null,
        onTrigger: (path) => this.emitSoon('riveTrigger', path),
        requestFrame: () => this.queueFrame(),
        drawSharedChange: (options) => this.attachedPlayer?.requestFrame(options),
        delayFirstFrame: (work) => this.delayFirstFrame(work),
      },
      saved,
    );
    reporter.acceptProblemsUntil(binder.life);
    file.onLost(() => this.drop(), binder.life);
    file.assets?.news.follow(onAsset, binder.life);
    const missing = file.assets?.missing().map(({ kind, name }) => `${kind} "${name}"`) ?? [];
    if (missing.length) {
      const message = `${file.label} does not hold its ${missing.join(', ')}, and plays without. Supply what is missing through "assets".`;
      reporter.report('warning', new NgxRiveError('invalid-asset', message), file.assets);
    }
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
      queueMicrotask(() => {
        this.frameIsQueued = false;
        this.attachedPlayer?.requestFrame();
        this.binder?.announceWrite();
      });
    }
  }
}
