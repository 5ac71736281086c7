/** An image's bytes, and its size as a browser would show it. */
export interface EncodedImage {
  readonly bytes: Buffer;
  readonly type: 'image/png' | 'image/jpeg' | 'image/webp' | 'image/gif';
  readonly width: number;
  readonly height: number;
}

type Size = readonly [width: number, height: number];

/** Decoding one this large takes a gigabyte. */
const MOST_PIXELS = 16384 * 16384;

const FORMATS: readonly [RegExp, EncodedImage['type'], (bytes: Buffer) => Size][] = [
  [/^\x89PNG[^]{8}IHDR/, 'image/png', (bytes) => [bytes.readUInt32BE(16), bytes.readUInt32BE(20)]],
  [/^\xff\xd8\xff/, 'image/jpeg', jpegSize],
  [/^RIFF[^]{4}WEBPVP8[ LX]/, 'image/webp', webpSize],
  [/^GIF8[79]a/, 'image/gif', (bytes) => [bytes.readUInt16LE(6), bytes.readUInt16LE(8)]],
];

/** Null for anything but a bitmap of a usable size. SVG is refused, since it could hold script. */
export function readImageHeader(bytes: Buffer): EncodedImage | null {
  const start = bytes.toString('latin1', 0, 16);
  const [, type, sizeOf] = FORMATS.find(([signature]) => signature.test(start)) ?? [];
  if (!type || !sizeOf) {
    return null;
  }
  try {
    const [width, height] = sizeOf(bytes);
    const pixels = width * height;
    return pixels > 0 && pixels <= MOST_PIXELS ? { bytes, type, width, height } : null;
  } catch {
    // The header points past the end of the bytes.
    return null;
  }
}

function webpSize(bytes: Buffer): Size {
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

function jpegSize(bytes: Buffer): Size {
  let isSideways = false;
  for (let at = 2; ; at += 2 + bytes.readUInt16BE(at + 2)) {
    while (bytes.readUInt8(at + 1) === 0xff) {
      at++;
    }
    const marker = bytes[at + 1];
    if (marker === 0xe1 && bytes.toString('latin1', at + 4, at + 10) === 'Exif\0\0') {
      isSideways = exifOrientation(bytes.subarray(at + 10)) >= 5;
    }
    // Of the markers from C0 to CF, all but these three start a frame.
    if (marker >> 4 === 0xc && ![0xc4, 0xc8, 0xcc].includes(marker)) {
      const [height, width] = [bytes.readUInt16BE(at + 5), bytes.readUInt16BE(at + 7)];
      return isSideways ? [height, width] : [width, height];
    }
  }
}

/** From 1 to 8. A photo with 5 or more is shown turned by a quarter. */
function exifOrientation(tiff: Buffer): number {
  const read = (at: number, length: number): number =>
    tiff[0] === 0x49 ? tiff.readUIntLE(at, length) : tiff.readUIntBE(at, length);
  const directory = read(4, 4);
  for (let index = 0; index < read(directory, 2); index++) {
    const entry = directory + 2 + index * 12;
    if (read(entry, 2) === 0x0112) {
      return read(entry + 8, 2);
    }
  }
  return 1;
}
