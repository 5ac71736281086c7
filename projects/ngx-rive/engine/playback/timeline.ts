import type { Rive } from '@rive-app/canvas';
import { signal } from 'ngx-rive/common';
import { yieldToPage } from 'ngx-rive/hosting';
import { Animator, type Span } from '../native/animator';
import type { RiveEvents } from '../native/events';
import type { FrameLoop } from '../native/frame-loop';
import type { Runtime } from '../native/members';
import type { Clock, Pace } from './clock';

const STEPS_A_SECOND = 60;

/** How long steps are taken for at a stretch, before the page has its turn. */
const SLICE_MS = 12;

/** Where a file comes to rest does not depend on the steps, so those of such a jump are long. */
const REST_STEP_SECONDS = 0.1;

/** One long step leaves a few edge pixels other than many short ones do, so only a slow replay takes it. */
const LEAP_FROM_STEPS = 600;

/** A longer move forwards is a jump, in which no sound begins. */
const LONGEST_AUDIBLE_SECONDS = 0.25;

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
  /** Whether one long step brings everything to where many short ones would. */
  canLeap(): boolean;
  /** Steps have been taken, in which values may have changed and animations may have ended. */
  onStepped(): void;
}

interface Advance {
  readonly seconds: number;
  /** The whole steps that are still to take, and the part of one that follows them. */
  steps: number;
  rest: number;
  done(): void;
}

/** One instance's time. It takes it to the moments that the app asks for, always by the same steps. */
export class Timeline {
  /** Set once the `Rive` has loaded, and anew with each artboard. */
  animator!: Animator;
  /** True while steps are being taken. */
  isStepping = false;
  /** True from a rewind until it is back at the moment that was asked for. */
  isReplaying = false;
  private pace: Pace = { speed: 1, time: undefined };
  /** The seconds since the start. Playing backwards lessens them. */
  private position = 0;
  /** The whole steps since the start, or null once any other amount of time has passed. */
  private steps: number | null = 0;
  private hasBegun = false;
  private target?: number;
  private isJump = false;
  private isRunning = false;
  private isRewinding = false;
  private readonly advances: Advance[] = [];
  private readonly moves = signal(0);
  private readonly artboards = signal(0);
  private isWatched = false;

  constructor(private readonly player: TimedPlayer) {}

  /** Whether it is on its way to a moment that was asked for. The picture stays as it is meanwhile. */
  get isMoving(): boolean {
    return this.player.frames.isSuspended;
  }

  /** Whether the app leaves its time to pass by itself, and there is an artboard for it to pass in. */
  get isFree(): boolean {
    return !!this.player.clock.speed && !this.isMoving && this.canMove();
  }

  /** In seconds, and null for a state machine. It is read as a signal is. */
  duration(): number | null {
    this.artboards();
    return this.animator.span()?.seconds ?? null;
  }

  /**
   * The seconds that a state machine has run for, or the place within a linear animation. On the way
   * to a moment, it is that moment. It is read as a signal is. Until then, frames write to no signal.
   */
  currentTime(): number {
    this.isWatched = true;
    this.moves();
    const span = this.animator.span();
    const position = this.target ?? this.position;
    return span ? timeWithin(span, position) : position;
  }

  /** Takes up a new artboard, which is at its start. */
  begin(): void {
    this.animator = new Animator(this.player.rive, this.player.runtime);
    this.position = 0;
    this.steps = 0;
    this.hasBegun = false;
    this.artboards.update((count) => count + 1);
    this.tellReaders();
    if (this.isRewinding) {
      return;
    }
    this.setDirection();
    if (this.pace.time !== undefined) {
      // The artboard has yet to be bound to its data.
      queueMicrotask(() => this.goTo(this.pace.time));
    }
  }

  /** Both must be finite, and `time` at least zero. */
  apply({ speed, time }: Pace): void {
    const { clock, frames, rive } = this.player;
    const [turns, moves] = [speed * this.pace.speed < 0, time !== this.pace.time];
    if (speed === this.pace.speed && !moves) {
      return;
    }
    this.pace = { speed, time };
    clock.speed = time === undefined ? Math.abs(speed) : 0;
    if (moves) {
      this.goTo(time);
    }
    if (time === undefined) {
      if (turns && rive.isStopped && this.canMove()) {
        this.rewind();
      }
      this.setDirection();
      frames.requestFrame();
    }
  }

