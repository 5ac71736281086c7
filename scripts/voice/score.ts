import type { NgxRiveMouthShape } from '../../projects/ngx-rive/voice/shape';
import { LABELS_A_SECOND } from './align';
import type { Clip } from './clips';
import { CLASS_OF_SHAPE, CLASSES } from './phones';

export interface Score {
  /** The share of spoken time with the right class. Pauses do not count, as they are easy. */
  share: number;
  /** That share within each of `CLASSES`. */
  byClass: number[];
  /** The mean of `byClass`, which an answer that is always the commonest class cannot raise. */
  mean: number;
  changesASecond: number;
}

/** Scores a shape for each label of each clip. */
export function score(clips: Clip[], answers: NgxRiveMouthShape[][]): Score {
  const totals = CLASSES.map(() => 0);
  const hits = CLASSES.map(() => 0);
  let changes = 0;
  clips.forEach(({ labels }, clip) =>
    labels.forEach((label, frame) => {
      if (label === 'X') return;
      const answer = answers[clip][frame];
      const index = CLASSES.indexOf(CLASS_OF_SHAPE[label]);
      totals[index]++;
      if (CLASS_OF_SHAPE[answer] === CLASSES[index]) hits[index]++;
      if (answer !== answers[clip][frame - 1]) changes++;
    }),
  );
  const byClass = hits.map((count, index) => count / totals[index]);
  return {
    share: sum(hits) / sum(totals),
    byClass,
    mean: sum(byClass) / CLASSES.length,
    changesASecond: (changes / sum(totals)) * LABELS_A_SECOND,
  };
}

/** A score as a row for `console.table`. */
export function rowOf({ share, mean, byClass, changesASecond }: Score): Record<string, number> {
  const percent = (part: number): number => Math.round(part * 1000) / 10;
  return {
    'share of time': percent(share),
    'mean of classes': percent(mean),
    ...Object.fromEntries(CLASSES.map((name, index) => [name, percent(byClass[index])])),
    'changes a second': Math.round(changesASecond * 10) / 10,
  };
}

export const sum = (numbers: number[]): number => numbers.reduce((a, b) => a + b, 0);
