import { expect, type Locator } from '@playwright/test';
import { PNG } from 'pngjs';

/** RGBA pixels, row by row. */
export interface Picture {
  width: number;
  height: number;
  data: Uint8Array;
}

export type Rgb = readonly [red: number, green: number, blue: number];

/** Channels this close count as the same: browsers round and dither differently. */
const defaultTolerance = 8;

export function decodePng(bytes: Buffer): Picture {
  const { width, height, data } = PNG.sync.read(bytes);
  return { width, height, data };
}

/** What a person sees of an element. Scrolls it into view. */
export async function screenPicture(element: Locator): Promise<Picture> {
  return decodePng(await element.screenshot());
}

/** A 2D canvas's backing store. It is quicker than a screenshot, and does not scroll. */
export async function canvasPicture(canvas: Locator): Promise<Picture> {
  return decodeDataUrl(await canvas.evaluate((element: HTMLCanvasElement) => element.toDataURL()));
}

/** Decodes the result of `canvas.toDataURL()`, which holds no PNG for a canvas with no area. */
export function decodeDataUrl(url: string): Picture {
  const base64 = url.split(',')[1];
  if (!base64) return { width: 0, height: 0, data: new Uint8Array() };
  return decodePng(Buffer.from(base64, 'base64'));
}

/** The RGBA at a point given in shares of the width and height: `0.5, 0.5` is the centre. */
export function colorAt({ width, height, data }: Picture, x: number, y: number): number[] {
  const column = Math.min(width - 1, Math.floor(x * width));
  const row = Math.min(height - 1, Math.floor(y * height));
  const offset = (row * width + column) * 4;
  return [...data.subarray(offset, offset + 4)];
}

/** The share of pixels, 0 to 1, that are opaque and of this colour. */
export function colorShare(picture: Picture, color: Rgb, tolerance = defaultTolerance): number {
  const rgba = [...color, 255];
  return shareOf(picture, (offset) => matches(picture.data, offset, rgba, 0, tolerance));
}

/** The share of pixels, 0 to 1, that differ. Pictures of different sizes differ everywhere. */
export function changedShare(
  before: Picture,
  after: Picture,
  tolerance = defaultTolerance,
): number {
  if (before.width !== after.width || before.height !== after.height) return 1;
  return shareOf(before, (offset) => !matches(before.data, offset, after.data, offset, tolerance));
}

/** The share of pixels, 0 to 1, that differ from the centre one: 0 for a blank or flat picture. */
export function drawnShare(picture: Picture): number {
  const centre = colorAt(picture, 0.5, 0.5);
  return shareOf(picture, (at) => !matches(picture.data, at, centre, 0, defaultTolerance));
}

/** Waits until a canvas holds more than one flat colour, and returns that picture. */
export async function expectDrawn(canvas: Locator, take = canvasPicture): Promise<Picture> {
  let picture!: Picture;
  await expect
    .poll(async () => drawnShare((picture = await take(canvas))), 'the canvas is drawn')
    .toBeGreaterThan(0.01);
  return picture;
}

/** Waits until a canvas differs from an earlier picture of it, and returns the new one. */
export async function expectChanged(
  canvas: Locator,
  before: Picture,
  take = canvasPicture,
): Promise<Picture> {
  let picture!: Picture;
  await expect
    .poll(async () => changedShare(before, (picture = await take(canvas))), 'the picture changes')
    .toBeGreaterThan(0);
  return picture;
}

function shareOf({ data }: Picture, counts: (offset: number) => boolean): number {
  let count = 0;
  for (let offset = 0; offset < data.length; offset += 4) if (counts(offset)) count++;
  return data.length === 0 ? 0 : count / (data.length / 4);
}

function matches(
  left: ArrayLike<number>,
  leftOffset: number,
  right: ArrayLike<number>,
  rightOffset: number,
  tolerance: number,
): boolean {
  for (let channel = 0; channel < 4; channel++) {
    if (Math.abs(left[leftOffset + channel] - right[rightOffset + channel]) > tolerance) {
      return false;
    }
  }
  return true;
}
