import { yieldToPage } from 'ngx-rive/hosting';

const SLICE_MILLISECONDS = 8;

declare const Zone: { root: { run<Result>(work: () => Result): Result } } | undefined;

/** In Angular's zone, each slice would check the whole app. There is no injector to ask for NgZone. */
export function outsideZones<Result>(work: () => Result): Result {
  return typeof Zone === 'undefined' ? work() : Zone.root.run(work);
}

/** Runs a generator to its end, and lets the browser draw and hear input in between. */
export async function runInSlices<Result>(
  work: Generator<void, Result>,
  signal: AbortSignal | undefined,
): Promise<Result> {
  for (;;) {
    signal?.throwIfAborted();
    const deadline = performance.now() + SLICE_MILLISECONDS;
    do {
      const progress = work.next();
      if (progress.done) return progress.value;
    } while (performance.now() < deadline);
    await yieldToPage();
  }
}
