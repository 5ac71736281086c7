import type { Segment } from './script';

export const SAMPLE_RATE = 22_050;

const BANDWIDTHS = [90, 120, 180];
const PEAK = 0.6;

/** A buzz and a breath, filtered by the resonances of a moving mouth. Samples are within ±1. */
export function synthesize(segments: readonly Segment[]): Float32Array {
  const [first] = segments;
  const formants = first.formants.map((hertz, index) => ({
    hertz: glide(hertz, 0.022),
    filter: resonator(BANDWIDTHS[index]),
  }));
  const throat = resonator(300);
  const teeth = resonator(3000);
  const pitch = glide(first.pitch, 0.05);
  const [voice, breath, hiss] = [glide(0, 0.014), glide(0, 0.014), glide(0, 0.01)];
  const noise = seededNoise();

  const samples: number[] = [];
  let phase = 0;
  for (const segment of segments) {
    while (samples.length < (segment.start + segment.seconds) * SAMPLE_RATE) {
      const vibrato = 1 + 0.008 * Math.sin((2 * Math.PI * 5.5 * samples.length) / SAMPLE_RATE);
      phase = (phase + (pitch(segment.pitch) * vibrato) / SAMPLE_RATE) % 1;

      const source = buzz(phase) * voice(segment.voice) + 0.3 * noise() * breath(segment.breath);
      const vowel = formants.reduce(
        (sound, { hertz, filter }, index) => filter(sound, hertz(segment.formants[index])),
        throat(source, 4100),
      );
      samples.push(vowel + 0.25 * teeth(noise(), 6000) * hiss(segment.hiss));
    }
  }

  const loudest = samples.reduce((peak, sample) => Math.max(peak, Math.abs(sample)), 0);
  return Float32Array.from(samples, (sample) => (sample * PEAK) / loudest);
}

/** One cycle of the vocal cords. A sum of harmonics is softer than a pulse, and cannot alias. */
function buzz(phase: number): number {
  let sum = 0;
  for (let harmonic = 1; harmonic <= 20; harmonic++) {
    sum += Math.sin(2 * Math.PI * harmonic * phase) / harmonic ** 1.15;
  }
  return sum;
}

/** Eases towards each target given, one sample a call. */
function glide(value: number, seconds: number): (target: number) => number {
  return (target) => (value += (target - value) / (seconds * SAMPLE_RATE));
}

/** A two-pole filter that rings at the frequency given with each sample. */
function resonator(bandwidth: number): (input: number, hertz: number) => number {
  const radius = Math.exp((-Math.PI * bandwidth) / SAMPLE_RATE);
  let [last, beforeLast] = [0, 0];
  return (input, hertz) => {
    const b = 2 * radius * Math.cos((2 * Math.PI * hertz) / SAMPLE_RATE);
    const c = -radius * radius;
    [last, beforeLast] = [(1 - b - c) * input + b * last + c * beforeLast, last];
    return last;
  };
}

/** Seeded, so that every build has the same clip. */
function seededNoise(): () => number {
  let state = 1;
  return () => (state = (state * 48_271) % 2_147_483_647) / 2 ** 30 - 1;
}
