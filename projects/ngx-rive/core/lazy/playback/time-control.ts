import type { Rive } from '@rive-app/canvas';
import { Animator } from '../native/animator';
import type { RiveEvents } from '../native/events';
import type { FrameLoop } from '../native/frame-loop';
import type { Runtime } from '../native/members';
import type { Clock } from './clock';
import { Stepper } from './stepper';
import { Timeline, timeWithin } from './timeline';

/** The parts of a player that its time depends on. */
export interface TimedPlayer {
  readonly rive: Rive;
  readonly runtime: Runtime;
  readonly clock: Clock;
  readonly frames: FrameLoop;
  readonly events: RiveEvents;
  readonly life: AbortSignal;
  /** Makes the artboard anew, in the same `Rive` and with the same data. */
  rewind(): void;
  paint(): void;
  /** Steps have been taken, in which values may have changed and animations may have ended. */
  onStepped(): void;
}

/** Gives one player the app's `speed`, `time` and `advance()`. */
export class TimeControl {
  /** Set once the `Rive` has loaded, and anew with each artboard. */
  animator!: Animator;
  private readonly stepper: Stepper;
  private readonly timeline: Timeline;
  private speed = 1;
  private time?: number;
  private isRewinding = false;

  constructor(private readonly player: TimedPlayer) {
    const { rive, frames, events, life } = player;
    this.stepper = new Stepper(rive, frames, events, () => this.animator);
    this.timeline = new Timeline({
      life,
      stepper: this.stepper,
      canMove: () => this.canMove(),
      rewind: () => this.rewind(),
      hold: () => (frames.isSuspended = true),
      onReplayed: () => player.onStepped(),
      show: (how) => this.show(how),
    });
  }

  get isStepping(): boolean {
    return this.stepper.isStepping;
  }

  /** Whether it is on its way to a moment that was asked for. */
  get isMoving(): boolean {
    return this.player.frames.isSuspended;
  }

  get isReplaying(): boolean {
    return this.timeline.isReplaying;
  }

  /** In seconds. Null for a state machine. */
  get duration(): number | null {
    return this.animator.span()?.seconds ?? null;
  }

  /** The seconds that a state machine has run for, or the place within a linear animation. */
  get currentTime(): number {
    const span = this.animator.span();
    return span ? timeWithin(span, this.timeline.position) : this.timeline.position;
  }

  /** Takes up a new artboard, which is at its start. */
  begin(): void {
    this.animator = new Animator(this.player.rive, this.player.runtime);
    this.timeline.restart();
    if (this.isRewinding) {
      return;
    }
    this.setDirection();
    if (this.time !== undefined) {
      // The artboard has yet to be bound to its data.
      queueMicrotask(() => this.timeline.seek(this.time));
    }
  }

  /** Both must be finite, and `time` at least zero. */
  apply(speed: number, time: number | undefined): void {
    const { clock, frames, rive } = this.player;
    const [turns, moves] = [speed * this.speed < 0, time !== this.time];
    if (speed === this.speed && !moves) {
      return;
    }
    this.speed = speed;
    this.time = time;
    clock.speed = time === undefined ? Math.abs(speed) : 0;
    if (moves) {
      this.timeline.seek(time);
    }
    if (time === undefined) {
      if (turns && rive.isStopped && this.canMove()) {
        this.rewind();
      }
      this.setDirection();
      frames.requestFrame();
    }
  }

  advance(seconds: number): Promise<void> {
    return this.timeline.advance(seconds);
  }

  /** Notes the seconds that an ordinary frame has moved on by. */
  onFrame(seconds: number): void {
    this.timeline.pass(seconds * this.direction());
  }

  private canMove(): boolean {
    const { life, rive } = this.player;
    // The name is quicker to read than the bounds, but may be empty.
    return !life.aborted && !!(rive.activeArtboard || rive.bounds);
  }

  private direction(): 1 | -1 {
    return this.speed < 0 && this.time === undefined && !this.animator.hasMachines ? -1 : 1;
  }

  private setDirection(): void {
    if (this.direction() < 0 && !this.timeline.position) {
      this.animator.skipToEnd();
      this.timeline.pass(this.duration ?? 0);
    }
    this.animator.run(this.direction());
  }

  private rewind(): void {
    this.isRewinding = true;
    try {
      this.player.rewind();
    } finally {
      this.isRewinding = false;
    }
  }

  private show({ isAwaited }: { isAwaited: boolean }): void {
    const { clock, frames } = this.player;
    if (this.time !== undefined) {
      this.animator.pose(this.timeline.position);
    } else {
      this.animator.run(this.direction());
    }
    frames.isSuspended = false;
    this.player.onStepped();
    if (isAwaited || !(clock.isHeld || clock.maxFps)) {
      this.player.paint();
    } else {
      frames.requestFrame({ repaint: true });
    }
  }
}
