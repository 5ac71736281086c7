import { setTimeout as sleep } from 'node:timers/promises';
import type { CDPSession, Page } from '@playwright/test';
import type { Counts } from './page-api';
import type { Site } from './site';

/** What a page did during a span of time. */
export interface Activity extends Counts {
  seconds: number;
  mainThreadMs: number;
}

/** A finished request, as the page's resource timing has it. */
export interface Download {
  name: string;
  startTime: number;
  responseEnd: number;
  encodedBodySize: number;
}

/** An open page whose first screen has been painted. */
export class BenchPage {
  constructor(
    readonly page: Page,
    readonly site: Site,
    /** Milliseconds from navigation until the first screen was painted. */
    readonly paintedMs: number,
    private readonly devTools: CDPSession,
  ) {}

  /** Processor time of the page's main thread so far. Other busy programs barely change it. */
  async mainThreadMs(): Promise<number> {
    return (await this.metric('ThreadTime')) * 1000;
  }

  /** Processor time of all the browser's processes so far, which includes drawing and compositing. */
  async browserMs(): Promise<number> {
    const session = await this.page.context().browser()!.newBrowserCDPSession();
    const { processInfo } = await session.send('SystemInfo.getProcessInfo');
    await session.detach();
    return processInfo.reduce((sum, { cpuTime }) => sum + cpuTime * 1000, 0);
  }

  downloads(kind: 'resource' | 'navigation' = 'resource'): Promise<Download[]> {
    return this.page.evaluate(
      (type) => performance.getEntriesByType(type).map((entry) => entry.toJSON()),
      kind,
    );
  }

  /** Milliseconds from navigation until an image was on screen. Undefined if the page has shown none. */
  imageShownMs(): Promise<number | undefined> {
    return this.page.evaluate(() => {
      const observer = new PerformanceObserver(() => undefined);
      observer.observe({ type: 'largest-contentful-paint', buffered: true });
      const paints = observer.takeRecords() as LargestContentfulPaint[];
      return paints.find(({ url }) => url)?.startTime;
    });
  }

  wasmBytes(): Promise<number> {
    return this.page.evaluate(() => window.probe.wasmBytes());
  }

  async scriptHeapBytes(): Promise<number> {
    await this.page.requestGC();
    return this.metric('JSHeapUsedSize');
  }

  /** Measures the page while `work` runs. */
  async during(work: () => Promise<unknown>): Promise<Activity> {
    const before = await this.counts();
    const [startedAt, busyBefore] = [performance.now(), await this.mainThreadMs()];
    await work();
    const mainThreadMs = (await this.mainThreadMs()) - busyBefore;
    const after = await this.counts();
    return {
      seconds: (performance.now() - startedAt) / 1000,
      mainThreadMs,
      animationFrames: after.animationFrames - before.animationFrames,
      canvasRedraws: after.canvasRedraws - before.canvasRedraws,
      changeDetections: after.changeDetections - before.changeDetections,
    };
  }

  /** Measures the page while it is left alone. */
  watch(seconds: number): Promise<Activity> {
    return this.during(() => sleep(seconds * 1000));
  }

  /** Waits for a second in which nothing is redrawn, and tells whether one came. */
  async comesToRest(withinSeconds: number): Promise<boolean> {
    for (let second = 0; second < withinSeconds; second++) {
      if ((await this.watch(1)).canvasRedraws === 0) return true;
    }
    return false;
  }

  private counts(): Promise<Counts> {
    return this.page.evaluate(async () => {
      const inWorkers = (await window.probe.workerRedraws()).length;
      const { counts } = window.probe;
      return { ...counts, canvasRedraws: counts.canvasRedraws + inWorkers };
    });
  }

  private async metric(wanted: string): Promise<number> {
    const { metrics } = await this.devTools.send('Performance.getMetrics');
    return metrics.find(({ name }) => name === wanted)!.value;
  }
}
