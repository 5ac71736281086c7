import type { Rive } from '@rive-app/canvas';
import type { Animator } from '../native/animator';
import type { RiveEvents } from '../native/events';
import type { FrameLoop } from '../native/frame-loop';

/** What of a run of steps reaches the app and the visitor. */
export interface Manner {
  /** Whether it goes over time that has been shown before, of which nothing is told again. */
  readonly isReplay: boolean;
  readonly isAudible: boolean;
}

/** Moves one `Rive` on by exact amounts of time, without drawing. */
export class Stepper {
  /** True while steps are being taken. */
  isStepping = false;

  constructor(
    private readonly rive: Rive,
    private readonly frames: FrameLoop,
    private readonly events: RiveEvents,
    private readonly animator: () => Animator,
  ) {}

  /** Runs `work`, which calls `step`, in this manner. */
  within<Result>({ isReplay, isAudible }: Manner, work: () => Result): Result {
    const unmute = isAudible ? undefined : this.animator().mute();
    this.isStepping = true;
    this.animator().run(1);
    // One that is at rest would not notice a step.
    this.frames.requestFrame();
    try {
      return isReplay ? this.events.muted(work) : work();
    } finally {
      unmute?.();
      this.isStepping = false;
    }
  }

  /** Takes one step. False if more steps would change nothing. */
  step(seconds: number): boolean {
    this.frames.step(seconds);
    // A state machine answers its own events only when it next advances. Drawing does that too, so
    // without this the outcome would depend on which moments were drawn on the way.
    const machines = this.animator().machines();
    if (machines.some((machine) => machine.reportedEventCount() > 0)) {
      this.frames.step(0);
    }
    return !this.rive.isSettled && !this.rive.isStopped;
  }
}
