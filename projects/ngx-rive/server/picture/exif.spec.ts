import { crc32 } from 'node:zlib';
import * as skia from '@napi-rs/canvas';
import { PNG } from 'pngjs';
import { IDENTITY } from './geometry';
import { readImageHeader } from './image-header';
import { Rasterizer } from './raster';

const canvas = skia.createCanvas(64, 32);
['red', 'lime', 'blue', 'black'].forEach((fillStyle, at) =>
  Object.assign(canvas.getContext('2d'), { fillStyle }).fillRect(
    (at % 2) * 32,
    (at >> 1) * 16,
    32,
    16,
  ),
);

const hex = (text: string) => Buffer.from(text, 'hex');
const long = (value: number) => hex(value.toString(16).padStart(8, '0'));
const exif = (orientation: number, { offset = 8, type = 3 } = {}) =>
  Buffer.concat([
    hex('4d4d002a'),
    long(offset),
    hex(`00010112000${type}00000001000${orientation}000000000000`),
  ]);

function png(tiff: Buffer, { at = 33, checksum = crc32 } = {}) {
  const [bytes, body] = [canvas.encodeSync('png'), Buffer.concat([Buffer.from('eXIf'), tiff])];
  const chunk = [long(tiff.length), body, long(checksum(body))];
  return Buffer.concat([bytes.subarray(0, at), ...chunk, bytes.subarray(at)]);
}

const segment = (tiff: Buffer) =>
  Buffer.concat([hex('ffe1'), long(tiff.length + 8).subarray(2), Buffer.from('Exif\0\0'), tiff]);

const jpeg = (...segments: Buffer[]) =>
  Buffer.concat([hex('ffd8'), ...segments, canvas.encodeSync('jpeg').subarray(2)]);

function webp(tiff: Buffer) {
  const bytes = canvas.encodeSync('webp', 100);
  const body = Buffer.concat([
    Buffer.from('WEBPVP8X'),
    hex('0a000000080000003f00001f0000'),
    bytes.subarray(bytes.indexOf('VP8L')),
    Buffer.from('EXIF'),
    long(tiff.length).reverse(),
    tiff,
  ]);
  return Buffer.concat([Buffer.from('RIFF'), long(body.length).reverse(), body]);
}

/** The size that an image is drawn at, and the colours in its corners, in reading order. */
async function drawn(bytes: Buffer) {
  const image = readImageHeader(bytes)!;
  const { width, height } = image;
  const place = { matrix: IDENTITY, opacity: 1, blend: 'source-over', clips: [] } as const;
  const picture = { width, height, marks: [{ kind: 'image', image, ...place } as const] };
  const { data } = PNG.sync.read(await new Rasterizer(skia).encode(picture, 'png'));
  const corners = [0, width - 1, width * (height - 1), width * height - 1].map((at) =>
    data[at * 4 + 3] ? 'KRGB'[[0, 1, 2].findIndex((part) => data[at * 4 + part] > 128) + 1] : '-',
  );
  return `${width}x${height} ${corners.join('')}`;
}

// What is expected is what Chromium shows.
describe('an image with Exif data', () => {
  const [UPRIGHT, TURNED] = ['64x32 RGBK', '32x64 BRKG'];

  it.each([
    [1, UPRIGHT],
    [2, '64x32 GRKB'],
    [3, '64x32 KBGR'],
    [4, '64x32 BKRG'],
    [5, '32x64 RBGK'],
    [6, TURNED],
    [7, '32x64 KGBR'],
    [8, '32x64 GKRB'],
  ])('is turned by orientation %i as a PNG or JPEG, and not as a WebP', async (value, shown) => {
    expect(await drawn(png(exif(value)))).toBe(shown);
    expect(await drawn(jpeg(segment(exif(value))))).toBe(shown);
    expect(await drawn(webp(exif(value)))).toBe(UPRIGHT);
  });

  it.each([
    ['an offset past its end', exif(6, { offset: 0xff00 }), UPRIGHT],
    ['an orientation of 9', exif(9), UPRIGHT],
    ['an orientation of another type', exif(6, { type: 4 }), UPRIGHT],
    ['no byte order', exif(6).fill('X', 0, 2), UPRIGHT],
    ['no bytes', hex(''), UPRIGHT],
    ['the low bytes first', hex('49492a0008000000010012010300010000000600000000000000'), TURNED],
  ])('is shown when that has %s', async (_, tiff, shown) => {
    expect([await drawn(png(tiff)), await drawn(jpeg(segment(tiff)))]).toEqual([shown, shown]);
  });

  it('follows the first of two, and steps over stray bytes', async () => {
    expect(await drawn(jpeg(segment(exif(6)), hex('000000'), segment(exif(1))))).toBe(TURNED);
  });

  it("ignores a PNG's that is damaged, or comes after the pixels", async () => {
    expect(await drawn(png(exif(6), { checksum: () => 1 }))).toBe(UPRIGHT);
    expect(await drawn(png(exif(6), { at: -12 }))).toBe(UPRIGHT);
  });
});
