import { type FileObject, nameOf, readObjects, type SizedValue } from './read-objects';

const KINDS: Readonly<Record<number, EmbeddedAsset['kind']>> = {
  105: 'image',
  141: 'font',
  406: 'audio',
};
const ASSET_NAME = 203;
const CONTENTS = 106;
const CONTENTS_BYTES = 212;

/** An image, font or audio clip whose bytes are in the file. */
export interface EmbeddedAsset extends SizedValue {
  readonly kind: 'image' | 'font' | 'audio';
  readonly name: string;
  /** Whether anything comes with the bytes, such as a signature, which other bytes would not match. */
  readonly isSigned: boolean;
}

/** A file's embedded assets, in order. Throws where the bytes make no sense. */
export function readAssets(file: Uint8Array): EmbeddedAsset[] {
  const assets: EmbeddedAsset[] = [];
  let before: FileObject | undefined;
  for (const object of readObjects(file)) {
    const kind = before && object.type === CONTENTS && KINDS[before.type];
    const value = object.sized.find(({ key }) => key === CONTENTS_BYTES);
    if (kind && value?.bytes.length) {
      const isSigned = object.sized.some((other) => other !== value && other.bytes.length > 0);
      assets.push({ ...value, kind, name: nameOf(before!, ASSET_NAME), isSigned });
    }
    before = object;
  }
  return assets;
}

/**
 * A copy of a file with new bytes for some of its assets. No other byte changes, since nothing in the
 * format counts bytes but the length before each value.
 */
export function replaceAssets(
  file: Uint8Array,
  changes: ReadonlyMap<EmbeddedAsset, Uint8Array>,
): Uint8Array<ArrayBuffer> {
  const pieces: ArrayLike<number>[] = [];
  let at = 0;
  for (const [{ start, end }, bytes] of [...changes].sort(([a], [b]) => a.start - b.start)) {
    pieces.push(file.subarray(at, start), writeInteger(bytes.length), bytes);
    at = end;
  }
  pieces.push(file.subarray(at));

  const copy = new Uint8Array(pieces.reduce((sum, { length }) => sum + length, 0));
  let filled = 0;
  for (const piece of pieces) {
    copy.set(piece, filled);
    filled += piece.length;
  }
  return copy;
}

/** Seven bits a byte, the low ones first. */
function writeInteger(value: number): number[] {
  return value < 0x80 ? [value] : [(value & 0x7f) | 0x80, ...writeInteger(value >>> 7)];
}
