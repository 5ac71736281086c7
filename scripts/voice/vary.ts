import { type Clip, SAMPLE_RATE } from './clips';
import { between } from './random';

const sometimes = (share: number): boolean => between(0, 1) < share;

/** The clip as another throat, microphone and room might give it, since synthetic speech is clean. */
export function vary(clip: Clip): Clip {
  const { samples, labels } = atSpeed(clip, between(0.86, 1.2));
  if (sometimes(0.5)) addEchoes(samples);
  tilt(samples, between(-0.6, 0.9));
  if (sometimes(0.15)) cutAbove(samples, between(3400, 5500));

  const peak = samples.reduce((highest, sample) => Math.max(highest, Math.abs(sample)), 0);
  const volume = 10 ** (between(-22, 0) / 20);
  const noise = volume * 10 ** (between(-65, -28) / 20);
  const dullness = between(0, 0.95);
  let hiss = 0;
  samples.forEach((sample, i) => {
    hiss = hiss * dullness + between(-1, 1) * Math.sqrt(1 - dullness ** 2);
    samples[i] = (sample / peak) * volume + hiss * noise;
  });
  return { samples, labels };
}

function atSpeed({ samples, labels }: Clip, speed: number): Clip {
  const faster = new Float32Array(Math.floor((samples.length - 1) / speed));
  for (let i = 0; i < faster.length; i++) {
    const before = Math.floor(i * speed);
    faster[i] = samples[before] + (samples[before + 1] - samples[before]) * (i * speed - before);
  }
  const length = Math.floor(labels.length / speed);
  return {
    samples: faster,
    labels: Array.from({ length }, (_, frame) => labels[Math.floor((frame + 0.5) * speed)]),
  };
}

function addEchoes(samples: Float32Array): void {
  for (let echo = 0; echo < 5; echo++) {
    const delay = Math.round(between(0.001, 0.05) * SAMPLE_RATE);
    const gain = between(-0.25, 0.25);
    for (let i = delay; i < samples.length; i++) samples[i] += gain * samples[i - delay];
  }
}

function tilt(samples: Float32Array, brightness: number): void {
  for (let i = samples.length - 1; i > 0; i--) samples[i] -= brightness * samples[i - 1];
}

/** A windowed sinc filter, for what a telephone or a low sample rate leaves. */
function cutAbove(samples: Float32Array, hertz: number): void {
  const reach = 16;
  const taps = Array.from({ length: 2 * reach }, (_, tap) => {
    const distance = tap - reach + 0.5;
    const taper = Math.cos((Math.PI * distance) / (2 * reach)) ** 2;
    return (taper * Math.sin((2 * Math.PI * hertz * distance) / SAMPLE_RATE)) / distance;
  });
  const source = samples.slice();
  for (let i = reach; i < samples.length - reach; i++) {
    samples[i] = taps.reduce((sum, weight, tap) => sum + weight * source[i + tap - reach], 0);
  }
}
