import { Injectable } from '@angular/core';
import { yieldToInput, yieldToPage } from './yielding';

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
 * a page of canvases started together would otherwise freeze. Call it outside the zone.
 */
@Injectable({ providedIn: 'root' })
export class StartQueue {
  private readonly jobs: Job[] = [];
  private readonly afterVisible: (() => void)[] = [];
  private draining = false;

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
        await yieldToInput();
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
