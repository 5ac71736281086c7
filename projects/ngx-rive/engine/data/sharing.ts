import type { ViewModelInstance } from '@rive-app/canvas';
import { getOrCreate, onAbort } from 'ngx-rive/common';

/** A canvas that was woken for nothing is at rest again within so many frames. */
const FRAMES_TO_REST = 3;

/** For each instance, the canvases that hold it. */
const holders = new WeakMap<ViewModelInstance, Sharing[]>();

/** What one canvas offers to those that share its instances. */
export interface Sharer {
  readonly life: AbortSignal;
  /** Takes up a change that another canvas made, and draws it. */
  refresh(options: { repaint: boolean }): void;
}

/** Links canvases that hold the same view model instance, since a change wakes only the one that made it. */
export class Sharing {
  private readonly peers = new Set<Sharing>();
  private framesSinceWoken = FRAMES_TO_REST;

  constructor(private readonly sharer: Sharer) {
    onAbort(sharer.life, () => this.peers.forEach((peer) => peer.peers.delete(this)));
  }

  /** Whether another canvas holds one of its instances. */
  get isShared(): boolean {
    return this.peers.size > 0;
  }

  /** Notes that this canvas holds an instance. */
  hold(instance: ViewModelInstance): void {
    const others = getOrCreate(holders, instance, () => []).filter(
      ({ sharer }) => !sharer.life.aborted,
    );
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
      peer.sharer.refresh(options);
    }
  }

  /** Tells the others of a frame, unless they caused it: they would keep each other awake for ever. */
  announceFrame(): void {
    if (this.isShared && this.framesSinceWoken++ >= FRAMES_TO_REST) {
      this.announce({ repaint: false });
    }
  }
}
