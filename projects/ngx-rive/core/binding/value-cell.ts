import { signal } from '@angular/core';
import { unknownName } from '../engine/name-errors';
import type { CellHost, Pollable } from './cell-host';
import type { SimpleKindName, SimpleValue } from './simple-values';

/** A native number, string, boolean, colour or enum, or a text run. */
export interface ValueHandle {
  value: SimpleValue;
  readonly values?: string[];
}

/** The shortest decimal that is the same 32-bit float, so that 0.1 reads back as 0.1. */
function shortestDecimal(float: number): number {
  for (let digits = 1; digits < 10 && !Number.isInteger(float); digits++) {
    const decimal = Number(float.toPrecision(digits));
    if (Math.fround(decimal) === float) {
      return decimal;
    }
  }
  return float;
}

/**
 * A loaded simple property. The runtime has no list of what a frame changed, so values are compared
 * after each frame, but only those that have been read: a ref that is only written costs nothing.
 */
export class ValueCell implements Pollable {
  /** An enum's values. */
  readonly choices?: readonly string[];
  private readonly version = signal(0);
  /** What readers last got. Undefined while there are none. */
  private seen?: SimpleValue;

  constructor(
    private readonly host: CellHost,
    private readonly handle: ValueHandle,
    private readonly kind: SimpleKindName,
    private readonly label: string,
    private readonly watched: Set<Pollable>,
  ) {
    this.choices = kind === 'enum' ? handle.values : undefined;
  }

  /** The value as the runtime holds it: cheap, and fit for comparing. */
  raw(): SimpleValue {
    return this.handle.value;
  }

  /** The value as the app sees it. */
  read(): SimpleValue {
    const raw = this.handle.value;
    return this.kind === 'color'
      ? (raw as number) >>> 0
      : this.kind === 'number'
        ? shortestDecimal(raw as number)
        : raw;
  }

  /** Reads it as a signal is read. */
  track(): SimpleValue | null {
    this.version();
    if (!this.host.alive) {
      return null;
    }
    if (this.seen === undefined) {
      this.watched.add(this);
      this.seen = this.handle.value;
    }
    return this.read();
  }

  /** Writes a value of the right type. */
  write(value: SimpleValue): void {
    const { host, choices } = this;
    if (choices && !choices.includes(value as string)) {
      host.reporter.warn(
        unknownName('unknown-enum-value', 'value', `${value}`, this.label, choices),
      );
    } else if (host.alive) {
      this.handle.value = this.kind === 'color' ? (value as number) | 0 : value;
      host.changed();
      if (this.seen !== undefined) {
        this.poll();
      }
    }
  }

  poll(): void {
    const value = this.handle.value;
    if (value !== this.seen && !Object.is(value, this.seen)) {
      this.seen = value;
      this.version.update((version) => version + 1);
    }
  }
}
