import type { Signal } from '@angular/core';
import { computed, onAbortWithin, sameEntries } from 'ngx-rive/common';

// How a stage and its page follow single settings, and more than one life.

/** Whether two values are equal all the way down. */
export function sameDeeply(a: unknown, b: unknown): boolean {
  return sameEntries(a, b, sameDeeply);
}

/** One key of an object's signal. It notifies only when `equal` sees a change. */
export function select<T, Key extends keyof T>(
  source: Signal<T>,
  key: Key,
  equal: (a: T[Key], b: T[Key]) => boolean = sameEntries,
): Signal<T[Key]> {
  return computed(() => source()[key], { equal });
}

/** A signal that aborts with the first of two. Neither holds on to it after that. */
export function eitherOf(one: AbortSignal, other: AbortSignal): AbortSignal {
  const either = new AbortController();
  for (const signal of [one, other]) {
    onAbortWithin(either.signal, signal, () => either.abort());
  }
  return either.signal;
}
