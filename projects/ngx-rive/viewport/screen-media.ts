import { DOCUMENT } from '@angular/common';
import {
  computed,
  DestroyRef,
  inject,
  Injectable,
  Injector,
  NgZone,
  runInInjectionContext,
  type Signal,
  signal,
  untracked,
} from '@angular/core';
import { type NgxRiveInjectorOptions, withInjector } from 'ngx-rive/app';
import { getOrCreate } from 'ngx-rive/common';
import type { View } from './shared-observer';

/** A signal of `read(view)`, read again whenever the answer to `query(view)` changes. Needs an injection context. */
function mediaSignal<T>(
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

/** The screen's pixel ratio, clamped to 1–3, with one listener for each window. */
@Injectable({ providedIn: 'root' })
export class ScreenRatio {
  private readonly injector = inject(Injector);
  private readonly byView = new WeakMap<object, Signal<number>>();
  private readonly own = ratioSignal(inject(DOCUMENT).defaultView);

  /** A positive `custom` ratio as given, else that of the window: the app's, unless told otherwise. */
  read(custom: number | undefined, view: View = globalThis): number {
    if (custom && custom > 0 && custom < Infinity) {
      return custom;
    }
    const create = (): Signal<number> =>
      untracked(() => runInInjectionContext(this.injector, () => ratioSignal(view.window)));
    return view === globalThis ? this.own() : getOrCreate(this.byView, view, create)();
  }
}

function ratioSignal(screen: Window | null): Signal<number> {
  return mediaSignal(
    screen,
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
    inject(DOCUMENT).defaultView,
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
  const screen = withInjector(devicePixelRatio, options, () => inject(ScreenRatio));
  return computed(() => screen.read(typeof custom === 'function' ? custom() : custom));
}

/** Whether the visitor asks for less motion, live. False on the server. */
export function prefersReducedMotion(options?: NgxRiveInjectorOptions): Signal<boolean> {
  return withInjector(prefersReducedMotion, options, () => inject(MotionPreference).reduced);
}
