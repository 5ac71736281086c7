import type { ViewModelInstance } from '@rive-app/canvas';
import { onAbort } from 'ngx-rive/common';
import { onNestedReplaced } from '../native/instances';

/** A canvas that was woken for nothing is at rest again within so many frames. */
const FRAMES_TO_REST = 3;

/** For each instance, the canvases that hold it. */
const holders = new WeakMap<ViewModelInstance, Sharing[]>();

/** An instance as one canvas has it. */
export interface Holding {
  /** The property of this name, if the canvas has loaded it. */
  loaded(name: string): unknown;
  /** The nested instance of this name has been replaced. */
  forgetNested(name: string): void;
}

/** What one canvas offers to those that share its instances. */
export interface Sharer {
  readonly life: AbortSignal;
  holdingOf(instance: ViewModelInstance): Holding | undefined;
  /** Takes up a change that another canvas made, and draws it. */
  refresh(options: { repaint: boolean }): void;
}

/** Links canvases that hold the same view model instance, since a change wakes only the one that made it. */
export class Sharing {
  private readonly peers = new Set<Sharing>();
  private framesSinceWoken = FRAMES_TO_REST;
  /** The only way from an instance to its canvas. It is cut at the end, since the instance may live on. */
  private sharer?: Sharer;

  constructor(sharer: Sharer) {
    this.sharer = sharer;
    onAbort(sharer.life, () => {
      this.sharer = undefined;
      this.peers.forEach((peer) => peer.peers.delete(this));
    });
  }

  /** An instance as each living canvas that holds it has it. */
  static holdingsOf(instance: ViewModelInstance): Holding[] {
    return holders.get(instance)!.flatMap(({ sharer }) => sharer?.holdingOf(instance) ?? []);
  }

  /** Whether another canvas holds one of its instances. */
  get isShared(): boolean {
    return this.peers.size > 0;
  }

  /** Notes that this canvas holds an instance. */
  hold(instance: ViewModelInstance): void {
    if (!holders.has(instance)) {
      onNestedReplaced(instance, (name) =>
        Sharing.holdingsOf(instance).forEach((holding) => holding.forgetNested(name)),
      );
    }
    const others = holders.get(instance)?.filter(({ sharer }) => sharer) ?? [];
    holders.set(instance, [...others, this]);
    for (const other of others) {
      this.peers.add(other);
      other.peers.add(this);
    }
  }

  /** Tells the others that something has changed. */
  announce(options: { repaint: boolean }): void {
    for (const peer of this.peers) {
      peer.framesSinceWoken = 0;
      peer.sharer?.refresh(options);
    }
  }

  /** Tells the others of a frame, unless they caused it: they would keep each other awake for ever. */
  announceFrame(): void {
    if (this.isShared && this.framesSinceWoken++ >= FRAMES_TO_REST) {
      this.announce({ repaint: false });
    }
  }
}
