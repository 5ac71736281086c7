import { Timeline } from '../../projects/ngx-rive/cues/timeline';
import { cuesOfSound } from '../../projects/ngx-rive/voice/recording/cues-of-sound';
import type { NgxRiveMouthShape } from '../../projects/ngx-rive/voice/shape';
import { LABELS_A_SECOND } from './align';
import { type Clip, SAMPLE_RATE } from './clips';

/** The shape that the library's cues give in the middle of each of a clip's labels. */
export function answersFor({ samples, labels }: Clip): NgxRiveMouthShape[] {
  const work = cuesOfSound([samples], SAMPLE_RATE);
  let progress = work.next();
  while (!progress.done) progress = work.next();
  const timeline = new Timeline<NgxRiveMouthShape>();
  timeline.add(progress.value);
  return labels.map((_, frame) => timeline.at((frame + 0.5) / LABELS_A_SECOND)!.value);
}
