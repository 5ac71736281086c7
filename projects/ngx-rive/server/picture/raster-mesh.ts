import { getOrCreate } from 'ngx-rive/common';
import type { Box, Point } from './geometry';
import type { Mesh, Patch, Texture, Wrap } from './picture';

/** An image's pixels as RGBA, row by row. */
interface Texels {
  readonly data: Uint8ClampedArray;
  readonly width: number;
  readonly height: number;
}

/** Takes a pixel's number along one side to one that the image has. */
const WRAPS: Record<Wrap, (at: number, size: number) => number> = {
  clamp: (at, size) => Math.min(Math.max(at, 0), size - 1),
  repeat: (at, size) => at - Math.floor(at / size) * size,
  mirror: (at, size) => size - 0.5 - Math.abs(WRAPS.repeat(at, size * 2) + 0.5 - size),
};

/**
 * The RGBA of a mesh within a box of whole pixels. A canvas cannot draw it: it smooths the edge of
 * each triangle, which shows as seams. `shrink` gives the image's RGBA at a size.
 */
export function paintMesh(
  { texture, patches }: Mesh,
  { left, top, right, bottom }: Box,
  shrink: (width: number, height: number) => Uint8ClampedArray,
): Uint8ClampedArray {
  const { image } = texture;
  const pixels = new Uint8ClampedArray((right - left) * (bottom - top) * 4);
  const levels = new Map<number, Texels>();
  const color = new Float64Array(4);
  for (const patch of patches) {
    const level = levelOf(patch);
    const texels = getOrCreate(levels, level, () => {
      const [width, height] = [image.width, image.height].map((side) =>
        Math.ceil(side / 2 ** level),
      );
      return { data: shrink(width, height), width, height };
    });
    const [across, down] = [texels.width / image.width, texels.height / image.height];
    const [a, b, c, d, e, f] = patch.toImage;
    const rows = patch.corners.map(([, y]) => y);
    for (
      let y = Math.max(Math.floor(Math.min(...rows)), top) + 0.5;
      y < Math.min(Math.max(...rows), bottom);
      y++
    ) {
      const [from, to] = spanAt(patch.corners, y);
      for (let x = Math.max(Math.ceil(from - 0.5), left) + 0.5; x < Math.min(to, right); x++) {
        sample(texels, texture, (a * x + c * y + e) * across, (b * x + d * y + f) * down, color);
        layOver(pixels, ((y - 0.5 - top) * (right - left) + x - 0.5 - left) * 4, color);
      }
    }
  }
  return pixels;
}

/** How often the image is halved, so that a patch that shrinks it skips none of its pixels. */
function levelOf({ toImage: [a, b, c, d] }: Patch): number {
  const step = Math.max(Math.hypot(a, b), Math.hypot(c, d), 1);
  return Math.min(Math.floor(Math.log2(step)), 16);
}

/** Where a level line enters and leaves a convex outline. */
function spanAt(corners: readonly Point[], y: number): [from: number, to: number] {
  const crossings = corners.flatMap((corner, index) => {
    // From the top down, so that two patches that share an edge agree on it to the last bit.
    const [[x0, y0], [x1, y1]] = [corner, corners.at(index - 1)!].sort((p, q) => p[1] - q[1]);
    return y0 <= y && y < y1 ? x0 + ((x1 - x0) * (y - y0)) / (y1 - y0) : [];
  });
  return [Math.min(...crossings), Math.max(...crossings)];
}

/** Puts the colour at a point into `color`: its alpha from 0 to 1, and its channels times that. */
function sample(
  { data, width, height }: Texels,
  { wraps, isSmooth }: Texture,
  x: number,
  y: number,
  color: Float64Array,
): void {
  const u = isSmooth ? x - 0.5 : Math.floor(x);
  const v = isSmooth ? y - 0.5 : Math.floor(y);
  color.fill(0);
  for (let row = Math.floor(v); row < v + 1; row++) {
    for (let column = Math.floor(u); column < u + 1; column++) {
      const at = (WRAPS[wraps[1]](row, height) * width + WRAPS[wraps[0]](column, width)) * 4;
      const weight = ((1 - Math.abs(column - u)) * (1 - Math.abs(row - v)) * data[at + 3]) / 255;
      color[0] += data[at] * weight;
      color[1] += data[at + 1] * weight;
      color[2] += data[at + 2] * weight;
      color[3] += weight;
    }
  }
}

function layOver(pixels: Uint8ClampedArray, at: number, color: Float64Array): void {
  const kept = (pixels[at + 3] / 255) * (1 - color[3]);
  const alpha = color[3] + kept;
  for (let channel = 0; channel < 3; channel++) {
    pixels[at + channel] = (color[channel] + pixels[at + channel] * kept) / alpha;
  }
  pixels[at + 3] = alpha * 255;
}
