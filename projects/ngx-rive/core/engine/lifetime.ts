import { DestroyRef, inject } from '@angular/core';

/** Runs `free` when `signal` aborts, or at once if it has. */
export function onAbort(signal: AbortSignal, free: () => void): void {
  if (signal.aborted) {
    free();
  } else {
    signal.addEventListener('abort', free, { once: true });
  }
}

/** Listens until `signal` aborts. The native option refuses a signal of another realm, as under Vitest. */
export function listenUntil(
  target: EventTarget,
  type: string,
  listener: EventListener,
  signal: AbortSignal,
  options?: AddEventListenerOptions,
): void {
  target.addEventListener(type, listener, options);
  onAbort(signal, () => target.removeEventListener(type, listener, options));
}

/** A signal that aborts when the current injector or view is destroyed. */
export function injectLifetime(): AbortSignal {
  const life = new AbortController();
  inject(DestroyRef).onDestroy(() => life.abort());
  return life.signal;
}

/** The same as `injectLifetime`, but undefined outside an injection context. */
export function callerLifetime(): AbortSignal | undefined {
  try {
    return injectLifetime();
  } catch {
    // Angular has no way to ask, other than to try.
    return undefined;
  }
}

/** Resolves when `signal` aborts. */
export function whenAborted(signal: AbortSignal): Promise<void> {
  return new Promise((resolve) => onAbort(signal, () => resolve()));
}

/** Waits for `work`, but no longer than so many milliseconds. Call it outside the zone. */
export async function waitAtMost(milliseconds: number, work: Promise<unknown>): Promise<void> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  try {
    await Promise.race([work, new Promise((done) => (timer = setTimeout(done, milliseconds)))]);
  } finally {
    clearTimeout(timer);
  }
}
