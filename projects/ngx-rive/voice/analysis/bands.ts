import { Fourier } from './fourier';

export const BAND_COUNT = 22;

const LOWEST_HERTZ = 120;
const HIGHEST_HERTZ = 7000;
/** Anything this far below the whole is noise, or was cut off by a low sample rate. */
const SMALLEST_SHARE = 1e-6;

const toMel = (hertz: number): number => Math.log(1 + hertz / 700);
const toHertz = (mel: number): number => 700 * (Math.exp(mel) - 1);

/** Splits a window of sound into mel bands, which mean the same at any sample rate and volume. */
export class BandMeter {
  private readonly fourier: Fourier;
  private readonly taper: Float32Array;
  private readonly filters: { firstBin: number; weights: number[] }[];

  constructor(sampleRate: number, windowLength: number) {
    const size = 2 ** Math.ceil(Math.log2(windowLength));
    this.fourier = new Fourier(size);
    this.taper = Float32Array.from(
      { length: windowLength },
      (_, i) => Math.sin((Math.PI * (i + 0.5)) / windowLength) ** 2,
    );

    const melStep = (toMel(HIGHEST_HERTZ) - toMel(LOWEST_HERTZ)) / (BAND_COUNT + 1);
    const binOfEdge = (edge: number): number =>
      (toHertz(toMel(LOWEST_HERTZ) + edge * melStep) * size) / sampleRate;
    this.filters = Array.from({ length: BAND_COUNT }, (_, band) => {
      const [low, middle, high] = [band, band + 1, band + 2].map(binOfEdge);
      const firstBin = Math.ceil(low);
      const weights: number[] = [];
      for (let bin = firstBin; bin < Math.min(high, size / 2); bin++) {
        weights.push(Math.min((bin - low) / (middle - low), (high - bin) / (high - middle)));
      }
      return { firstBin, weights };
    });
  }

  /** Writes each band's share of the power, in bels, at the start of `bands`. */
  measure(window: Float32Array, bands: Float32Array): void {
    this.fourier.transform(window, this.taper);
    let total = Number.MIN_VALUE;
    this.filters.forEach(({ firstBin, weights }, band) => {
      let power = 0;
      for (let i = 0; i < weights.length; i++) {
        power += weights[i] * this.fourier.powerAt(firstBin + i);
      }
      bands[band] = power;
      total += power;
    });
    for (let band = 0; band < BAND_COUNT; band++) {
      bands[band] = Math.log10(bands[band] / total + SMALLEST_SHARE);
    }
  }
}
