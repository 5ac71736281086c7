import { invalidValue } from '../../engine/errors';
import { getOrCreate } from '../../engine/maps';
import type { Reporter } from '../../engine/reporter';
import { isWebGl } from '../native/build';
import type { Runtime } from '../native/members';

const firstChoices = new WeakMap<HTMLCanvasElement, boolean>();

/**
 * Whether a canvas draws through the shared WebGL context. A canvas element keeps its first kind of
 * context for good, so with a WebGL build the first choice stays.
 */
export function usesOffscreenRenderer(
  canvas: HTMLCanvasElement,
  wanted: boolean,
  runtime: Runtime,
  reporter: Reporter,
): boolean {
  const chosen = isWebGl(runtime) ? getOrCreate(firstChoices, canvas, () => wanted) : wanted;
  if (chosen !== wanted) {
    const expected = `${chosen} for as long as this <canvas> exists (make a new one with @if)`;
    reporter.report('warning', invalidValue('"useOffscreenRenderer"', wanted, expected));
  }
  return chosen;
}
