/** Below this many decibels of full scale, the mouth rests. */
export const SILENCE_DECIBELS = -50;

/** The RMS level in decibels of full scale. A constant offset is not sound, and nor is NaN. */
export function decibelsOf(window: Float32Array): number {
  const { length } = window;
  let sum = 0;
  let squares = 0;
  for (let i = 0; i < length; i++) {
    sum += window[i];
    squares += window[i] ** 2;
  }
  const power = squares / length - (sum / length) ** 2;
  return power > 0 ? 10 * Math.log10(power) : -Infinity;
}
