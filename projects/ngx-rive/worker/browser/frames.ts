/** A worker whose frames take longer than this, on average, cannot keep up with the screen. */
const FRAME_MS = 16;

/** How much each frame counts in that average. */
const WEIGHT = 0.1;

/** How long a hurry lasts after the last sign of it, so that it does not come and go with each frame. */
const HURRY_MS = 5000;

/** Follows the animation frames of this worker. Create it before the runtime loads. */
export class Frames {
  /** True during a frame while the worker cannot keep up. */
  isHurried = false;
  private readonly coming = new Set<number>();
  private averageMs = 0;
  private hurriedUntil = 0;

  constructor(private readonly onFrame: () => void) {
    const { requestAnimationFrame: request, cancelAnimationFrame: cancel } = globalThis;
    if (request) {
      globalThis.requestAnimationFrame = (callback) => {
        const id = request((time) => this.run(id, () => callback(time)));
        this.coming.add(id);
        return id;
      };
      globalThis.cancelAnimationFrame = (id) => {
        this.coming.delete(id);
        cancel(id);
      };
    }
  }

  /** Whether a frame is on its way. */
  get areComing(): boolean {
    return this.coming.size > 0;
  }

  private run(id: number, callback: () => void): void {
    const start = performance.now();
    this.coming.delete(id);
    this.onFrame();
    this.isHurried = start < this.hurriedUntil;
    callback();
    this.isHurried = false;
    this.averageMs += (performance.now() - start - this.averageMs) * WEIGHT;
    if (this.averageMs > FRAME_MS) {
      this.hurriedUntil = start + HURRY_MS;
    }
  }
}
