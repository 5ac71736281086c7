import { readFile } from 'node:fs/promises';
import subsetFont from 'subset-font';

/** Printable ASCII, Latin-1, and the punctuation that keyboards put in by themselves. */
export const latin = [...range(0x20, 0x7e), ...range(0xa0, 0xff), ...'–—‘’“”…€'].join('');

/** The rest of Latin, with Greek and Cyrillic. */
export const moreLetters = [...range(0x100, 0x52f), ...range(0x1e00, 0x1fff)].join('');

/** The bytes of the fonts that the scenes use. */
export interface Fonts {
  readonly regular: Uint8Array;
  readonly bold: Uint8Array;
}

/** One style of Inter, such as `400Regular`, as a TTF cut down to these letters. */
export async function inter(style: string, letters = latin): Promise<Uint8Array> {
  const path = require.resolve(`@expo-google-fonts/inter/${style}/Inter_${style}.ttf`);
  return subsetFont(await readFile(path), letters, {
    targetFormat: 'sfnt',
    keepFeatures: ['kern'],
    noHinting: true,
  });
}

/** Loads the fonts that the scenes embed. */
export async function loadFonts(): Promise<Fonts> {
  return { regular: await inter('500Medium'), bold: await inter('700Bold') };
}

function range(first: number, last: number): string[] {
  return Array.from({ length: last - first + 1 }, (_, i) => String.fromCodePoint(first + i));
}
