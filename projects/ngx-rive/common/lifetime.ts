/** One try at a request. */
export interface Attempt<Value = true> {
  /** Aborts when the attempt fails or is replaced. Whatever it made should then be freed. */
  readonly signal: AbortSignal;
  /** False from the moment that the request changes, before `signal` aborts. It is read as a signal is. */
  isCurrent(): boolean;
  /** Publishes the result. To fail, reject. */
  succeed(value: Value): void;
}

/** Runs `free` when `signal` aborts, or at once if it has. */
export function onAbort(signal: AbortSignal, free: () => void): void {
  if (signal.aborted) {
    free();
  } else {
    signal.addEventListener('abort', free, { once: true });
  }
}

/** As `onAbort`, but only for as long as `life`, after which `signal` no longer holds `act`. */
export function onAbortWithin(life: AbortSignal, signal: AbortSignal, act: () => void): void {
  if (!signal.aborted) {
    listenUntil(signal, 'abort', act, life);
  } else if (!life.aborted) {
    act();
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
