import type { NgxRiveMouthShape } from '../../projects/ngx-rive/voice/shape';

/** The shapes of each phone of the CMU dictionary. A diphthong has two, for half its time each. */
const PHONES_BY_SHAPES = {
  A: 'P B M',
  B: 'IY IH Y T D K G N NG S Z SH ZH CH JH TH DH HH R',
  C: 'EH AH',
  D: 'AA AE',
  E: 'AO ER',
  F: 'UW UH W',
  G: 'F V',
  H: 'L',
  X: 'SIL',
  CB: 'EY',
  DB: 'AY',
  DF: 'AW',
  EB: 'OY',
  EF: 'OW',
};

export const SHAPES_OF_PHONE = new Map(
  Object.entries(PHONES_BY_SHAPES).flatMap(([shapes, phones]) =>
    phones.split(' ').map((phone) => [phone, [...shapes] as NgxRiveMouthShape[]]),
  ),
);

export const CLASSES = ['closed', 'wide', 'round', 'open'] as const;
type ShapeClass = (typeof CLASSES)[number];

export const CLASS_OF_SHAPE: Record<NgxRiveMouthShape, ShapeClass> = {
  A: 'closed',
  G: 'closed',
  X: 'closed',
  B: 'wide',
  E: 'round',
  F: 'round',
  C: 'open',
  D: 'open',
  H: 'open',
};
