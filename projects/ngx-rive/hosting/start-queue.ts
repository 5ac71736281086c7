/** How long instances are created for at a stretch. The last may run over, and a task counts as long from 50 ms. */
const SLICE_MS = 20;

/** How long the page's frames and timers may wait while canvases on screen are still blank. */
const PAGE_WAIT_MS = 100;

interface Job<Result = unknown> {
  /** Undefined until the observer has said. */
  readonly visible: () => boolean | undefined;
  readonly run: () => Promise<Result>;
}

/**
 * Creates instances in short slices, the visible ones first. A first frame costs milliseconds, so
 * a page of canvases started together would otherwise freeze.
 */
export class StartQueue {
  private readonly jobs: Job[] = [];
  private readonly afterVisible: (() => void)[] = [];
  private draining = false;

  constructor(private readonly document: Pick<Document, 'hidden'>) {}

  /** Runs a job in its turn. The others wait for it, so it must not wait for the network. */
  add<Result>({ visible, run }: Job<Result>): Promise<Result> {
    return new Promise((resolve, reject) => {
      this.jobs.push({ visible, run: () => run().then(resolve, reject) });
      if (!this.draining) {
        this.draining = true;
        void this.drain();
      }
    });
  }

  /** Whether a canvas that is on screen is waiting for its turn. */
  get visibleWaiting(): boolean {
    return this.jobs.some((job) => job.visible());
  }

  /** Calls back once no canvas on screen is waiting. Call it from a job. */
  whenVisibleStarted(callback: () => void): void {
    this.afterVisible.push(callback);
  }

  private async drain(): Promise<void> {
    let pageIsDueAt = 0;
    while (this.jobs.length) {
      // A frame costs more with each canvas that has started, so one after every slice adds up.
      if (this.visibleWaiting && performance.now() < pageIsDueAt) {
        await yieldToInput(this.document.hidden);
      } else {
        await yieldToPage();
        pageIsDueAt = performance.now() + PAGE_WAIT_MS;
      }
      const deadline = performance.now() + SLICE_MS;
      do {
        await this.takeNext().run();
      } while (this.jobs.length && performance.now() < deadline);
      if (!this.visibleWaiting) {
        this.afterVisible.splice(0).forEach((callback) => callback());
      }
    }
    this.draining = false;
  }

  private takeNext(): Job {
    const visible = this.jobs.findIndex((job) => job.visible());
    const next = visible >= 0 ? visible : this.jobs.findIndex((job) => job.visible() === undefined);
    return this.jobs.splice(Math.max(next, 0), 1)[0];
  }
}

interface TaskScheduler {
  postTask(callback: () => void, options: { priority: 'user-blocking' }): Promise<void>;
}

/** Ends the task, and goes on after whatever else the page has waiting. */
export function yieldToPage(): Promise<unknown> {
  return new Promise((resolve) => {
    if (typeof MessageChannel === 'undefined') {
      setTimeout(resolve);
      return;
    }
    // A chain of timers is slowed to 4 ms a link, and to a second or more in a background tab.
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(null);
  });
}

/** Ends the task, and lets only the visitor's input go first, where the browser can. */
function yieldToInput(isHidden: boolean): Promise<unknown> {
  const { scheduler } = globalThis as { scheduler?: Partial<TaskScheduler> };
  // A background tab slows the scheduler's tasks as it does timers.
  return scheduler?.postTask && !isHidden
    ? scheduler.postTask(() => undefined, { priority: 'user-blocking' })
    : yieldToPage();
}
