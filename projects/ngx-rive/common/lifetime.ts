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
  target: Pick<EventTarget, 'addEventListener' | 'removeEventListener'>,
  type: string,
  listener: EventListener,
  signal: AbortSignal,
  options?: AddEventListenerOptions,
): void {
  target.addEventListener(type, listener, options);
  onAbort(signal, () => target.removeEventListener(type, listener, options));
}

/** Resolves when `signal` aborts. */
export function whenAborted(signal: AbortSignal): Promise<void> {
  return new Promise((resolve) => onAbort(signal, () => resolve()));
}

/** Waits for `work`, but no longer than so many milliseconds. */
export async function waitAtMost(milliseconds: number, work: Promise<unknown>): Promise<void> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  try {
    await Promise.race([work, new Promise((done) => (timer = setTimeout(done, milliseconds)))]);
  } finally {
    clearTimeout(timer);
  }
}
