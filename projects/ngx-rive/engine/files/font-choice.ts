import { invalidValue, type NgxRiveFallbackFont } from 'ngx-rive/common';

/** What a fallback font is for. */
export interface FontUse {
  /** The first and last code point of each stretch. */
  readonly ranges: readonly Range[];
  readonly weights: Range;
  /** Its language and script. */
  readonly writing?: string;
}

type Range = readonly [first: number, last: number];

const NAMED_WEIGHTS: Record<string, string> = { normal: '400', bold: '700' };

/** Reads the keys that a fallback font has from CSS. Throws for one that CSS would not take. */
export function readFontUse({
  unicodeRange = 'U+0-10FFFF',
  weight = 400,
  lang,
}: Omit<NgxRiveFallbackFont, 'src'>): FontUse {
  const weights = String(NAMED_WEIGHTS[weight] ?? weight)
    .trim()
    .split(/\s+/)
    .map(Number);
  if (weights.length > 2 || !weights.every((each) => each >= 1 && each <= 1000)) {
    throw refuse('weight', weight, 'a weight from 1 to 1000, or two as in "100 900"');
  }
  const writing = lang === undefined ? undefined : writingOf(lang);
  if (writing === null) {
    throw refuse('lang', lang, 'a language tag, as in "ja" or "zh-TW"');
  }
  return {
    ranges: String(unicodeRange).split(',').map(readRange),
    weights: [Math.min(...weights), Math.max(...weights)],
    writing,
  };
}

/**
 * The fonts that are for a letter, the best first: by language, then by weight, then as they were listed.
 * @param languages The text's own, and then the visitor's.
 */
export function chooseFonts<Font extends FontUse>(
  fonts: readonly Font[],
  letter: number,
  weight: number,
  languages: readonly string[],
): Font[] {
  const byLanguage = ({ writing }: Font): number => {
    const place = writing
      ? languages.findIndex((tag) => writingOf(tag) === writing)
      : languages.length;
    return place < 0 ? languages.length + 1 : place;
  };
  const byWeight = ({ weights: [least, most] }: Font): number =>
    Math.max(least - weight, weight - most, 0);
  return fonts
    .filter(({ ranges }) => ranges.some(([first, last]) => letter >= first && letter <= last))
    .sort((a, b) => byLanguage(a) - byLanguage(b) || byWeight(a) - byWeight(b));
}

function readRange(text: string): Range {
  const [, first, last] = /^\s*U\+([\da-f?]{1,6})(?:-([\da-f]{1,6}))?\s*$/i.exec(text) ?? [];
  const from = parseInt(first?.replaceAll('?', '0'), 16);
  const to = parseInt(last ?? first?.replaceAll('?', 'f'), 16);
  if (!(from <= to)) {
    throw refuse('unicodeRange', text, 'ranges as CSS writes them, as in "U+0100-02AF, U+1E??"');
  }
  return [from, to];
}

/** The same for tags that are written alike, such as `zh` and `zh-CN`, but not `zh-TW`. Null for no tag. */
function writingOf(tag: string): string | null {
  try {
    const { language, script } = new Intl.Locale(tag).maximize();
    return `${language}-${script}`;
  } catch {
    return null;
  }
}

function refuse(key: string, value: unknown, expected: string): Error {
  return invalidValue(`The "${key}" of a fallback font`, value, expected);
}
