import { BAND_COUNT, BandMeter } from './bands';
import { decibelsOf, SILENCE_DECIBELS } from './loudness';
import { windowLengthAt } from './timing';

/** The steps that the network sees, counted back from the latest. */
const SEEN_STEPS = [0, 2, 4, 8];
/** A step is its bands, and then its loudness. */
const STEP_SIZE = BAND_COUNT + 1;

export const FEATURE_COUNT = SEEN_STEPS.length * STEP_SIZE;

/** The average of the voice starts from a guess worth so many steps, and spans at most so many. */
const GUESSED_STEPS = 30;
const AVERAGED_STEPS = 400;
const PEAK_FALL_DECIBELS = 0.03;
const USUAL_PEAK_DECIBELS = -25;
/** Loudness runs from 1 at the peak to -1 this far below it. */
const RANGE_DECIBELS = 40;

/**
 * Turns sound into the network's input. Bands are taken against their running average, and loudness
 * against the recent peak, which cancels much of the speaker, the microphone and the volume.
 */
export class Features {
  /** The level of the latest step. */
  decibels = -Infinity;

  private readonly windowLength: number;
  private readonly meter: BandMeter;
  /** The latest step comes first. */
  private readonly history = new Float32Array((Math.max(...SEEN_STEPS) + 1) * STEP_SIZE);
  private readonly seen = new Float32Array(FEATURE_COUNT);
  /** Speech has less power in each band than in the one below. */
  private readonly average = Float32Array.from({ length: BAND_COUNT }, (_, i) => -1 - i / 10);
  private averagedSteps = GUESSED_STEPS;
  private peak = USUAL_PEAK_DECIBELS;

  constructor(sampleRate: number) {
    this.windowLength = windowLengthAt(sampleRate);
    this.meter = new BandMeter(sampleRate, this.windowLength);
    for (let end = this.history.length; end > 0; end -= STEP_SIZE) this.history[end - 1] = -1;
  }

  /** Takes in the window of sound that ends at sample `end`. */
  step(channels: readonly Float32Array[], end: number): void {
    const window = this.loudestWindow(channels, end);
    this.history.copyWithin(STEP_SIZE, 0);
    if (this.decibels >= SILENCE_DECIBELS) this.describe(window);
    else this.history.fill(0, 0, BAND_COUNT)[BAND_COUNT] = -1;
  }

  /** The input for the latest step. The next call overwrites it. */
  read(): Float32Array {
    SEEN_STEPS.forEach((age, index) => {
      const step = this.history.subarray(age * STEP_SIZE, (age + 1) * STEP_SIZE);
      this.seen.set(step, index * STEP_SIZE);
    });
    return this.seen;
  }

  /** Mixing channels would halve a voice that is on one side, and cancel one that is out of phase. */
  private loudestWindow(channels: readonly Float32Array[], end: number): Float32Array {
    const windows = channels.map((all) => all.subarray(Math.max(0, end - this.windowLength), end));
    const levels = windows.map(decibelsOf);
    this.decibels = Math.max(...levels);
    return windows[levels.indexOf(this.decibels)];
  }

  private describe(window: Float32Array): void {
    const { history, average, decibels } = this;
    this.meter.measure(window, history);
    this.averagedSteps = Math.min(this.averagedSteps + 1, AVERAGED_STEPS);
    for (let band = 0; band < BAND_COUNT; band++) {
      history[band] -= average[band];
      average[band] += history[band] / this.averagedSteps;
    }
    this.peak = Math.max(decibels, this.peak - PEAK_FALL_DECIBELS);
    history[BAND_COUNT] = Math.max(-1, 1 - (2 * (this.peak - decibels)) / RANGE_DECIBELS);
  }
}
