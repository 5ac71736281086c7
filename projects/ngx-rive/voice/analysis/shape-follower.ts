import { type NgxRiveMouthShape, SHAPES } from '../shape';
import { Features } from './features';
import { SILENCE_DECIBELS } from './loudness';
import { predict, unpack } from './network';
import { LAYERS } from './weights';

/** No shape shows for less, rest included. */
const HOLD_STEPS = 6;
/** A shorter silence is part of a word. */
const SILENT_STEPS = 3;
/** The mouth starts a little above where it stops, so that a hum at the edge does not flap it. */
const WAKING_DECIBELS = SILENCE_DECIBELS + 1;
/** Below this, the network may take a sound for breath or noise, and leave the mouth at rest. */
const SURE_DECIBELS = -35;
/** How much of a step's probabilities replaces those that were kept. */
const FRESH_SHARE = 0.5;
/** By how much a new shape must be likelier than the one that shows. */
const LEAD = 0.25;

const REST = SHAPES.indexOf('X');

/** Picks a steady mouth shape for sound that arrives step by step, live or recorded. */
export class ShapeFollower {
  private readonly features: Features;
  private readonly layers = LAYERS.map(unpack);
  private readonly chances = new Float32Array(SHAPES.length);
  private shown = REST;
  private heldSteps = HOLD_STEPS;
  private silentSteps = SILENT_STEPS;

  constructor(sampleRate: number) {
    this.features = new Features(sampleRate);
  }

  get shape(): NgxRiveMouthShape {
    return SHAPES[this.shown];
  }

  get decibels(): number {
    return this.features.decibels;
  }

  /** Takes in the window of sound that ends at sample `end`. */
  step(channels: readonly Float32Array[], end: number): void {
    this.features.step(channels, end);
    const threshold = this.silentSteps < SILENT_STEPS ? SILENCE_DECIBELS : WAKING_DECIBELS;
    this.silentSteps = this.decibels < threshold ? this.silentSteps + 1 : 0;

    const wanted = this.silentSteps < SILENT_STEPS ? this.likeliest() : REST;
    if (++this.heldSteps >= HOLD_STEPS && wanted !== this.shown) {
      this.shown = wanted;
      this.heldSteps = 0;
    }
  }

  private likeliest(): number {
    const { chances, shown } = this;
    const fresh = predict(this.layers, this.features.read());
    for (let i = 0; i < chances.length; i++) chances[i] += (fresh[i] - chances[i]) * FRESH_SHARE;
    if (this.decibels >= SURE_DECIBELS) chances[REST] = -LEAD;

    const best = chances.indexOf(Math.max(...chances));
    return chances[best] - chances[shown] > LEAD ? best : shown;
  }
}
