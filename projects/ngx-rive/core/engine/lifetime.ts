/** Runs `free` when `signal` aborts, or at once if it has. */
export function onAbort(signal: AbortSignal, free: () => void): void {
  if (signal.aborted) {
    free();
  } else {
    signal.addEventListener('abort', free, { once: true });
  }
}
