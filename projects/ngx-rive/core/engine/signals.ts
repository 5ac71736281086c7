import {
  computed,
  effect,
  EffectCleanupRegisterFn,
  inject,
  InjectionToken,
  NgZone,
  Signal,
  untracked,
} from '@angular/core';

/** Makes an effect in the caller's injection context. */
export type MakeEffect = (run: (onCleanup: EffectCleanupRegisterFn) => void) => void;

/** Angular's `effect`. That needs an app, so a worker provides another. */
export const EFFECT = new InjectionToken<MakeEffect>('EFFECT', { factory: () => effect });

/** Whether two objects hold the same values, a missing key counting as `undefined`. */
export function sameEntries(a: unknown, b: unknown, same = Object.is): boolean {
  if (a === b || !a || !b || typeof a !== 'object' || typeof b !== 'object') {
    return Object.is(a, b);
  }
  const agrees = (key: string): boolean => same(a[key as keyof object], b[key as keyof object]);
  return Object.keys(a).every(agrees) && Object.keys(b).every(agrees);
}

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

/**
 * An effect in two steps: only `read` is tracked, and `act` runs outside the zone, so that what it
 * starts in the runtime causes no change detection. Needs an injection context.
 */
export function watch<T>(
  read: () => T,
  act: (value: T, onCleanup: EffectCleanupRegisterFn) => void,
): void {
  const zone = inject(NgZone);
  const outsideZone = (work: () => void): void => untracked(() => zone.runOutsideAngular(work));
  inject(EFFECT)((onCleanup) => {
    const value = read();
    outsideZone(() => act(value, (cleanUp) => onCleanup(() => outsideZone(cleanUp))));
  });
}
