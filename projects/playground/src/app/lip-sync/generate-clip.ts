// Writes the clips of the lip-sync route, and the cues of one as Rhubarb's TSV.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { HELLO, LESSON, script } from './voice/script';
import { SAMPLE_RATE, synthesize } from './voice/synthesize';
import { encodeWav } from './voice/wav';

const segments = script(HELLO);
const rows = segments
  .filter(({ shape }, index) => shape !== segments[index - 1]?.shape)
  .map(({ start, shape }) => `${start.toFixed(2)}\t${shape}\n`);

const folder = join(__dirname, '../../../public/scenes');
mkdirSync(folder, { recursive: true });
writeFileSync(join(folder, 'hello.wav'), encodeWav(synthesize(segments), SAMPLE_RATE));
writeFileSync(join(folder, 'hello.tsv'), rows.join(''));
LESSON.forEach((words, index) =>
  writeFileSync(
    join(folder, `lesson-${index}.wav`),
    encodeWav(synthesize(script(words)), SAMPLE_RATE),
  ),
);
