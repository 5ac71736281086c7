// Tasks come from a trace, because the Long Tasks API misses work that follows a WASM promise.
import type { Page } from '@playwright/test';

interface TraceEvent {
  name: string;
  pid: number;
  tid: number;
  /** Its start and its length, in microseconds. */
  ts: number;
  dur?: number;
  args: { name?: string };
}

/** Starts recording tasks. */
export function traceTasks(page: Page): Promise<void> {
  // Without the first, Chromium records all its default categories too, which slows the page.
  const categories = ['-*', 'disabled-by-default-devtools.timeline', 'blink.user_timing'];
  return page.context().browser()!.startTracing(page, { categories });
}

/**
 * Ends the recording, and returns the milliseconds of the longest task on a page's main thread: of
 * all, from the one that creates the first instance on, and after the one that renders the app.
 */
export async function longestTasks(
  page: Page,
): Promise<{ ofAll: number; ofInstances: number; afterFirstRender: number }> {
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
  const firstInstance = events.find(({ name }) => name === 'first instance');
  if (!firstInstance) throw new Error('The trace does not show the first instance being created.');
  const longestFrom = (time: number): number =>
    tasks.reduce((most, { ts, dur = 0 }) => (ts + dur < time ? most : Math.max(most, dur)), 0);
  const rendered = events.find(({ name }) => name === 'first render')!.ts;
  const later = tasks.filter(({ ts }) => ts > rendered).map(({ dur = 0 }) => dur);
  return {
    afterFirstRender: later.reduce((most, each) => Math.max(most, each), 0) / 1000,
    ofAll: longestFrom(0) / 1000,
    ofInstances: longestFrom(firstInstance.ts) / 1000,
  };
}
