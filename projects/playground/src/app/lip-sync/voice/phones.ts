export type Formants = readonly [number, number, number];

/** One speech sound: how it is made, and which of Rhubarb's mouth shapes shows it. */
export interface Phone {
  readonly shape: string;
  readonly seconds: number;
  /** The first three resonances of the mouth, in hertz. */
  readonly formants: Formants;
  /** Loudness of the vocal cords, of breath through the mouth and of hiss at the teeth: 0 to 1. */
  readonly voice: number;
  readonly breath: number;
  readonly hiss: number;
}

const phone = (
  shape: string,
  milliseconds: number,
  formants: Formants,
  { voice = 1, breath = 0.02, hiss = 0 } = {},
): Phone => ({ shape, seconds: milliseconds / 1000, formants, voice, breath, hiss });

/** By ARPAbet name, for a light voice. A diphthong is written as its two vowels. */
export const PHONES: Record<string, Phone> = {
  '.': phone('X', 320, [550, 1600, 2800], { voice: 0, breath: 0 }),
  aa: phone('D', 150, [850, 1300, 2800]),
  ae: phone('C', 150, [780, 1900, 2850]),
  ah: phone('C', 85, [620, 1450, 2800]),
  ao: phone('E', 150, [580, 980, 2750]),
  eh: phone('C', 110, [620, 2000, 2900]),
  ih: phone('B', 85, [440, 2250, 2950]),
  iy: phone('B', 140, [330, 2650, 3200]),
  uw: phone('F', 140, [370, 950, 2650]),
  w: phone('F', 80, [320, 720, 2500], { voice: 0.7 }),
  y: phone('B', 70, [300, 2500, 3200], { voice: 0.7 }),
  r: phone('E', 90, [380, 1200, 1650], { voice: 0.7 }),
  l: phone('H', 90, [370, 1150, 3000], { voice: 0.65 }),
  m: phone('A', 95, [260, 1050, 2400], { voice: 0.45 }),
  n: phone('B', 80, [260, 1650, 2800], { voice: 0.45 }),
  h: phone('C', 90, [620, 1800, 2850], { voice: 0, breath: 0.5 }),
  f: phone('G', 115, [340, 1150, 2400], { voice: 0, breath: 0.05, hiss: 0.5 }),
  v: phone('G', 80, [260, 1150, 2400], { voice: 0.35, hiss: 0.3 }),
  th: phone('B', 100, [340, 1500, 2800], { voice: 0, breath: 0.05, hiss: 0.4 }),
};
