import { signal } from '@angular/core';
import type { SimpleKindName, SimpleValue } from '../../../binding/refs/simple-values';
import type { ValueTarget } from '../../../binding/refs/targets';
import { unknownName } from '../../../engine/errors';
import type { CellHost, Pollable } from './cell-host';

/** A native number, string, boolean, colour or enum, or a text run. */
export interface ValueHandle {
  value: SimpleValue;
  readonly values?: string[];
}

/** The shortest decimal that is the same 32-bit float, so that 0.1 reads back as 0.1. */
export function shortestDecimal(float: number): number {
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
export class ValueCell implements ValueTarget, Pollable {
  readonly choices?: readonly string[];
  private readonly version = signal(0);
  /** What readers last got. Undefined while there are none. */
  private seen?: SimpleValue;

  constructor(
    protected readonly host: CellHost,
    private readonly handle: ValueHandle,
    readonly kind: SimpleKindName,
    private readonly label: string,
    private readonly watched: Set<Pollable>,
  ) {
    this.choices = kind === 'enum' ? handle.values : undefined;
  }

  /** The value as the runtime holds it: cheap, and fit for comparing. */
  raw(): SimpleValue {
    return this.handle.value;
  }

  read(): SimpleValue {
    const raw = this.handle.value;
    if (typeof raw !== 'number') {
      return raw;
    }
    return this.kind === 'color' ? raw >>> 0 : shortestDecimal(raw);
  }

  track(): SimpleValue | null {
    this.version();
    if (this.host.life.aborted) {
      return null;
    }
    if (this.seen === undefined) {
      this.watched.add(this);
      this.seen = this.handle.value;
    }
    return this.read();
  }

  write(value: SimpleValue): void {
    const { host, choices } = this;
    if (choices && !choices.includes(value as string)) {
      host.reporter.report(
        'warning',
        unknownName('unknown-enum-value', 'value', `${value}`, this.label, choices),
      );
    } else if (!host.life.aborted) {
      this.handle.value = this.kind === 'color' ? (value as number) | 0 : value;
      host.requestFrame();
      if (this.seen !== undefined) {
        this.poll();
      }
    }
  }

  poll(): void {
    const value = this.handle.value;
    if (!Object.is(value, this.seen)) {
      this.seen = value;
      this.version.update((version) => version + 1);
    }
  }
}
