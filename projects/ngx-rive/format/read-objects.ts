import { FOUR_BYTE_PROPERTIES, SIZED_PROPERTIES } from './format-keys';

/** One object of a .riv file. */
export interface FileObject {
  readonly type: number;
  /** Its whole numbers and booleans, by property key. Floats and colours are stepped over. */
  readonly integers: ReadonlyMap<number, number>;
  readonly sized: readonly SizedValue[];
}

/** A property that holds bytes, or text in UTF-8. */
export interface SizedValue {
  readonly key: number;
  readonly bytes: Uint8Array;
  /** Where it lies in the file, with the length that comes before the bytes. */
  readonly start: number;
  readonly end: number;
}

type Encoding = 'integer' | 'sized' | 'four-bytes';

/** "RIVE", and the format's major version. */
const SIGNATURE = [0x52, 0x49, 0x56, 0x45, 7];

const COMPONENT_NAME = 4;

/** What the two bits of an entry in the table of contents stand for. */
const LISTED_ENCODINGS: readonly Encoding[] = ['integer', 'sized', 'four-bytes', 'four-bytes'];

/** A file's objects in order, read without a runtime. Throws a `RangeError` where they make no sense. */
export function* readObjects(bytes: Uint8Array): Generator<FileObject> {
  const cursor = new Cursor(bytes);
  const listed = readHeader(cursor);
  while (!cursor.isAtEnd) {
    const type = cursor.integer();
    const integers = new Map<number, number>();
    const sized: SizedValue[] = [];
    for (const key of cursor.keys()) {
      const encoding = listed.get(key) ?? usualEncoding(key);
      if (encoding === 'integer') {
        integers.set(key, cursor.integer());
      } else if (encoding === 'sized') {
        const start = cursor.at;
        sized.push({ key, start, bytes: cursor.take(cursor.integer()), end: cursor.at });
      } else {
        cursor.skip(4);
      }
    }
    yield { type, integers, sized };
  }
}

/** The name of a component, or that which an object has under another key. */
export function nameOf({ sized }: FileObject, key = COMPONENT_NAME): string {
  const bytes = sized.find((value) => value.key === key)?.bytes ?? [];
  // jsdom has no `TextDecoder`.
  return decodeURIComponent(
    Array.from(bytes, (byte) => `%${byte.toString(16).padStart(2, '0')}`).join(''),
  );
}

/** Reads up to the first object, and gives the encodings that the table of contents lists. */
function readHeader(cursor: Cursor): Map<number, Encoding> {
  if (!SIGNATURE.every((byte) => cursor.byte() === byte)) {
    throw new RangeError('The bytes are not a Rive file of format 7.');
  }
  // The minor version and the file's id.
  cursor.integer();
  cursor.integer();

  const listed = new Map<number, Encoding>();
  let bits = 0;
  for (const [index, key] of [...cursor.keys()].entries()) {
    // Four keys share a word of four bytes, and use only the first of those.
    if (index % 4 === 0) {
      bits = cursor.byte();
      cursor.skip(3);
    }
    listed.set(key, LISTED_ENCODINGS[(bits >> (2 * (index % 4))) & 3]);
  }
  return listed;
}

function usualEncoding(key: number): Encoding {
  if (FOUR_BYTE_PROPERTIES.has(key)) {
    return 'four-bytes';
  }
  return SIZED_PROPERTIES.has(key) ? 'sized' : 'integer';
}

/** A place in the bytes. It only moves forward, so every loop over it ends. */
class Cursor {
  private static readonly LARGEST_KEY = 0xffff;
  at = 0;

  constructor(private readonly bytes: Uint8Array) {}

  get isAtEnd(): boolean {
    return this.at === this.bytes.length;
  }

  skip(count: number): void {
    if (count > this.bytes.length - this.at) {
      throw new RangeError('The file ends too soon.');
    }
    this.at += count;
  }

  take(count: number): Uint8Array {
    this.skip(count);
    return this.bytes.subarray(this.at - count, this.at);
  }

  byte(): number {
    this.skip(1);
    return this.bytes[this.at - 1];
  }

  /** Seven bits a byte, the low ones first, for at most 64 bits. */
  integer(): number {
    let value = 0;
    for (let shift = 0; shift < 64; shift += 7) {
      const byte = this.byte();
      value += (byte & 0x7f) * 2 ** shift;
      if (byte < 0x80) {
        return value;
      }
    }
    throw new RangeError('A number in the file has no end.');
  }

  /** Property keys, up to the 0 that closes them. The limits keep noise from filling the memory. */
  *keys(): Generator<number> {
    for (let key = this.integer(), count = 0; key !== 0; key = this.integer(), count++) {
      if (key > Cursor.LARGEST_KEY || count > Cursor.LARGEST_KEY) {
        throw new RangeError('The file has properties that the format cannot have.');
      }
      yield key;
    }
  }
}
