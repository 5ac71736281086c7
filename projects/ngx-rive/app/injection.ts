import { isPlatformBrowser } from '@angular/common';
import {
  assertInInjectionContext,
  DestroyRef,
  inject,
  type Injector,
  PLATFORM_ID,
  runInInjectionContext,
} from '@angular/core';

/** Lets a function be called outside an injection context. */
export interface NgxRiveInjectorOptions {
  /** What the function starts is released with this injector. */
  injector?: Injector;
}

/** Runs `create` with the given injector, or else with the current one. */
export function withInjector<T>(
  caller: (...args: never[]) => unknown,
  options: NgxRiveInjectorOptions | undefined,
  create: () => T,
): T {
  if (options?.injector) {
    return runInInjectionContext(options.injector, create);
  }
  assertInInjectionContext(caller);
  return create();
}

/** False on the server and under a bare jsdom, where nothing may load. */
export function injectCanDraw(): boolean {
  return isPlatformBrowser(inject(PLATFORM_ID)) && typeof Path2D !== 'undefined';
}

/** A signal that aborts when the current injector or view is destroyed. */
export function injectLifetime(): AbortSignal {
  const life = new AbortController();
  inject(DestroyRef).onDestroy(() => life.abort());
  return life.signal;
}