  /** Moves on by so many seconds. It resolves once that is drawn, or the instance has ended. */
  advance(seconds: number): Promise<void> {
    const steps = wholeSteps(seconds);
    const rest = seconds - steps / STEPS_A_SECOND;
    return new Promise((done) => {
      this.advances.push({ seconds, steps, rest: rest > 1e-7 ? rest : 0, done });
      void this.run();
    });
  }

  /** Goes to a moment. It resolves once that, or one that was asked for later, is drawn. */
  seek(seconds: number): Promise<void> {
    this.aimAt(seconds);
    return this.advance(0);
  }

  /** Goes at once to where it rests, but no further than so many seconds. True if it does rest there. */
  jumpToRest(limit: number): boolean {
    if (this.direction() < 0) {
      this.goTo(0);
      return true;
    }
    let moves = true;
    this.stepping({ isReplay: false, isAudible: false }, () => {
      this.step(0);
      for (let left = limit; left > 1e-7 && moves && this.canMove(); left -= REST_STEP_SECONDS) {
        // The margin keeps the rounding of `left` out of a whole step.
        const seconds = left > REST_STEP_SECONDS - 1e-7 ? REST_STEP_SECONDS : left;
        moves = this.step(seconds);
        this.pass(seconds);
      }
    });
    if (this.canMove()) {
      this.show({ isAwaited: true });
    }
    return !moves;
  }

  /** Notes the seconds that an ordinary frame has moved on by. */
  onFrame(seconds: number): void {
    this.pass(seconds * this.direction());
  }

  /** Has whoever has read `currentTime` read it again. */
  tellReaders(): void {
    if (this.isWatched) {
      this.isWatched = false;
      this.moves.update((count) => count + 1);
    }
  }

  /** Sets off for a moment. With `undefined`, it goes on to wherever it was going. */
  private goTo(seconds: number | undefined): void {
    if (seconds !== undefined) {
      this.aimAt(seconds);
      void this.run();
    }
  }

  private aimAt(seconds: number): void {
    const span = this.animator.span();
    // A ping-pong animation passes each place twice, and keeps its direction.
    const isReturning =
      !!span && seconds <= span.seconds && isOnWayBack(span, this.target ?? this.position);
    this.target = isReturning ? 2 * span.seconds - seconds : seconds;
    this.isJump = Math.abs(this.target - this.position) > LONGEST_AUDIBLE_SECONDS;
    // The last call wins.
    this.advances.forEach((advance) => (advance.steps = advance.rest = 0));
    this.tellReaders();
  }

  private async run(): Promise<void> {
    if (this.isRunning) {
      return;
    }
    const { frames, life } = this.player;
    this.isRunning = frames.isSuspended = true;
    const finished: Advance[] = [];
    try {
      for (let slices = 0; this.canMove(); slices++) {
        const { target } = this;
        const deadline = performance.now() + SLICE_MS;
        const advance = this.advances.at(0);
        if (target !== undefined && this.approach(target, deadline, slices > 0)) {
          this.arriveAt(target);
          this.target = this.target === target ? undefined : this.target;
        } else if (target === undefined && advance && this.carryOut(advance, deadline)) {
          finished.push(this.advances.shift()!);
        }
        if (this.target === undefined && !this.advances.length) {
          break;
        }
        await yieldToPage();
      }
    } finally {
      this.isRunning = false;
      if (!life.aborted && !this.player.runtime.crash.hasHappened) {
        this.show({ isAwaited: finished.length > 0 });
      }
      [...finished, ...this.advances.splice(0)].forEach(({ done }) => done());
    }
  }

  /** True once it is there. */
  private approach(target: number, deadline: number, isUnderWay: boolean): boolean {
    const wanted = wholeSteps(target);
    if (this.steps === null || this.steps > wanted) {
      if (isUnderWay) {
        // A slider that keeps moving back would otherwise see no picture until it stops.
        this.show({ isAwaited: false });
        this.player.frames.isSuspended = true;
      }
      this.isReplaying = true;
      this.rewind();
    }
    const isAudible = !this.isReplaying && !this.isJump;
    this.takeSteps(wanted - this.steps!, deadline, isAudible);
    if (this.steps === wanted) {
      this.endReplay();
    }
    return this.steps === wanted;
  }

  // While `time` is set, the animation is posed at the exact moment. Otherwise it has to get there.
  private arriveAt(target: number): void {
    const rest = target - wholeSteps(target) / STEPS_A_SECOND;
    if (rest > 1e-7 && this.pace.time === undefined && !this.animator.hasMachines) {
      this.stepping({ isReplay: false, isAudible: false }, () => this.step(rest));
      this.steps = null;
    }
    this.position = target;
  }

