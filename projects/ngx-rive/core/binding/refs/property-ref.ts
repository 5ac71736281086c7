import { signal, untracked } from '@angular/core';
import { isCallerReactive } from '../../engine/signal-internals';
import type { Reporter } from '../../engine/reporter';
import type { Target } from './targets';

/** What the refs of one canvas share. */
export interface RefContext {
  readonly reporter: Reporter;
  /** Shows the binding that was last asked for, if that is still to do, so that a write reaches it. */
  showPending(): void;
  /** Calls a listener of the app's: soon, inside the zone, and not after destroy. */
  callApp(listener: () => void): void;
}

type Write<Cell> = (cell: Cell) => void;

/** A ref outlives files. It keeps writes until there is a property, then passes them on. */
export abstract class PropertyRef<Cell> {
  protected readonly cell = signal<Target<Cell>>(undefined);
  /** The same as `cell`, for writes, which must not track it. */
  protected target: Target<Cell>;
  private pendingWrites: Write<Cell>[] = [];
  /** An effect has no reason to run again for the next file, so its last write is repeated there. */
  private effectWrite?: Write<Cell>;

  constructor(
    protected readonly context: RefContext,
    protected readonly label: string,
  ) {}

  /** Points it elsewhere. Call it untracked. */
  attach(target: Target<Cell>): void {
    if (target === this.target) {
      return;
    }
    if (target && this.target) {
      this.effectWrite = undefined;
    }
    this.target = target;
    this.cell.set(target);
    const writes = this.pendingWrites;
    this.pendingWrites = target === undefined && this.effectWrite ? [this.effectWrite] : [];
    if (target) {
      writes.forEach((write) => write(target));
    }
  }

  /** Makes a write that replaces all earlier ones. */
  protected overwrite(write: Write<Cell>): void {
    this.context.showPending();
    this.effectWrite = isCallerReactive() ? write : undefined;
    if (this.target === undefined) {
      this.pendingWrites = [];
    }
    this.pass(write);
  }

  /** Makes a write that builds on earlier ones. */
  protected amend(write: Write<Cell>): void {
    this.context.showPending();
    this.pass(write);
  }

  private pass(write: Write<Cell>): void {
    const { target } = this;
    if (target) {
      untracked(() => write(target));
    } else if (target === undefined) {
      this.pendingWrites.push(write);
    }
  }
}
