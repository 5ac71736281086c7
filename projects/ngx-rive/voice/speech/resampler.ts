/** How many of its zero crossings the kernel keeps on each side, and its entries from one to the next. */
const LOBES = 8;
const FINENESS = 1024;

/** The arrays, one after another. */
export function join(parts: readonly Float32Array[]): Float32Array<ArrayBuffer> {
  const whole = new Float32Array(parts.reduce((sum, { length }) => sum + length, 0));
  let at = 0;
  for (const part of parts) {
    whole.set(part, at);
    at += part.length;
  }
  return whole;
}

/**
 * Changes the rate of sound that comes in chunks, with a windowed sinc. Chromium would do it with straight
 * lines, which makes speech at a low rate sound metallic.
 */
export class Resampler {
  private readonly kernel = Float32Array.from({ length: LOBES * FINENESS + 1 }, (_, index) => {
    const angle = (Math.PI * index) / FINENESS;
    return index ? (Math.sin(angle) / angle) * Math.cos(angle / LOBES / 2) ** 2 : 1;
  });
  /** The input that later output still needs, and the place in it of the next output. */
  private kept = new Float32Array();
  private position = 0;

  /** `step` is the input's rate over the output's. */
  constructor(private readonly step: number) {}

  convert(chunks: readonly Float32Array[], isLast: boolean): Float32Array {
    const { kernel, position, step } = this;
    const input = join([this.kept, ...chunks]);
    // On the way down, a wider kernel takes out what the lower rate cannot hold.
    const width = Math.max(1, step);
    const reach = LOBES * width;
    const usable = input.length - (isLast ? 0 : reach);

    const output = new Float32Array(Math.max(0, Math.ceil((usable - position) / step)));
    for (let i = 0; i < output.length; i++) {
      const centre = position + i * step;
      const last = Math.min(centre + reach, input.length - 1);
      let sum = 0;
      for (let j = Math.max(0, Math.ceil(centre - reach)); j <= last; j++) {
        sum += input[j] * kernel[Math.round((Math.abs(j - centre) / width) * FINENESS)];
      }
      output[i] = sum / width;
    }

    const next = position + output.length * step;
    const spent = Math.max(0, Math.floor(next - reach));
    this.kept = input.slice(spent);
    this.position = next - spent;
    return output;
  }
}
