import { dirname, join } from 'node:path';
import type * as Skia from '@napi-rs/canvas';
import { peerDependencies } from '../package.json';
import { findInstalled, requireAfresh } from './installed';
import type { Picture } from './picture/picture';
import { Rasterizer } from './picture/raster';
import { toSvg } from './picture/svg';
import type { Format } from './thread/messages';

const CANVAS = '@napi-rs/canvas';

/** Earlier versions shrink images badly. */
const OLDEST_CANVAS = peerDependencies[CANVAS].slice(1);

/** Gives the bytes of a picture's file. */
export type Encoder = (picture: Picture) => Promise<Buffer>;

/** How to get what PNG and WebP need. */
export const INSTALL_CANVAS = `Run: npm install --save-dev ${CANVAS}`;

/** Whether PNG and WebP can be written. */
export function hasCanvas(): boolean {
  return !!findInstalled(CANVAS);
}

/** Throws if the format needs a package that is not installed, or is too old. */
export function createEncoder(format: Format): Encoder {
  if (format === 'svg') {
    return async (picture) => Buffer.from(toSvg(picture));
  }
  const script = findInstalled(CANVAS);
  if (!script) {
    throw new Error(`PNG and WebP need ${CANVAS}, which SVG does without. ${INSTALL_CANVAS}`);
  }
  const { version } = requireAfresh(join(dirname(script), 'package.json')) as { version: string };
  if (version.localeCompare(OLDEST_CANVAS, 'en', { numeric: true }) < 0) {
    throw new Error(
      `PNG and WebP need ${CANVAS} ${OLDEST_CANVAS} or later, and ${version} is installed. ${INSTALL_CANVAS}@1`,
    );
  }
  // No text is drawn with it, so the system's fonts would only slow its start.
  process.env['DISABLE_SYSTEM_FONTS_LOAD'] = '1';
  const rasterizer = new Rasterizer(requireAfresh(script) as typeof Skia);
  return (picture) => rasterizer.encode(picture, format);
}
