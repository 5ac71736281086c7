import { readFileSync } from 'node:fs';
import sharp from 'sharp';
import {
  artboard,
  type Children,
  encode,
  fill,
  fontAsset,
  imageAsset,
  riv,
} from '../../../playground/scenes/writer';

/** A whole font, with Greek and Cyrillic. */
export const INTER = readFileSync(
  require.resolve('@expo-google-fonts/inter/400Regular/Inter_400Regular.ttf'),
);

/** A file that shows this text in the whole font. Its run is called `label`. */
export function textFile(text: string, ...more: Children[]) {
  const style = riv.TextStylePaint(
    { fontSize: 24, fontAssetId: fontAsset('Inter', INTER) },
    fill('#000000'),
  );
  const label = riv.Text({}, style, riv.TextValueRun({ name: 'label', styleId: style, text }));
  return encode(artboard({ name: 'Main', width: 300, height: 40 }, label), ...more);
}

/** An image of 64 by 48 pixels, to be written in any format. */
export function painted(color: (x: number, y: number) => number[]) {
  const raw = { width: 64, height: 48, channels: 4 } as const;
  const pixels = Array.from({ length: 64 * 48 }, (_, at) => color(at % 64, Math.floor(at / 64)));
  return sharp(Uint8Array.from(pixels.flat()), { raw });
}

/** A number from 0 to 255 that looks random, and is the same on each run. */
export const grain = (x: number, y: number) =>
  Math.floor(Math.abs(Math.sin(x * 12.9898 + y * 78.233) * 43758.5453) * 256) % 256;

/** Smooth with a little grain, as a photograph is, and half transparent at the left. */
export const photo = () =>
  painted((x, y) =>
    [x * 3, y * 4, 100].map((c) => c + (grain(x, y) % 7)).concat(x < 8 ? 128 : 255),
  );

/** A file that shows these images, by name. */
export function imageFile(images: Record<string, Uint8Array>) {
  const shown = Object.entries(images).map(([name, bytes]) =>
    riv.Image({ x: 32, y: 32, assetId: imageAsset(name, bytes) }),
  );
  return encode(artboard({ name: 'Main', width: 64, height: 64 }, shown));
}
