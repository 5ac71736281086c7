import { SILENCE_DECIBELS } from './analysis/loudness';
import { ShapeFollower } from './analysis/shape-follower';
import { STEP_SECONDS, windowLengthAt } from './analysis/timing';
import type { NgxRiveMouthShape } from './shape';

/** The sound that is kept, so that none is missed between slow frames. */
const KEPT_SECONDS = 0.15;
const LARGEST_ANALYSER = 32_768;
/** A shorter rest is a gap between words. */
const PAUSE_SECONDS = 0.25;

export interface Heard {
  readonly shape: NgxRiveMouthShape;
  readonly level: number;
  readonly isSpeaking: boolean;
}

export const SILENCE: Heard = { shape: 'X', level: 0, isSpeaking: false };

/**
 * Hears a node through a branch that leads to no speaker. It uses analysers, as a worklet would need
 * a script's URL, which a strict Content Security Policy refuses to a library.
 */
export class Listener {
  private readonly branch: GainNode;
  private readonly analysers: AnalyserNode[];
  private readonly channels: Float32Array<ArrayBuffer>[];
  private readonly follower: ShapeFollower;
  private stepsTaken: number;
  private lastSpokenAt = -Infinity;

  constructor(readonly input: AudioNode) {
    const { context } = input;
    const keptLength = 2 ** Math.ceil(Math.log2(context.sampleRate * KEPT_SECONDS));
    const fftSize = Math.min(keptLength, LARGEST_ANALYSER);
    this.analysers = [0, 1].map(() => new AnalyserNode(context, { fftSize }));
    this.channels = this.analysers.map(() => new Float32Array(fftSize));
    this.follower = new ShapeFollower(context.sampleRate);
    this.stepsTaken = this.stepsPassed();

    // This mixes any number of channels to two.
    this.branch = new GainNode(context, { channelCount: 2, channelCountMode: 'explicit' });
    const splitter = new ChannelSplitterNode(context, { numberOfOutputs: 2 });
    input.connect(this.branch).connect(splitter);
    this.analysers.forEach((analyser, channel) => splitter.connect(analyser, channel));
  }

  /** Analyses the sound that has come since the last call. */
  listen(): Heard {
    this.catchUp();
    const { shape, decibels } = this.follower;
    const { currentTime } = this.input.context;
    if (shape !== 'X') this.lastSpokenAt = currentTime;
    return {
      shape,
      level: Math.min(1, Math.max(0, 1 - decibels / SILENCE_DECIBELS)),
      isSpeaking: currentTime - this.lastSpokenAt < PAUSE_SECONDS,
    };
  }

  disconnect(): void {
    try {
      this.input.disconnect(this.branch);
    } catch {
      // The app has already disconnected its node from everything.
    }
  }

  private catchUp(): void {
    const due = this.stepsPassed() - this.stepsTaken;
    if (due <= 0) return;
    this.stepsTaken += due;
    this.analysers.forEach((analyser, i) => analyser.getFloatTimeDomainData(this.channels[i]));

    const { sampleRate } = this.input.context;
    const { length } = this.channels[0];
    const stepLength = sampleRate * STEP_SECONDS;
    const oldestAge = Math.floor((length - windowLengthAt(sampleRate)) / stepLength);
    for (let age = Math.min(due - 1, oldestAge); age >= 0; age--) {
      this.follower.step(this.channels, length - Math.round(age * stepLength));
    }
  }

  private stepsPassed(): number {
    return Math.round(this.input.context.currentTime / STEP_SECONDS);
  }
}
