import { invalidValue } from '../../engine/errors';
import type { NgxRiveSurface } from '../../viewport/helpers/canvas-sizer';
import type { NgxRiveSize } from '../../viewport/helpers/container-size';
import { affordableRatio } from '../../viewport/helpers/pixels';

/**
 * How to draw a canvas of `own` pixels at another size, or null if none is asked for. It keeps its
 * size in CSS pixels as far as it can, so that a layout is scaled and does not flow anew.
 */
export function snapshotSurface(
  asked: Partial<NgxRiveSize>,
  own: NgxRiveSize,
  ownRatio: number,
): { pixels: NgxRiveSize; surface: NgxRiveSurface } | null {
  const sides = (['width', 'height'] as const).filter((side) => asked[side] !== undefined);
  if (!sides.length) {
    return null;
  }
  const wrong = sides.find((side) => !(Number.isFinite(asked[side]) && asked[side]! >= 1));
  if (wrong) {
    throw invalidValue(`The ${wrong} of a snapshot`, asked[wrong], 'a number of pixels, from 1 up');
  }
  const scale = Math.min(...sides.map((side) => asked[side]! / own[side]));
  const [width, height] = [
    asked.width ?? own.width * scale,
    asked.height ?? own.height * scale,
  ].map((pixels) => Math.max(1, Math.round(pixels)));
  if (affordableRatio({ width, height }, 1) < 1) {
    throw invalidValue('A snapshot', `${width} by ${height}`, 'a size that a browser can draw');
  }
  const pixelRatio = ownRatio * scale;
  return {
    pixels: { width, height },
    surface: { width: width / pixelRatio, height: height / pixelRatio, pixelRatio },
  };
}
