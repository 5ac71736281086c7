import type { Patches } from './patches';

/** Animation frames that come only when the test says so. */
export class FakeFrames {
  // The runtime compares a frame's time with the real clock, so this one keeps well ahead of it.
  private readonly timeline = { currentTime: Math.round(performance.now()) + 1e8 };
  private callbacks = new Map<number, FrameRequestCallback>();
  private lastId = 0;

  constructor(patches: Patches) {
    patches.set(document, 'timeline', this.timeline);
    patches.setGlobal('cancelAnimationFrame', (id: number) => this.callbacks.delete(id));
    patches.setGlobal('requestAnimationFrame', (callback: FrameRequestCallback) => {
      this.callbacks.set(++this.lastId, callback);
      return this.lastId;
    });
  }

  /** Lets time pass, and runs the frame that was asked for. */
  step(milliseconds: number): void {
    this.timeline.currentTime += milliseconds;
    const due = this.callbacks;
    this.callbacks = new Map();
    due.forEach((callback) => callback(this.timeline.currentTime));
  }
}
