import { crc32 } from 'node:zlib';
import { exifTurn } from './exif';
import type { Matrix } from './geometry';

/** An image's bytes, and its size as a browser would show it. */
export interface EncodedImage {
  readonly bytes: Buffer;
  readonly type: 'image/png' | 'image/jpeg' | 'image/webp' | 'image/gif';
  readonly width: number;
  readonly height: number;
  /** How a browser turns or mirrors the stored pixels, in a square with sides of 1. */
  readonly turn?: Matrix;
}

/** The size as it is stored, and the Exif data. Browsers ignore that of a WebP. */
type Header = readonly [width: number, height: number, exif?: Buffer];

/** Decoding one this large takes a gigabyte. */
const MOST_PIXELS = 16384 * 16384;

const FORMATS: readonly [RegExp, EncodedImage['type'], (bytes: Buffer) => Header][] = [
  [/^\x89PNG[^]{8}IHDR/, 'image/png', pngHeader],
  [/^\xff\xd8\xff/, 'image/jpeg', jpegHeader],
  [/^RIFF[^]{4}WEBPVP8[ LX]/, 'image/webp', webpHeader],
  [/^GIF8[79]a/, 'image/gif', (bytes) => [bytes.readUInt16LE(6), bytes.readUInt16LE(8)]],
];

/** Null for anything but a bitmap of a usable size. SVG is refused, since it could hold script. */
export function readImageHeader(bytes: Buffer): EncodedImage | null {
  const start = bytes.toString('latin1', 0, 16);
  const [, type, headerOf] = FORMATS.find(([signature]) => signature.test(start)) ?? [];
  if (!type || !headerOf) {
    return null;
  }
  try {
    const [across, down, exif] = headerOf(bytes);
    const turn = exif && exifTurn(exif);
    const isSideways = turn?.[0] === 0;
    const [width, height] = isSideways ? [down, across] : [across, down];
    const pixels = width * height;
    return pixels > 0 && pixels <= MOST_PIXELS ? { bytes, type, width, height, turn } : null;
  } catch {
    // The header points past the end of the bytes.
    return null;
  }
}

function pngHeader(bytes: Buffer): Header {
  const size = [bytes.readUInt32BE(16), bytes.readUInt32BE(20)] as const;
  // Exif counts only before the pixels, and only with the right checksum.
  for (let at = 8; at + 8 <= bytes.length;) {
    const type = bytes.toString('latin1', at + 4, at + 8);
    const end = at + 8 + bytes.readUInt32BE(at);
    if (type === 'IDAT') {
      break;
    }
    if (type === 'eXIf' && crc32(bytes.subarray(at + 4, end)) === bytes.readUInt32BE(end)) {
      return [...size, bytes.subarray(at + 8, end)];
    }
    at = end + 4;
  }
  return size;
}

function webpHeader(bytes: Buffer): Header {
  const variant = bytes.toString('latin1', 15, 16);
  if (variant === 'X') {
    return [bytes.readUIntLE(24, 3) + 1, bytes.readUIntLE(27, 3) + 1];
  }
  if (variant === 'L') {
    const bits = bytes.readUInt32LE(21);
    return [(bits & 0x3fff) + 1, ((bits >> 14) & 0x3fff) + 1];
  }
  return [bytes.readUInt16LE(26) & 0x3fff, bytes.readUInt16LE(28) & 0x3fff];
}

function jpegHeader(bytes: Buffer): Header {
  const startOfScan = 0xda;
  let [width, height] = [0, 0];
  let exif: Buffer | undefined;
  for (let at = 2; ;) {
    // Decoders step over padding and stray bytes between the segments.
    while (bytes.readUInt8(at) !== 0xff || [0, 0xff].includes(bytes[at + 1])) {
      at++;
    }
    const marker = bytes[at + 1];
    if (marker === startOfScan) {
      return [width, height, exif];
    }
    const end = at + 2 + bytes.readUInt16BE(at + 2);
    if (marker === 0xe1 && bytes.toString('latin1', at + 4, at + 10) === 'Exif\0\0') {
      exif ??= bytes.subarray(at + 10, end);
    }
    // Of the markers from C0 to CF, all but these three start a frame.
    if (marker >> 4 === 0xc && ![0xc4, 0xc8, 0xcc].includes(marker)) {
      [height, width] = [bytes.readUInt16BE(at + 5), bytes.readUInt16BE(at + 7)];
    }
    at = end;
  }
}
