import { invalidValue, NgxRiveError, type Reporter, type Settings } from 'ngx-rive/common';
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
  /** While it is set, no time passes, whatever the speed. */
  isStill = false;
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
    return this.speed && !this.isStill ? elapsed * this.speed : 'still';
  }
}

/** A canvas's `speed` and `time`. */
export type Pace = Settings['clock'];

/** The pace that was given, with the `last` one's in place of whatever is not valid. */
export function checkPace(
  given: Pace,
  last: Pace,
  { label, hasMachines }: { label: string; hasMachines: boolean },
  reporter: Reporter,
): Pace {
  let { speed, time } = given;
  if (!Number.isFinite(speed)) {
    reporter.report('warning', invalidValue('"speed"', speed, 'a finite number'));
    speed = last.speed;
  } else if (speed < 0 && hasMachines) {
    const message = `A state machine cannot run backwards, so ${label} ignores a "speed" below zero. Use "time" to go back.`;
    reporter.report('warning', new NgxRiveError('invalid-value', message));
    speed = last.speed < 0 ? 1 : last.speed;
  }
  if (time !== undefined && !Number.isFinite(time)) {
    reporter.report('warning', invalidValue('"time"', time, 'a finite number of seconds'));
    time = last.time;
  }
  // A scroll position can pass below zero.
  return { speed, time: time && Math.max(time, 0) };
}
