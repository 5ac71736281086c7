import { DOCUMENT } from '@angular/common';
import { DestroyRef, inject, Injectable, NgZone, type Signal, signal } from '@angular/core';

/** A signal of `read(view)`, read again whenever the answer to `query(view)` changes. Needs an injection context. */
export function mediaSignal<T>(
  view: Window | null,
  fallback: T,
  query: (view: Window) => string,
  read: (view: Window, list: MediaQueryList) => T,
): Signal<T> {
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

/** The visitor's wish for less motion, with one listener for the whole app. */
@Injectable({ providedIn: 'root' })
export class MotionPreference {
  readonly reduced = mediaSignal(
    inject(DOCUMENT).defaultView,
    false,
    () => '(prefers-reduced-motion: reduce)',
    (_, list) => list.matches,
  );
}
