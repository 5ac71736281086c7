import { join, Resampler } from './resampler';

const tone = (hertz: number, rate: number) =>
  new Float32Array(rate / 10).map((_, i) => Math.sin((2 * Math.PI * hertz * i) / rate));

function convert(input: Float32Array, step: number, chunkLength: number) {
  const resampler = new Resampler(step);
  const parts = [];
  for (let at = 0; at < input.length; at += chunkLength) {
    parts.push(resampler.convert([input.subarray(at, at + chunkLength)], false));
  }
  return join([...parts, resampler.convert([], true)]);
}

/** The largest difference, away from the edges. */
const distance = (a: Float32Array, b: Float32Array) =>
  Math.max(...a.map((sample, i) => Math.abs(sample - b[i])).subarray(100, -100));

describe('Resampler', () => {
  it.each([
    [8000, 48_000],
    [16_000, 44_100],
    [22_050, 48_000],
    [48_000, 48_000],
    [96_000, 44_100],
  ])('takes a high tone from %i to %i Hz, however it is cut', (from, to) => {
    const hertz = Math.min(from, to) / 4;
    for (const chunkLength of [1, 333, 99_999]) {
      const output = convert(tone(hertz, from), from / to, chunkLength);
      expect(Math.abs(output.length - to / 10)).toBeLessThanOrEqual(1);
      // Straight lines between the samples would be 0.2 off.
      expect(distance(output, tone(hertz, to))).toBeLessThan(0.005);
    }
  });

  it('drops a tone that the lower rate cannot hold', () => {
    const output = convert(tone(15_000, 48_000), 3, 333);
    expect(distance(output, new Float32Array(1600))).toBeLessThan(0.005);
  });
});
