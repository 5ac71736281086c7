/** A fast Fourier transform of one size, which is a power of two. */
export class Fourier {
  private readonly real: Float64Array;
  private readonly imaginary: Float64Array;
  private readonly cosines: Float64Array;
  private readonly sines: Float64Array;
  /** Where each sample starts out: its index with the bits reversed. */
  private readonly places: Uint32Array;

  constructor(readonly size: number) {
    const angles = Float64Array.from({ length: size / 2 }, (_, i) => (-2 * Math.PI * i) / size);
    this.cosines = angles.map(Math.cos);
    this.sines = angles.map(Math.sin);
    this.real = new Float64Array(size);
    this.imaginary = new Float64Array(size);
    this.places = new Uint32Array(size);
    for (let i = 1; i < size; i++) {
      this.places[i] = (this.places[i >> 1] >> 1) + (i % 2) * (size / 2);
    }
  }

  /** Transforms `samples`, each times its weight in `taper`, and followed by zeros. */
  transform(samples: Float32Array, taper: Float32Array): void {
    const { size, real, imaginary, cosines, sines, places } = this;
    real.fill(0);
    imaginary.fill(0);
    for (let i = 0; i < samples.length; i++) real[places[i]] = samples[i] * taper[i];

    for (let half = 1; half < size; half *= 2) {
      const stride = size / (2 * half);
      for (let offset = 0; offset < half; offset++) {
        const cosine = cosines[offset * stride];
        const sine = sines[offset * stride];
        for (let even = offset; even < size; even += 2 * half) {
          const odd = even + half;
          const turnedReal = real[odd] * cosine - imaginary[odd] * sine;
          const turnedImaginary = real[odd] * sine + imaginary[odd] * cosine;
          real[odd] = real[even] - turnedReal;
          imaginary[odd] = imaginary[even] - turnedImaginary;
          real[even] += turnedReal;
          imaginary[even] += turnedImaginary;
        }
      }
    }
  }

  /** The power of one bin in the last transform. */
  powerAt(bin: number): number {
    return this.real[bin] ** 2 + this.imaginary[bin] ** 2;
  }
}
