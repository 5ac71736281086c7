import { DestroyRef, inject } from '@angular/core';

/** Runs `free` when `signal` aborts, or at once if it has. */
export function onAbort(signal: AbortSignal, free: () => void): void {
  if (signal.aborted) {
    free();
  } else {
    signal.addEventListener('abort', free, { once: true });
  }
}

/** A signal that aborts when the current injector or view is destroyed. */
export function injectLifetime(): AbortSignal {
  const life = new AbortController();
  inject(DestroyRef).onDestroy(() => life.abort());
  return life.signal;
}
