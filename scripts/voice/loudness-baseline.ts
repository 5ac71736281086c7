import type { NgxRiveMouthShape } from '../../projects/ngx-rive/voice/shape';
import { LABELS_A_SECOND } from './align';
import { type Clip, SAMPLE_RATE } from './clips';
import { CLASS_OF_SHAPE, CLASSES } from './phones';
import { type Score, score, sum } from './score';

const STEP_DECIBELS = 3;
const STEPS = 20;
const WINDOW_SECONDS = [0.02, 0.04, 0.08, 0.12];
/** A shape for each of `CLASSES`. */
const ANSWERS: NgxRiveMouthShape[] = ['A', 'B', 'F', 'D'];

/**
 * The best that a table from loudness to shape can do for one measure. It is fitted to the very
 * clips that it is scored on, and knows each clip's peak in advance, which both flatter it.
 */
export function loudnessBaseline(clips: Clip[], measure: 'share' | 'mean'): Score {
  const scores = WINDOW_SECONDS.map((seconds) => {
    const steps = clips.map((clip) => stepsBelowPeak(clip, seconds));
    const table = fitTable(clips, steps, measure);
    return score(
      clips,
      steps.map((frames) => frames.map((step) => table[step])),
    );
  });
  return scores.sort((a, b) => b[measure] - a[measure])[0];
}

function stepsBelowPeak({ samples, labels }: Clip, seconds: number): number[] {
  const reach = (seconds * SAMPLE_RATE) / 2;
  const decibels = labels.map((_, frame) => {
    const middle = ((frame + 0.5) * SAMPLE_RATE) / LABELS_A_SECOND;
    const window = samples.subarray(Math.max(0, middle - reach), middle + reach);
    return 10 * Math.log10(window.reduce((power, sample) => power + sample ** 2, 1e-12));
  });
  const peak = Math.max(...decibels);
  return decibels.map((level) => Math.min(STEPS - 1, Math.floor((peak - level) / STEP_DECIBELS)));
}

function fitTable(clips: Clip[], steps: number[][], measure: string): NgxRiveMouthShape[] {
  const counts = CLASSES.map(() => Array<number>(STEPS).fill(0));
  clips.forEach(({ labels }, clip) =>
    labels.forEach((label, frame) => {
      if (label !== 'X') counts[CLASSES.indexOf(CLASS_OF_SHAPE[label])][steps[clip][frame]]++;
    }),
  );
  return Array.from({ length: STEPS }, (_, step) => {
    const gains = counts.map((row) => row[step] / (measure === 'mean' ? sum(row) : 1));
    return ANSWERS[gains.indexOf(Math.max(...gains))];
  });
}
