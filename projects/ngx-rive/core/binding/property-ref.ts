import { signal, untracked } from '@angular/core';
import { getActiveConsumer } from '@angular/core/primitives/signals';
import type { NgxRiveError } from '../engine/errors';

/** What the refs of one canvas share. */
export interface RefContext {
  /** Shows the binding that was last asked for, if that is still to do. */
  settle(): void;
  /** Says why a write changed nothing. */
  warn(error: NgxRiveError): void;
  /** Calls the app back: soon, inside the zone, and not after destroy. */
  notify(listener: () => void): void;
}

/**
 * Where a ref points: at a property of the loaded file, at nothing yet (`undefined`), or at nothing
 * because the file lacks the property or the canvas is gone (`null`).
 */
export type Target<T> = T | null | undefined;

/** A ref outlives files. It keeps writes until there is a property, then passes them on. */
export abstract class PropertyRef<Cell> {
  protected readonly cell = signal<Target<Cell>>(undefined);
  /** The same as `cell`, for writes, which must not track it. */
  protected target: Target<Cell>;
  private waiting: ((cell: Cell) => void)[] = [];
  /** An effect's last write. The effect will not run again for the next file, so this is redone. */
  private standing?: (cell: Cell) => void;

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
      this.standing = undefined;
    }
    this.cell.set((this.target = target));
    const writes = this.waiting;
    this.waiting = target === undefined && this.standing ? [this.standing] : [];
    if (target) {
      writes.forEach((write) => write(target));
    }
  }

  /** Makes a write that replaces all earlier ones. */
  protected replace(write: (cell: Cell) => void): void {
    this.context.settle();
    this.standing = getActiveConsumer() ? write : undefined;
    if (this.target === undefined) {
      this.waiting = [write];
    } else {
      this.perform(write);
    }
  }

  /** Makes a write that builds on earlier ones. */
  protected amend(write: (cell: Cell) => void): void {
    this.context.settle();
    if (this.target === undefined) {
      this.waiting.push(write);
    } else {
      this.perform(write);
    }
  }

  private perform(write: (cell: Cell) => void): void {
    const { target } = this;
    if (target) {
      untracked(() => write(target));
    }
  }
}
