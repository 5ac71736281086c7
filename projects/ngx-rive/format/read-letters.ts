import type { EmbeddedAsset } from './embedded-assets';
import { readObjects } from './read-objects';

/** The properties that are never shown: names, addresses, signatures and lists of numbers. */
const UNSHOWN_KEYS = [4, 55, 138, 203, 223, 248, 359, 362, 557, 572, 588, 662, 911, 926];

const NUMBER_TO_TEXT = 490;
const WRITTEN_BY_CONVERTERS = '0123456789ABCDEFabcdef.,-';

/** The runtime ends text that overflows with dots. */
const WRITTEN_BY_LAYOUT = ' .…';

/**
 * Each letter that a file can show by itself: those of its text runs, keyframes, view models, enums and
 * scripts. A property that is not known counts too, since a newer editor may keep text there.
 */
export function readLetters(file: Uint8Array, assets: readonly EmbeddedAsset[]): string {
  const assetStarts = new Set(assets.map(({ start }) => start));
  const decoder = new TextDecoder();
  const texts = [WRITTEN_BY_LAYOUT];
  for (const { type, sized } of readObjects(file)) {
    if (type === NUMBER_TO_TEXT) {
      texts.push(WRITTEN_BY_CONVERTERS);
    }
    sized
      .filter(({ key, start }) => !UNSHOWN_KEYS.includes(key) && !assetStarts.has(start))
      .forEach(({ bytes }) => texts.push(decoder.decode(bytes)));
  }
  const text = texts.join('\n');
  // A shaper joins a letter and its accent, or takes them apart, by what the font has.
  const letters = new Set(text + text.normalize('NFC') + text.normalize('NFD'));
  return [...letters]
    .filter((letter) => !/[\p{Cc}\uFFFD]/u.test(letter))
    .sort()
    .join('');
}
