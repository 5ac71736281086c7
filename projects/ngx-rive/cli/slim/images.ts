import type Sharp from 'sharp';
import { readImageHeader } from '../../server/thread/public-api';
import { requirePeer } from './peers';
import { weigh } from '../weights';

/** WebP's quality from 1 to 100, or no loss at all. */
export type ImageQuality = number | 'lossless';

/** High enough that a designer sees no difference. */
export const DEFAULT_QUALITY = 90;

/** A loss must save a tenth. So an image that has been slimmed does not get worse with each run. */
const WORTH_A_LOSS = 0.9;

/** A PNG's gamma, times 100,000, when it is that of sRGB. */
const USUAL_GAMMA = 45455;

/** The image as WebP of the same size in pixels, with or without loss. Else why it must stay as it is. */
export async function recompress(image: Buffer, quality: ImageQuality): Promise<Buffer | string> {
  const header = readImageHeader(image);
  if (!header) {
    return 'it is no PNG, JPEG, WebP or GIF image';
  }
  if (header.type === 'image/png' && hasOwnGamma(image)) {
    return 'it has a gamma of its own';
  }
  const sharp = requirePeer('sharp', 'Recompressing images') as typeof Sharp;
  const decode = (bytes: Buffer, autoOrient = false): Promise<Buffer> =>
    sharp(bytes, { autoOrient }).toColourspace('srgb').ensureAlpha().raw().toBuffer();
  try {
    // As a browser shows it: turned, and in sRGB.
    const pixels = await decode(image, !!header.turn);
    const raw = { width: header.width, height: header.height, channels: 4 } as const;
    const encode = (options: object): Promise<Buffer> =>
      sharp(pixels, { raw }).webp(options).toBuffer();

    const [exact, lossy] = await Promise.all([
      encode({ lossless: true }),
      quality !== 'lossless' && encode({ quality, smartSubsample: true, effort: 5 }),
    ]);
    const takesLoss =
      lossy &&
      weigh(lossy) < WORTH_A_LOSS * Math.min(weigh(exact), weigh(image)) &&
      difference(pixels, await decode(lossy)) <= allowedDifference(quality as number);
    return takesLoss ? lossy : exact;
  } catch (error) {
    return `it cannot be written as WebP (${(error as Error).message.split('\n')[0]})`;
  }
}

/** Browsers obey such a gamma and the decoder does not, so the colours would shift. */
function hasOwnGamma(png: Buffer): boolean {
  const head = png.subarray(0, png.indexOf('IDAT'));
  const at = head.indexOf('gAMA');
  const isOverruled = head.includes('sRGB') || head.includes('iCCP');
  return at > 0 && !isOverruled && Math.abs(png.readUInt32BE(at + 4) - USUAL_GAMMA) > 100;
}

/** Photographs and drawings stay well within this. Pixel art and fine coloured lines, which WebP smears, do not. */
function allowedDifference(quality: number): number {
  return 4 + (100 - quality) / 5;
}

/** The root mean square of the differences in colour, from 0 to 255, over what is not transparent. */
function difference(before: Buffer, after: Buffer): number {
  let [sum, count] = [0, 0];
  for (let at = 0; at < before.length; at += 4) {
    const opacity = before[at + 3] / 255;
    for (let channel = at; channel < at + 3; channel++) {
      sum += opacity * (before[channel] - after[channel]) ** 2;
      count += opacity;
    }
  }
  return count && Math.sqrt(sum / count);
}
