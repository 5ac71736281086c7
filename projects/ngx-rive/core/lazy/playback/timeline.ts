import type { Span } from '../native/animator';
import type { Stepper } from './stepper';
import { yieldToPage } from './yielding';

const STEPS_A_SECOND = 60;

/** How long steps are taken for at a stretch, before the page has its turn. */
const SLICE_MS = 12;

/** A longer move forwards is a jump, in which no sound begins. */
const LONGEST_AUDIBLE_SECONDS = 0.25;

/** What a timeline does to its player. */
export interface TimelineHost {
  readonly stepper: Pick<Stepper, 'within' | 'step'>;
  readonly life: AbortSignal;
  /** False once it has ended, and while the app has taken the artboard away. */
  canMove(): boolean;
  /** Puts the artboard back at its start. */
  rewind(): void;
  /** Keeps the picture that there is until `show`. */
  hold(): void;
  /** A replay is over. */
  onReplayed(): void;
  /** Draws. Off screen, it does so only if `isAwaited`. */
  show(how: { isAwaited: boolean }): void;
}

interface Advance {
  readonly seconds: number;
  /** The whole steps that are still to take, and the part of one that follows them. */
  steps: number;
  readonly rest: number;
  done(): void;
}

/** Takes one instance to the moments that the app asks for, always by the same steps. */
export class Timeline {
  /** The seconds since the start. Playing backwards lessens them. */
  position = 0;
  /** True from a rewind until it is back at the moment that was asked for. */
  isReplaying = false;
  /** The whole steps since the start, or null once any other amount of time has passed. */
  private steps: number | null = 0;
  private hasBegun = false;
  private target?: number;
  private isJump = false;
  private readonly advances: Advance[] = [];
  private isRunning = false;

  constructor(private readonly host: TimelineHost) {}

  /** Goes to a moment. With `undefined`, it stays where it has got to. */
  seek(seconds: number | undefined): void {
    this.target = seconds;
    this.isJump = Math.abs((seconds ?? 0) - this.position) > LONGEST_AUDIBLE_SECONDS;
    if (seconds !== undefined) {
      void this.run();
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

  /** Notes time that has passed by other means, as on an ordinary frame. */
  pass(seconds: number): void {
    if (seconds) {
      this.position += seconds;
      this.steps = null;
    }
  }

  /** Notes that the artboard is at its start again. */
  restart(): void {
    this.position = 0;
    this.steps = 0;
    this.hasBegun = false;
  }

  private async run(): Promise<void> {
    if (this.isRunning) {
      return;
    }
    const { host } = this;
    this.isRunning = true;
    host.hold();
    const finished: Advance[] = [];
    try {
      for (let slices = 0; host.canMove(); slices++) {
        const { target } = this;
        const deadline = performance.now() + SLICE_MS;
        const advance = this.advances.at(0);
        if (target !== undefined && this.approach(target, deadline, slices > 0)) {
          this.position = target;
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
      if (!host.life.aborted) {
        this.endReplay();
        host.show({ isAwaited: finished.length > 0 });
      }
      [...finished, ...this.advances.splice(0)].forEach(({ done }) => done());
    }
  }

  /** True once it is there. */
  private approach(target: number, deadline: number, isUnderWay: boolean): boolean {
    const { host } = this;
    const wanted = wholeSteps(target);
    if (this.steps === null || this.steps > wanted) {
      if (isUnderWay) {
        // A slider that keeps moving back would otherwise see no picture until it stops.
        this.endReplay();
        host.show({ isAwaited: false });
        host.hold();
      }
      this.isReplaying = true;
      host.rewind();
    }
    const isAudible = !this.isReplaying && !this.isJump;
    this.takeSteps(wanted - this.steps!, deadline, isAudible);
    if (this.steps === wanted) {
      this.endReplay();
    }
    return this.steps === wanted;
  }

  /** True once it is done. */
  private carryOut(advance: Advance, deadline: number): boolean {
    const isAudible = advance.seconds <= LONGEST_AUDIBLE_SECONDS;
    advance.steps -= this.takeSteps(advance.steps, deadline, isAudible);
    if (!advance.steps && advance.rest) {
      const { stepper } = this.host;
      stepper.within({ isReplay: false, isAudible }, () => stepper.step(advance.rest));
      this.pass(advance.rest);
    }
    return !advance.steps;
  }

  /** Gives how many of them it took before the deadline. */
  private takeSteps(count: number, deadline: number, isAudible: boolean): number {
    const { stepper, canMove } = this.host;
    let taken = 0;
    stepper.within({ isReplay: this.isReplaying, isAudible }, () => {
      // As the first frame does, this takes a state machine out of its entry state.
      if (!this.hasBegun) {
        this.hasBegun = true;
        stepper.step(0);
      }
      while (taken < count && canMove() && (!taken || performance.now() < deadline)) {
        taken = stepper.step(1 / STEPS_A_SECOND) ? taken + 1 : count;
      }
    });
    this.steps = this.steps === null ? null : this.steps + taken;
    this.position += taken / STEPS_A_SECOND;
    return taken;
  }

  private endReplay(): void {
    if (this.isReplaying) {
      this.host.onReplayed();
      this.isReplaying = false;
    }
  }
}

/** Where a position lies within a linear animation. */
export function timeWithin({ seconds, ending }: Span, position: number): number {
  if (ending === 'stop' || !seconds || (position >= 0 && position <= seconds)) {
    return Math.min(Math.max(position, 0), seconds);
  }
  const lap = ending === 'bounce' ? seconds * 2 : seconds;
  const inLap = ((position % lap) + lap) % lap;
  return inLap > seconds ? lap - inLap : inLap;
}

// The margin makes up for a time such as 0.35, which times 60 is just short of 21.
function wholeSteps(seconds: number): number {
  return Math.floor(seconds * STEPS_A_SECOND + 1e-6);
}
