import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { featureFiles } from '../test-support/feature-files';
import { sharedFiles, sharedFolder } from '../test-support/shared-files';
import { listFeatures, missingFrom, needingWebGl } from './features';
import { readNeeds } from './read-needs';

const HEADER = [0x52, 0x49, 0x56, 0x45, 7, 3, 0];
const EMPTY_CONTENTS = 0;
const TEXT = [0x86, 0x01, 0];
const KEY_5000 = [0x88, 0x27];

const needsOf = (...parts: (number | number[])[]) => readNeeds(Uint8Array.from(parts.flat()));

describe('readNeeds', () => {
  it.each(Object.entries(featureFiles))('finds what "%s" uses, and nothing else', (_, file) => {
    const features = 'feature' in file ? [file.feature] : [];

    expect(readNeeds(file.bytes)).toEqual({ features, isComplete: true });
  });

  it('finds a stroke position that only a timeline or a bind sets', () => {
    const position = [0xd6, 0x03];
    const keyed = [26, 53, ...position, 0];
    const bound = [0xbf, 0x03, 0xca, 0x04, ...position, 0];

    for (const object of [keyed, bound]) {
      expect(needsOf(HEADER, EMPTY_CONTENTS, object).features).toEqual(['stroke-positions']);
    }
  });

  it("steps over a newer editor's property by the table of contents", () => {
    const listedAsBytes = [...KEY_5000, 0, 1, 0, 0, 0];
    const node = [2, ...KEY_5000, 3, 0xff, 0xff, 0xff, 0];

    expect(needsOf(HEADER, listedAsBytes, node, TEXT)).toEqual({
      features: ['text'],
      isComplete: true,
    });
  });

  it('reads on past an unknown type of object, and says that it may need more', () => {
    expect(needsOf(HEADER, EMPTY_CONTENTS, KEY_5000, 0, TEXT)).toEqual({
      features: ['text'],
      isComplete: false,
    });
  });

  it.each([
    ["a mesh's forced edge", [112, 5, 1, 0xdb, 0x01, 2, 0xdc, 0x01, 3, 0]],
    ['a layered image', [119, 0]],
    ['a guide', [0x8c, 0x01, 0]],
  ])('finds no need in %s, which only the editor uses', (_, object) => {
    expect(needsOf(HEADER, EMPTY_CONTENTS, object, TEXT)).toEqual({
      features: ['text'],
      isComplete: true,
    });
  });

  it.each([
    ['is cut off', [2, 13, 0]],
    ['claims a name of four gigabytes', [2, 4, 0xff, 0xff, 0xff, 0xff, 0x0f, 0]],
    ['has a number with no end', Array<number>(1000).fill(0xff)],
    ['has an object with no end', Array<number>(200_000).fill(5).concat(5, 0)],
  ])('keeps what it found before a file %s', (_, damage) => {
    expect(needsOf(HEADER, EMPTY_CONTENTS, TEXT, damage)).toEqual({
      features: ['text'],
      isComplete: false,
    });
  });

  it('knows nothing of other bytes, or of another format', () => {
    for (const start of [[], [0x3c, 0x68], [0x52, 0x49, 0x56, 0x45, 8, 0, 0, 0, ...TEXT]]) {
      expect(needsOf(start)).toEqual({ features: [], isComplete: false });
    }
  });

  it('gives an answer whichever byte is changed, and wherever the file ends', () => {
    const { bytes } = featureFiles.list;
    const damaged = [...bytes.keys()].flatMap((at) => [
      bytes.subarray(0, at),
      ...[0, 0x7f, 0xff].map((value) => bytes.map((byte, index) => (index === at ? value : byte))),
    ]);

    expect(() => damaged.forEach(readNeeds)).not.toThrow();
  });

  (sharedFiles.length ? it : it.skip)('reads each file from the editor to its end', () => {
    const read = (name: string) => readNeeds(readFileSync(join(sharedFolder, name)));

    expect(sharedFiles.filter((name) => !read(name).isComplete)).toEqual([]);
    expect(read('scripted-path-effect.riv').features).toEqual(['scripts', 'feathering']);
  });
});

describe('features', () => {
  const features = ['text', 'image-meshes', 'shaders'] as const;

  it('are missing from the builds below the smallest that has them', () => {
    expect(missingFrom('canvas-lite', features)).toEqual(['text', 'shaders']);
    expect(missingFrom('canvas', features)).toEqual(['shaders']);
    expect(missingFrom('webgl2', features)).toEqual([]);
  });

  it('can be named as those that need WebGL', () => {
    expect(listFeatures(needingWebGl(features))).toBe('image meshes and shaders');
  });
});
