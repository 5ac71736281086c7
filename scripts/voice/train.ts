// `npm run voice:train`: trains the network of ngx-rive/voice, and rewrites its weights.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { FEATURE_COUNT, Features } from '../../projects/ngx-rive/voice/analysis/features';
import { SILENCE_DECIBELS } from '../../projects/ngx-rive/voice/analysis/loudness';
import { type Layer, predict } from '../../projects/ngx-rive/voice/analysis/network';
import {
  HINDSIGHT_STEPS,
  STEP_SECONDS,
  WINDOW_SECONDS,
} from '../../projects/ngx-rive/voice/analysis/timing';
import { SHAPES } from '../../projects/ngx-rive/voice/shape';
import { type Clip, SAMPLE_RATE } from './clips';
import { trainingClips } from './corpus';
import { between } from './random';
import { vary } from './vary';

const SIZES = [FEATURE_COUNT, 40, 24, SHAPES.length];
const ROUNDS = 10;
const FIRST_RATE = 0.004;
const INPUT_NOISE = 0.4;
/** At 0 the commonest shape wins most doubts, and at 1 all shapes count alike. */
const BALANCE = 0.5;

interface Example {
  features: Float32Array;
  shape: number;
}

function examplesOf({ samples, labels }: Clip): Example[] {
  const features = new Features(SAMPLE_RATE);
  const examples: Example[] = [];
  labels.forEach((_, frame) => {
    // The aligner's frames start where ours end, and are as long.
    const end = Math.round((frame * STEP_SECONDS + WINDOW_SECONDS) * SAMPLE_RATE);
    features.step([samples], end);
    const label = labels[frame - HINDSIGHT_STEPS];
    if (label && features.decibels >= SILENCE_DECIBELS - 15) {
      examples.push({ features: features.read().slice(), shape: SHAPES.indexOf(label) });
    }
  });
  return examples;
}

/** One step of gradient descent on the cross-entropy. */
function learn(layers: Layer[], { features, shape }: Example, rate: number): void {
  const noisy = features.map((feature) => feature + between(-INPUT_NOISE, INPUT_NOISE));
  let errors = predict(layers, noisy).map((chance, index) => chance - Number(index === shape));
  for (let depth = layers.length - 1; depth >= 0; depth--) {
    const { weights } = layers[depth];
    const input = layers[depth - 1]?.output ?? noisy;
    const inputErrors = new Float32Array(input.length);
    errors.forEach((error, unit) => {
      if (error === 0) return;
      const row = unit * (input.length + 1);
      for (let i = 0; i < input.length; i++) {
        inputErrors[i] += error * weights[row + i];
        weights[row + i] -= rate * error * input[i];
      }
      weights[row + input.length] -= rate * error;
    });
    errors = inputErrors.map((error, i) => (input[i] > 0 ? error : 0));
  }
}

function train(clips: Clip[]): Layer[] {
  const layers = SIZES.slice(1).map((outputs, depth): Layer => {
    const reach = Math.sqrt(3 / SIZES[depth]);
    const length = outputs * (SIZES[depth] + 1);
    return {
      weights: Float32Array.from({ length }, () => between(-reach, reach)),
      output: new Float32Array(outputs),
    };
  });
  for (let round = 0; round < ROUNDS; round++) {
    const examples = clips.flatMap((clip) => examplesOf(vary(clip)));
    const emphasis = SHAPES.map((_, index) => {
      const count = examples.filter(({ shape }) => shape === index).length;
      return (examples.length / SHAPES.length / count) ** BALANCE;
    });
    for (let done = 0; done < examples.length; done++) {
      const example = examples[Math.floor(between(0, examples.length))];
      const progress = (round + done / examples.length) / ROUNDS;
      learn(layers, example, FIRST_RATE * (1 - progress) * emphasis[example.shape]);
    }
    console.log(`Round ${round + 1} of ${ROUNDS}: ${examples.length} examples.`);
  }
  return layers;
}

function pack({ weights, output }: Layer): string {
  const scale = Math.max(...weights.map(Math.abs)) / 127;
  const signed = Int8Array.from(weights, (weight) => Math.round(weight / scale));
  return `  {
    outputs: ${output.length},
    scale: ${scale.toPrecision(6).replace(/0+$/, '')},
    bytes:
      '${Buffer.from(signed.buffer).toString('base64')}',
  },`;
}

writeFileSync(
  join(__dirname, '../../projects/ngx-rive/voice/analysis/weights.ts'),
  `// Written by \`npm run voice:train\`.
import type { PackedLayer } from './network';

export const LAYERS: readonly PackedLayer[] = [
${train(trainingClips()).map(pack).join('\n')}
];
`,
);
