import { DOCUMENT } from '@angular/common';
import { computed, DestroyRef, inject, Injectable, NgZone, Signal, signal } from '@angular/core';
import { NgxRiveInjectorOptions, withInjector } from '../engine/injection';

/** A signal of `read(view)`, read again whenever the answer to `query(view)` changes. */
function mediaSignal<T>(
  fallback: T,
  query: (view: Window) => string,
  read: (view: Window, list: MediaQueryList) => T,
): Signal<T> {
  const view = inject(DOCUMENT).defaultView;
  const value = signal(fallback);
  let list: MediaQueryList | undefined;
  const stop = (): void => list?.removeEventListener('change', follow);
  const follow = (): void => {
    stop();
    list = view!.matchMedia(query(view!));
    list.addEventListener('change', follow);
    value.set(read(view!, list));
  };
  if (typeof view?.matchMedia === 'function') {
    inject(NgZone).runOutsideAngular(follow);
    inject(DestroyRef).onDestroy(stop);
  }
  return value.asReadonly();
}

/** The screen's pixel ratio, clamped to 1–3, with one listener for the whole app. */
@Injectable({ providedIn: 'root' })
export class ScreenRatio {
  readonly value = mediaSignal(
    1,
    // A query can only tell that the ratio has stopped being what it was, so each is used once.
    (view) => `(resolution: ${view.devicePixelRatio}dppx)`,
    (view) => Math.min(Math.max(view.devicePixelRatio || 1, 1), 3),
  );
}

/** The visitor's wish for less motion, with one listener for the whole app. */
@Injectable({ providedIn: 'root' })
export class MotionPreference {
  readonly reduced = mediaSignal(
    false,
    () => '(prefers-reduced-motion: reduce)',
    (_, list) => list.matches,
  );
}

/** The screen's pixel ratio, clamped to 1–3, or a positive `custom` one as given. 1 on the server. */
export function devicePixelRatio(
  custom?: number | Signal<number | undefined>,
  options?: NgxRiveInjectorOptions,
): Signal<number> {
  const screen = withInjector(devicePixelRatio, options, () => inject(ScreenRatio).value);
  return computed(() => {
    const ratio = typeof custom === 'function' ? custom() : custom;
    return ratio && ratio > 0 && ratio < Infinity ? ratio : screen();
  });
}

/** Whether the visitor asks for less motion, live. False on the server. */
export function prefersReducedMotion(options?: NgxRiveInjectorOptions): Signal<boolean> {
  return withInjector(prefersReducedMotion, options, () => inject(MotionPreference).reduced);
}
