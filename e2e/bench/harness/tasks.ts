// Tasks come from a trace, because the Long Tasks API misses work that follows a WASM promise.
import type { Page } from '@playwright/test';

interface TraceEvent {
  name: string;
  pid: number;
  tid: number;
  /** Microseconds. */
  dur?: number;
  args: { name?: string };
}

/** Starts recording tasks. */
export function traceTasks(page: Page): Promise<void> {
  const categories = ['disabled-by-default-devtools.timeline'];
  return page.context().browser()!.startTracing(page, { categories });
}

/** Ends the recording, and returns the length of the longest task on a page's main thread. */
export async function longestTaskMs(page: Page): Promise<number> {
  const trace = await page.context().browser()!.stopTracing();
  const events: TraceEvent[] = JSON.parse(trace.toString()).traceEvents;
  const threadOf = ({ pid, tid }: TraceEvent): string => `${pid}/${tid}`;
  const mainThreads = new Set(
    events.filter(({ args }) => args?.name === 'CrRendererMain').map(threadOf),
  );
  const tasks = events.filter(
    (event) => event.name === 'RunTask' && mainThreads.has(threadOf(event)),
  );
  if (tasks.length === 0) throw new Error("The trace holds no task of the page's main thread.");
  return tasks.reduce((longest, { dur = 0 }) => Math.max(longest, dur), 0) / 1000;
}
