import fc from 'fast-check';
import { sharedFile, sharedFiles } from '../test-support/shared-files';
import { readAssets, replaceAssets } from './embedded-assets';

const KINDS = { 105: 'image', 141: 'font', 406: 'audio' } as const;
const SCRIPT = 529;

/** A writer that shares nothing with the one under test. */
function integer(value: number, padding = 0) {
  const bytes = [];
  for (let rest = value; rest > 0 || bytes.length === 0; rest = Math.floor(rest / 128)) {
    bytes.push(rest % 128);
  }
  return [...bytes, ...Array(padding).fill(0)].map((byte, at, all) =>
    at < all.length - 1 ? byte + 128 : byte,
  );
}
const sized = (key: number, bytes: ArrayLike<number>, padding = 0) => [
  ...integer(key),
  ...integer(bytes.length, padding),
  ...Array.from(bytes),
];

// It lists the keys 5000, 5001 and 5002 as a whole number, bytes and a float.
const HEADER = [...Buffer.from('RIVE'), 7, 3, 0]
  .concat([5000, 5001, 5002].flatMap((key) => integer(key)))
  .concat([0, 0b100100, 0, 0, 0]);

// The lengths lie around those that take one more byte to write.
const contents = fc
  .tuple(fc.constantFrom(1, 2, 127, 128, 129, 16383, 16384), fc.nat(255))
  .map(([length, seed]) => Uint8Array.from({ length }, (_, at) => seed * (at + 1)));

const asset = fc.record({
  type: fc.constantFrom(105, 141, 406, SCRIPT),
  name: fc.string({ unit: 'grapheme' }),
  bytes: fc.option(contents),
  signature: fc.option(fc.uint8Array({ minLength: 1 })),
  padding: fc.nat(2),
  replacement: fc.option(contents),
  unknownAfter: fc.tuple(fc.nat(), fc.uint8Array(), fc.uint8Array({ minLength: 4, maxLength: 4 })),
});
type Asset = typeof asset extends fc.Arbitrary<infer T> ? T : never;

function write(assets: Asset[]) {
  const objects = assets.flatMap(({ type, name, bytes, signature, padding, unknownAfter }) => [
    [...integer(type), ...sized(203, Buffer.from(name)), 0],
    bytes
      ? [106, ...sized(212, bytes, padding), ...(signature ? sized(911, signature) : []), 0]
      : [],
    [...integer(7000), ...integer(5000), ...integer(unknownAfter[0])],
    [...sized(5001, unknownAfter[1]), ...integer(5002), ...unknownAfter[2], 0],
  ]);
  return Uint8Array.from([HEADER, ...objects].flat());
}

const isListed = ({ type, bytes }: Asset) => type !== SCRIPT && !!bytes;
const same = (a: Uint8Array, b: Uint8Array) => Buffer.compare(a, b) === 0;
const RUNS = { seed: 7, numRuns: 100 };

describe('embedded assets', () => {
  it('are read from any file, with their kinds, names and bytes', () => {
    fc.assert(
      fc.property(fc.array(asset), (assets) => {
        const expected = assets.filter(isListed);

        const read = readAssets(write(assets));

        expect(read.map(({ kind, name, isSigned }) => [kind, name, isSigned])).toEqual(
          expected.map(({ type, name, signature }) => [KINDS[type as 105], name, !!signature]),
        );
        expect(read.every(({ bytes }, at) => same(bytes, expected[at].bytes!))).toBe(true);
      }),
      RUNS,
    );
  });

  it('are replaced in any file, in any order, and no other byte changes', () => {
    fc.assert(
      fc.property(fc.array(asset), (assets) => {
        const file = write(assets);
        const listed = assets.filter(isListed);
        const changes = readAssets(file).flatMap((each, at) =>
          listed[at].replacement ? [[each, listed[at].replacement] as const] : [],
        );
        const expected = assets.map((each) =>
          isListed(each) && each.replacement
            ? { ...each, bytes: each.replacement, padding: 0 }
            : each,
        );

        expect(same(replaceAssets(file, new Map(changes.reverse())), write(expected))).toBe(true);
        expect(same(file, write(assets))).toBe(true);
      }),
      RUNS,
    );
  });

  it('are never read from past the end of a file that is cut off', () => {
    fc.assert(
      fc.property(fc.array(asset, { minLength: 1 }), fc.nat(), (assets, place) => {
        const file = write(assets);
        const last = readAssets(file).at(-1);
        fc.pre(!!last);
        const cut = last!.start + (place % (last!.end - last!.start));

        expect(() => readAssets(file.subarray(0, cut))).toThrow(RangeError);
      }),
      RUNS,
    );
  });

  (sharedFiles.length ? it : it.skip)("are written back as they were in the editor's files", () => {
    const changed = sharedFiles.filter((name) => {
      const file = sharedFile(`riv/${name}`);
      const changes = new Map(readAssets(file).map((each) => [each, each.bytes]));
      return !same(replaceAssets(file, changes), file);
    });

    expect(changed).toEqual([]);
  });
});
