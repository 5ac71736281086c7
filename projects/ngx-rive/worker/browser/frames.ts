/** A worker whose frames take longer than this, on average, cannot keep up with the screen. */
const FRAME_MS = 16;

/** How much each frame counts in that average. */
const WEIGHT = 0.1;

/** How long a hurry lasts after the last sign of it, so that it does not come and go with each frame. */
const HURRY_MS = 5000;

let clockTime = 0;
let isInFrame = false;

/** What a document's timeline says: the time of the frame that is running, and otherwise the present. */
export function timelineTime(): number {
  return (clockTime = isInFrame ? clockTime : Math.max(clockTime, performance.now()));
}

/**
 * Runs the animation frames of this worker, with one request to the browser for each: a request costs
 * far more here than on the main thread. Create it before the runtime loads.
 */
export class Frames {
  /** True during a frame while the worker cannot keep up. */
  isHurried = false;
  private readonly request = globalThis.requestAnimationFrame?.bind(globalThis);
  private readonly callbacks = new Map<number, FrameRequestCallback>();
  private lastId = 0;
  private isRequested = false;
  private averageMs = 0;
  private hurriedUntil = 0;

  constructor(private readonly onFrame: () => void) {
    if ('requestAnimationFrame' in globalThis) {
      globalThis.requestAnimationFrame = (callback) => this.add(callback);
      globalThis.cancelAnimationFrame = (id) => this.callbacks.delete(id);
    }
  }

  /** Whether a frame is on its way. */
  get areComing(): boolean {
    return this.callbacks.size > 0;
  }

  private add(callback: FrameRequestCallback): number {
    this.callbacks.set(++this.lastId, callback);
    if (!this.isRequested) {
      this.isRequested = true;
      this.request((time) => this.run(time));
    }
    return this.lastId;
  }

  private run(time: number): void {
    const start = performance.now();
    this.isRequested = false;
    this.onFrame();
    this.isHurried = start < this.hurriedUntil;
    // A frame's stamp may lie before a moment that has been drawn since.
    clockTime = Math.max(clockTime, time);
    isInFrame = true;
    for (const [id, callback] of [...this.callbacks]) {
      if (this.callbacks.delete(id)) {
        callback(clockTime);
      }
    }
    this.isHurried = isInFrame = false;
    this.averageMs += (performance.now() - start - this.averageMs) * WEIGHT;
    if (this.averageMs > FRAME_MS) {
      this.hurriedUntil = start + HURRY_MS;
    }
    if (!this.areComing) {
      this.averageMs = 0;
    }
  }
}
