import {
  assertInInjectionContext,
  inject,
  Injector,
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
  // The CLI runs this too, and `@angular/common` does not load without Angular's compiler.
  return inject(PLATFORM_ID) === 'browser' && typeof Path2D !== 'undefined';
}
