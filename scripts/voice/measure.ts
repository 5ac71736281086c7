// `npm run voice:measure`: scores ngx-rive/voice on speech that it was not tuned on.
import { LABELS_A_SECOND } from './align';
import { answersFor } from './answers';
import { heldOutPeople, heldOutVoices } from './corpus';
import { loudnessBaseline } from './loudness-baseline';
import { rowOf, score } from './score';

for (const read of [heldOutPeople, heldOutVoices]) {
  const clips = read();
  const labels = clips.map((clip) => clip.labels);
  const spoken = labels.flat().filter((label) => label !== 'X');
  console.log(`They hold ${spoken.length / LABELS_A_SECOND} seconds of speech, without pauses.`);
  console.table({
    'ngx-rive/voice': rowOf(score(clips, clips.map(answersFor))),
    'loudness, fitted for the share': rowOf(loudnessBaseline(clips, 'share')),
    'loudness, fitted for the mean': rowOf(loudnessBaseline(clips, 'mean')),
    'the labels': rowOf(score(clips, labels)),
  });
}
