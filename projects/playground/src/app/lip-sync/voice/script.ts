import { type Phone, PHONES } from './phones';

/** A phone, placed in time. */
export interface Segment extends Phone {
  readonly start: number;
  /** The pitch that the voice glides to, in hertz. */
  readonly pitch: number;
}

/** "Hello! I live in a Rive file. Follow me, and my mouth will move." `:n` sets the note. */
export const HELLO = [
  '.',
  'h:2 eh l:5 ao:7 ao:4 uw:0 .',
  'aa:2 ih',
  'l:4 ih:5 ih v',
  'ih:2 n',
  'ah:0',
  'r:4 aa:7 ih v:4',
  'f aa:0 ih:-2 l:-3 l .',
  'f:5 aa:7 l ao:4 uw',
  'm:2 iy:4 iy:5 .',
  'ae:0 n',
  'm aa:2 ih',
  'm:4 aa:7 uw:5 th',
  'w:2 ih l',
  'm:4 uw uw:0 v:-3 .',
];

/** The tutor's sentences, which `tutor.ts` spells out. */
export const LESSON = [
  HELLO.slice(1, 8),
  [
    'n:2 aa:5 uw',
    'y:4 uw',
    'w:2 ih l',
    'l:5 r:7 r n:4',
    'h:2 aa uw',
    'aa:4 ih',
    'm:4 uw uw:0 v:-3 .',
  ],
  HELLO.slice(8),
  ['aa:0 r', 'y:2 uw', 'w:2 ih th', 'm:4 iy:7 iy:10 .'],
];

/** The pitch of note 0. Notes are semitones. */
const BASE_HERTZ = 196;

/** A clip's sounds, one after another. */
export function script(words: readonly string[]): Segment[] {
  let start = 0;
  let pitch = BASE_HERTZ;
  return words
    .flatMap((word) => word.split(' '))
    .map((token) => {
      const [name, note] = token.split(':');
      if (note) pitch = BASE_HERTZ * 2 ** (Number(note) / 12);
      const segment = { ...PHONES[name], start, pitch };
      start += segment.seconds;
      return segment;
    });
}
