import type { FrameTime } from '../native/frame-loop';

/** Frame times jitter, and a frame that is this early still counts as due. */
const JITTER_MS = 2;

/** Decides how much time each frame of one instance gets. */
export class Clock {
  /** While it is held, as off screen, no frame is drawn and no time passes. */
  isHeld = false;
  /** Frames past this rate are postponed, and their time goes to the next one that is drawn. */
  maxFps?: number;
  /** How many seconds of animation pass in one. At zero, a frame is drawn only when one is asked for. */
  speed = 1;
  private nextDue = 0;

  /** The time for a frame at `now`, `elapsed` milliseconds after the last one that was drawn. */
  timeFor(now: number, elapsed: number, isPlaying: boolean): FrameTime {
    if (this.isHeld) {
      return 'drop';
    }
    if (!isPlaying) {
      return 0;
    }
    const interval = this.maxFps ? 1000 / this.maxFps : 0;
    const early = this.nextDue - now;
    if (early > JITTER_MS && early <= interval) {
      return 'postpone';
    }
    // Counting from when the frame was due keeps the average right on any screen.
    this.nextDue = (Math.abs(early) < interval ? this.nextDue : now) + interval;
    return this.speed ? elapsed * this.speed : 'still';
  }
}
