import { computed, type Signal } from '@angular/core';
import type { NgxRiveCuesParams, NgxRiveCueTarget } from './params';

/** Gives a new writer whenever the target is another one. */
export function writerFor<Value>(
  given: NgxRiveCuesParams<Value>['target'],
  rest: Value | null,
): Signal<TargetWriter<Value> | null> {
  const target = computed(() => (typeof given === 'function' ? given() : given));
  return computed(() => {
    const current = target();
    return current ? new TargetWriter(current, rest) : null;
  });
}

/** Writes to one target, only when the value changes, and knows its resting value. */
export class TargetWriter<Value> {
  private written: Value | null = null;

  constructor(
    private readonly target: NgxRiveCueTarget<Value>,
    private rest: Value | null,
  ) {}

  /** Writes `value`, or the resting value for null. `fallbackRest` is asked at most once. */
  write(value: Value | null, fallbackRest: () => Value | null): void {
    if (value !== null) this.rest ??= (this.target.value?.() as Value | null) ?? fallbackRest();
    const next = value ?? this.rest;
    if (next === null || Object.is(next, this.written)) return;
    this.written = next;
    this.target.setValue(next);
  }
}