  /** True once it is done. */
  private carryOut(advance: Advance, deadline: number): boolean {
    const isAudible = advance.seconds <= LONGEST_AUDIBLE_SECONDS;
    advance.steps -= this.takeSteps(advance.steps, deadline, isAudible);
    if (!advance.steps && advance.rest) {
      this.stepping({ isReplay: false, isAudible }, () => this.step(advance.rest));
      this.pass(advance.rest);
    }
    return !advance.steps;
  }

  /** Gives how many of them it took before the deadline. */
  private takeSteps(count: number, deadline: number, isAudible: boolean): number {
    let taken = 0;
    this.stepping({ isReplay: this.isReplaying, isAudible }, () => {
      // As the first frame does, this takes a state machine out of its entry state.
      if (!this.hasBegun) {
        this.hasBegun = true;
        this.step(0);
      }
      if (
        count > LEAP_FROM_STEPS &&
        this.isReplaying &&
        !this.animator.hasMachines &&
        this.player.canLeap()
      ) {
        this.step(count / STEPS_A_SECOND);
        taken = count;
      }
      while (taken < count && this.canMove() && (!taken || performance.now() < deadline)) {
        taken = this.step(1 / STEPS_A_SECOND) ? taken + 1 : count;
      }
    });
    this.steps = this.steps === null ? null : this.steps + taken;
    this.position += taken / STEPS_A_SECOND;
    return taken;
  }

  /** Runs work that takes steps. A replay goes over time that has been shown, and tells nothing again. */
  private stepping(manner: { isReplay: boolean; isAudible: boolean }, work: () => void): void {
    const { frames, events } = this.player;
    const unmute = manner.isAudible ? undefined : this.animator.mute();
    this.isStepping = true;
    this.animator.run(1);
    // One that is at rest would not notice a step.
    frames.requestFrame();
    try {
      return manner.isReplay ? events.muted(work) : work();
    } finally {
      unmute?.();
      this.isStepping = false;
    }
  }

  /** Moves on without drawing. False if more steps would change nothing. */
  private step(seconds: number): boolean {
    const { frames, rive } = this.player;
    frames.step(seconds);
    // A state machine answers its own events only when it next advances. Drawing does that too, so
    // without this the outcome would depend on which moments were drawn on the way.
    if (this.animator.machines().some((machine) => machine.reportedEventCount() > 0)) {
      frames.step(0);
    }
    return !rive.isSettled && !rive.isStopped;
  }

  /** Draws. Off screen, it does so only if `isAwaited`. */
  private show({ isAwaited }: { isAwaited: boolean }): void {
    const { clock, frames } = this.player;
    this.endReplay();
    if (this.pace.time !== undefined) {
      this.animator.pose(this.position);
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
    frames.isStirred = false;
  }

  private endReplay(): void {
    if (this.isReplaying) {
      this.player.onStepped();
      this.isReplaying = false;
    }
  }

  /** Notes time that has passed other than by whole steps. */
  private pass(seconds: number): void {
    if (seconds) {
      this.position += seconds;
      this.steps = null;
    }
  }

  /** False once it has ended, and while the app has taken the artboard away. */
  private canMove(): boolean {
    const { life, rive, runtime } = this.player;
    // The name is quicker to read than the bounds, but may be empty.
    return !life.aborted && !runtime.crash.hasHappened && !!(rive.activeArtboard || rive.bounds);
  }

  private direction(): 1 | -1 {
    const { speed, time } = this.pace;
    return speed < 0 && time === undefined && !this.animator.hasMachines ? -1 : 1;
  }

  private setDirection(): void {
    if (this.direction() < 0 && !this.position) {
      this.animator.skipToEnd();
      this.pass(this.animator.span()?.seconds ?? 0);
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
}

/** Where a position lies within a linear animation. */
function timeWithin({ seconds, ending }: Span, position: number): number {
  if (ending === 'stop' || !seconds || (position >= 0 && position <= seconds)) {
    return Math.min(Math.max(position, 0), seconds);
  }
  const lap = ending === 'bounce' ? seconds * 2 : seconds;
  const inLap = ((position % lap) + lap) % lap;
  return inLap > seconds ? lap - inLap : inLap;
}

function isOnWayBack({ seconds, ending }: Span, position: number): boolean {
  const lap = seconds * 2;
  return ending === 'bounce' && ((position % lap) + lap) % lap > seconds;
}

// The margin makes up for a time such as 0.35, which times 60 is just short of 21.
function wholeSteps(seconds: number): number {
  return Math.floor(seconds * STEPS_A_SECOND + 1e-6);
}
