import type { Matrix } from './geometry';

const ORIENTATION_TAG = 0x0112;
const SHORT = 3;

/** The transform that each orientation from 2 on asks for, in a square with sides of 1. */
const TURNS: readonly Matrix[] = [
  [-1, 0, 0, 1, 1, 0],
  [-1, 0, 0, -1, 1, 1],
  [1, 0, 0, -1, 0, 1],
  [0, 1, 1, 0, 0, 0],
  [0, 1, -1, 0, 1, 0],
  [0, -1, -1, 0, 1, 1],
  [0, -1, 1, 0, 0, 1],
];

/** How Exif data turns or mirrors an image. As in a browser, data that makes no sense asks for nothing. */
export function exifTurn(tiff: Buffer): Matrix | undefined {
  const order = tiff.toString('latin1', 0, 2);
  const read = (at: number, length: number): number => {
    if (at + length > tiff.length || (order !== 'II' && order !== 'MM')) {
      return NaN;
    }
    return order === 'II' ? tiff.readUIntLE(at, length) : tiff.readUIntBE(at, length);
  };
  const directory = read(4, 4);
  for (let index = 0; directory && index < read(directory, 2); index++) {
    const entry = directory + 2 + index * 12;
    const [tag, type, count] = [read(entry, 2), read(entry + 2, 2), read(entry + 4, 4)];
    if (tag === ORIENTATION_TAG && type === SHORT && count === 1) {
      return TURNS[read(entry + 8, 2) - 2];
    }
  }
  return undefined;
}
