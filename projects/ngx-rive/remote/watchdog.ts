const TICK_MS = 1000;

/** After so many seconds of silence, a worker that owes no receipt is asked for one. */
const TICKS_TO_PING = 2;

/** A worker may be busy for seconds, as when it compiles shaders in software. */
export const TICKS_TO_GIVE_UP = 10;

/** What a watchdog asks, and what it tells. */
export interface Watched {
  /** Whether anything should be coming from it. */
  isExpected(): boolean;
  /** Asks it for a sign of life. */
  ping(): void;
  giveUp(): void;
}

/**
 * Notices a worker that has ended or hangs, of which no event tells. It runs only while something is
 * expected, and counts ticks and not time, so that a device may sleep.
 */
export class Watchdog {
  private timer?: ReturnType<typeof setInterval>;
  private silentTicks = 0;

  constructor(private readonly watched: Watched) {}

  /** Call it when something has been sent. */
  expect(): void {
    this.timer ??= setInterval(() => this.tick(), TICK_MS);
  }

  /** Call it when something has arrived. */
  hear(): void {
    this.silentTicks = 0;
    this.expect();
  }

  stop(): void {
    clearInterval(this.timer);
    this.timer = undefined;
    this.silentTicks = 0;
  }

  private tick(): void {
    if (!this.watched.isExpected()) {
      this.stop();
    } else if (++this.silentTicks === TICKS_TO_PING) {
      this.watched.ping();
    } else if (this.silentTicks === TICKS_TO_GIVE_UP) {
      this.watched.giveUp();
    }
  }
}
