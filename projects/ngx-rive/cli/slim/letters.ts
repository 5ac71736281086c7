/** The letters that a font keeps unless others are asked for. */
export const DEFAULT_GLYPHS = 'latin';

/** In place of a list, this leaves the fonts whole. */
export const ALL_GLYPHS = 'all';

/** Digits, punctuation, currency signs and joiners, which text in any script has. */
const COMMON =
  'U+20-40,U+5B-60,U+7B-7E,U+A0-BF,U+D7,U+F7,U+2009-2027,U+202F-203A,U+20A0-20BF,U+2116,U+2122,U+2212';

/**
 * The alphabets of Europe, Turkey and Vietnam. All that Unicode calls Latin, with its phonetic and
 * historical letters, would be half as heavy again.
 */
const LATIN =
  'U+41-5A,U+61-7A,U+C0-17F,U+18F,U+1A0-1A1,U+1AF-1B0,U+218-21B,U+259,U+2BB-2BC,U+1E80-1E85,U+1E9E,U+1EA0-1EF9';

const FULL_WIDTH_FORMS = 'U+3000-303F,U+FF00-FFEF';

/** Names that stand for a list. Any other is that of a script in Unicode. */
const GROUPS = new Map([
  ['latin', `${COMMON},${LATIN}`],
  ['latin-ext', 'latin,U+180-2FF,U+300-36F,U+1E00-1EFF'],
  ['chinese', `han,bopomofo,${FULL_WIDTH_FORMS}`],
  ['japanese', `han,hiragana,katakana,${FULL_WIDTH_FORMS}`],
  ['korean', `hangul,${FULL_WIDTH_FORMS}`],
]);

const LAST_CODE_POINT = 0x10ffff;

/** No script has letters past this. */
const LAST_LETTER = 0x3ffff;

/** A list of glyphs as it was given, or the default. Throws, for `owner`, if it makes no sense. */
export function checkGlyphs(list: string | undefined, owner: string): string {
  if (list !== undefined && list !== ALL_GLYPHS) {
    readGlyphs(list, owner);
  }
  return list ?? DEFAULT_GLYPHS;
}

/** The letters of a list of scripts' names and `U+` ranges. Throws, for `owner`, at any other item. */
export function readGlyphs(list: string, owner: string): string {
  const items = list.split(/[\s,;]+/).filter(Boolean);
  return (items.length ? items : [list])
    .map((item) => {
      const letters = lettersOf(item.toLowerCase());
      if (letters === null) {
        throw new Error(
          `${owner} takes "${ALL_GLYPHS}", or scripts and ranges such as latin,cyrillic,U+2190-21FF, not "${item}".`,
        );
      }
      return letters;
    })
    .join('');
}

function lettersOf(item: string): string | null {
  const group = GROUPS.get(item);
  if (group) {
    return readGlyphs(group, item);
  }
  // As in CSS, `U+4??` is the range from 400 to 4FF.
  const [, from, to = from] = /^u\+([\da-f?]{1,6})(?:-(?:u\+)?([\da-f]{1,6}))?$/.exec(item) ?? [];
  if (from) {
    const first = parseInt(from.replaceAll('?', '0'), 16);
    const last = parseInt(to.replaceAll('?', 'f'), 16);
    return first <= last && last <= LAST_CODE_POINT ? range(first, last) : null;
  }
  const script = scriptPattern(item);
  return script && readGlyphs(COMMON, item) + range(0, LAST_LETTER).match(script)?.join('');
}

function scriptPattern(name: string): RegExp | null {
  const words = name.split(/[-_]/).map((word) => word.replace(/^./, (c) => c.toUpperCase()));
  try {
    return /^[\w-]+$/.test(name) ? new RegExp(`\\p{scx=${words.join('_')}}`, 'gu') : null;
  } catch {
    return null;
  }
}

function range(first: number, last: number): string {
  const codes = Array.from({ length: last - first + 1 }, (_, index) => first + index);
  // Two halves of a surrogate pair would join into a letter.
  const letters = codes.filter((code) => code < 0xd800 || code > 0xdfff);
  return letters.map((code) => String.fromCodePoint(code)).join('');
}
