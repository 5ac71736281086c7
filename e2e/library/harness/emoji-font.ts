const words = (...values: number[]) =>
  Buffer.from(values.flatMap((it) => [(it >> 8) & 255, it & 255]));
const longs = (...values: number[]) => words(...values.flatMap((it) => [it >>> 16, it]));
const zeros = (count: number) => Buffer.alloc(count);

/** The smallest font that has one character, as a bitmap of 100 by 100 pixels that fills its em. */
export function emojiFont(character: string, png: Uint8Array): Buffer {
  const code = character.codePointAt(0)!;
  const glyph = [words(0, 0), Buffer.from('png '), png];
  const tables = Object.entries({
    cmap: [words(0, 1, 3, 10), longs(12), words(12, 0), longs(28, 0, 1, code, code, 1)],
    head: [longs(0x10000, 0, 0, 0x5f0f3cf5), words(0, 1000), zeros(34)],
    hhea: [longs(0x10000), words(1000), zeros(28), words(2)],
    hmtx: [words(1000, 0, 1000, 0)],
    maxp: [longs(0x5000), words(2)],
    sbix: [words(1, 1), longs(1, 12), words(100, 72), longs(16, 16, 24 + png.length), ...glyph],
  }).map(([tag, parts]) => ({ tag, bytes: Buffer.concat(parts) }));

  let offset = 12 + 16 * tables.length;
  const directory = tables.flatMap(({ tag, bytes: { length } }) => [
    Buffer.from(tag),
    longs(0, (offset += length) - length, length),
  ]);
  const header = [longs(0x10000), words(tables.length, 0, 0, 0)];
  return Buffer.concat([...header, ...directory, ...tables.map(({ bytes }) => bytes)]);
}
