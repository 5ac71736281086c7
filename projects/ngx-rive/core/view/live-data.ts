import { effect, inject, NgZone, Signal, signal, untracked } from '@angular/core';
import { Binder, BindTarget } from '../binding/binder';
import type { BindingServices } from '../binding/cell-host';
import type { NgxRiveError } from '../engine/errors';
import { onAbort } from '../engine/lifetime';
import { Reporter } from '../engine/reporter';
import { AssetStore } from '../files/asset-store';
import type { ParsedFile } from '../files/parsed-file';
import { inputFinder } from '../playback/input-finder';
import type { Player } from '../playback/player';
import type { CanvasState } from './canvas-state';
import { LiveAssets } from './live-assets';
import { channelOf } from './outputs';

/** Carries a canvas's data to its player, and the file's changes back. Needs an injection context. */
export class LiveData {
  /** An asset or a name that failed, and that the canvas plays without. */
  readonly problem = signal<NgxRiveError | null>(null);
  /** What the first frame waits for. */
  readonly waits = new Set<Promise<unknown>>();

  private readonly zone = inject(NgZone);
  private readonly services: BindingServices = {
    reporter: inject(Reporter),
    assets: inject(AssetStore),
    changed: () => this.queueDraw(),
    problem: (error) => this.report(error),
    assetShown: () => this.attached?.frames.invalidate(true),
    waitFor: (work) => {
      const tracked = work.finally(() => this.waits.delete(tracked));
      this.waits.add(tracked);
    },
  };
  private readonly assets: LiveAssets;
  private binder?: Binder;
  /** The player that is bound, whether or not the app has been given it yet. */
  private attached?: Player;
  private drawQueued = false;

  constructor(
    private readonly state: CanvasState,
    player: Signal<Player | null>,
    isStartingOver: () => boolean,
  ) {
    this.assets = new LiveAssets(state, player, this.services);
    // Values that change along with the file or the artboard are for the next one.
    effect(() => {
      const values = state.inputs.values();
      untracked(
        () => isStartingOver() || this.zone.runOutsideAngular(() => this.binder?.setValues(values)),
      );
    });
  }

  /** The file whose view model instances it holds. */
  get file(): ParsedFile | undefined {
    return this.binder?.file;
  }

  /** Binds a new player for as long as that lives, and makes the writes that were waiting. */
  attach(player: Player, target: Omit<BindTarget, 'rive'>): void {
    const { bindings, machineInputs, inputs } = this.state;
    const binder = (this.binder ??= new Binder(player.file, bindings, this.services));
    this.attached = player;
    onAbort(player.signal, () => {
      this.attached = undefined;
      this.problem.set(null);
      this.waits.clear();
      machineInputs.connect(null);
      binder.detach();
    });
    binder.attach({ ...target, rive: player.rive }, inputs.values());
    machineInputs.connect(inputFinder(player, this.services.reporter));
    this.assets.start(player.file);
  }

  /** Drops the view model instances, which otherwise pass from one player to the next. */
  release(): void {
    this.binder?.release();
    this.binder = undefined;
  }

  /** Tells the app what the file has changed. */
  poll(): void {
    const binder = this.attached && this.binder;
    untracked(() => {
      binder?.poll();
      const channel = channelOf(this.state.inputs.valuesChange);
      const changed = channel.heard() && binder?.takeChangedValues();
      if (changed) {
        channel.emitSoon(changed);
      }
    });
  }

  // A thousand writes in one tick ask for one frame.
  private queueDraw(): void {
    if (!this.drawQueued) {
      this.drawQueued = true;
      this.zone.runOutsideAngular(() =>
        queueMicrotask(() => {
          this.drawQueued = false;
          this.attached?.frames.invalidate();
        }),
      );
    }
  }

  // Not at once: a name can fail inside a `computed`, or in the middle of a template.
  private report(error: NgxRiveError): void {
    queueMicrotask(() => {
      if (this.attached) {
        this.problem.set(error);
        this.state.report(error);
      }
    });
  }
}
