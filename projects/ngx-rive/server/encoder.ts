import type * as Skia from '@napi-rs/canvas';
import { findInstalled, requireAfresh } from './installed';
import type { Picture } from './picture/picture';
import { Rasterizer } from './picture/raster';
import { toSvg } from './picture/svg';

const CANVAS = '@napi-rs/canvas';

/** The kinds of file that a picture is written as. */
export type Format = 'svg' | 'png' | 'webp';

/** Gives the bytes of a picture's file. */
export type Encoder = (picture: Picture) => Promise<Buffer>;

/** How to get what PNG and WebP need. */
export const INSTALL_CANVAS = `Run: npm install --save-dev ${CANVAS}`;

/** Whether PNG and WebP can be written. */
export function hasCanvas(): boolean {
  return !!findInstalled(CANVAS);
}

/** Throws if the format needs a package that is not installed. */
export function createEncoder(format: Format): Encoder {
  if (format === 'svg') {
    return async (picture) => Buffer.from(toSvg(picture));
  }
  const script = findInstalled(CANVAS);
  if (!script) {
    throw new Error(`PNG and WebP need ${CANVAS}, which SVG does without. ${INSTALL_CANVAS}`);
  }
  // No text is drawn with it, so the system's fonts would only slow its start.
  process.env['DISABLE_SYSTEM_FONTS_LOAD'] = '1';
  const rasterizer = new Rasterizer(requireAfresh(script) as typeof Skia);
  return (picture) => rasterizer.encode(picture, format);
}
