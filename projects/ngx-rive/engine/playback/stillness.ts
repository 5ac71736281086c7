import type { FrameLoop } from '../native/frame-loop';
import type { Timeline } from './timeline';

/** How far a jump goes in a file that never rests. Most loops fit it exactly, and so keep their pose. */
const LONGEST_JUMP_SECONDS = 12;

/** The first jump goes further, into the midst of those loops: many begin with nothing. */
export const FIRST_JUMP_SECONDS = 13.3;

/** A file that never rests may have another pose after each jump. Jumps in quick succession would flicker. */
const QUIET_MS = 300;

/** For a visitor who asks for less motion: takes a file straight to where each change brings it to rest. */
export class Stillness {
  private hasJumped = false;
  /** Set while a file that never rests has jumped or changed a moment ago. */
  private quiet?: ReturnType<typeof setTimeout>;

  /** @param isOn Whether the canvas is to be still now. */
  constructor(
    private readonly time: Timeline,
    private readonly frames: FrameLoop,
    private readonly isOn: () => boolean,
  ) {}

  /** Call it as a frame begins. True if a jump follows at once, and takes its place. */
  takesFrame(): boolean {
    if (!this.frames.isStirred || !this.time.isFree) {
      return false;
    }
    if (this.quiet) {
      this.waitForQuiet();
      return false;
    }
    queueMicrotask(() => this.jump());
    return true;
  }

  /** Jumps, if anything has changed since the last time. */
  jump(): void {
    if (this.isOn() && this.time.isFree && (this.frames.isStirred || !this.hasJumped)) {
      const limit = this.hasJumped ? LONGEST_JUMP_SECONDS : FIRST_JUMP_SECONDS;
      this.hasJumped = true;
      if (!this.time.jumpToRest(limit)) {
        this.waitForQuiet();
      }
    }
  }

  private waitForQuiet(): void {
    clearTimeout(this.quiet);
    this.quiet = setTimeout(() => {
      this.quiet = undefined;
      this.jump();
    }, QUIET_MS);
  }
}
