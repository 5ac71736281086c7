import { Injectable } from '@angular/core';

/** How long instances are created for at a stretch: with the last one, still under a long task's 50. */
const SLICE_MS = 35;

interface Job {
  /** Undefined until the observer has said. */
  readonly visible: () => boolean | undefined;
  readonly run: () => Promise<void>;
}

/**
 * Creates instances in short slices, the visible ones first. A first frame costs milliseconds, so
 * a page of canvases started together would otherwise freeze. Call it outside the zone.
 */
@Injectable({ providedIn: 'root' })
export class StartQueue {
  private readonly jobs: Job[] = [];
  private readonly afterVisible: (() => void)[] = [];
  private draining = false;

  /** Runs a job in its turn. The others wait for it, so it must not wait for the network. */
  add({ visible, run }: Job): Promise<void> {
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
    while (this.jobs.length) {
      await nextTask();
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
    const first = (visible: boolean | undefined): number =>
      this.jobs.findIndex((job) => job.visible() === visible);
    const visible = first(true);
    return this.jobs.splice(visible < 0 ? Math.max(first(undefined), 0) : visible, 1)[0];
  }
}

// A chain of timers is slowed to 4 ms a link, and to a second or more in a background tab.
function nextTask(): Promise<unknown> {
  return new Promise((resolve) => {
    if (typeof MessageChannel === 'undefined') {
      setTimeout(resolve);
      return;
    }
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(null);
  });
}
