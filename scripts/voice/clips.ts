import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { NgxRiveMouthShape } from '../../projects/ngx-rive/voice/shape';
import { align } from './align';
import { runProgram } from './programs';

export const SAMPLE_RATE = 16_000;

const CACHE = join(__dirname, '../../tmp/voice');

export interface Clip {
  samples: Float32Array;
  /** The shape of each hundredth of a second. */
  labels: NgxRiveMouthShape[];
}

export interface Utterance {
  text: string;
  /** Gives the path of the sound, which it may write to `scratch`. */
  record(scratch: string): string;
}

/** Records and labels a set once, and then reads it from `tmp/voice`. */
export function clipsOf(name: string, list: () => Utterance[]): Clip[] {
  const folder = join(CACHE, name);
  const labelsPath = join(folder, 'labels.json');
  if (!existsSync(labelsPath)) {
    mkdirSync(folder, { recursive: true });
    const texts = list().map(({ text, record }, index) => {
      writeFileSync(join(folder, `${index}.raw`), toRaw(record(join(folder, 'scratch.wav'))));
      return text;
    });
    writeFileSync(labelsPath, JSON.stringify(align(folder, texts)));
  }
  const allLabels: NgxRiveMouthShape[][] = JSON.parse(readFileSync(labelsPath, 'utf8'));
  const clips = allLabels
    .map((labels, index) => ({ labels, samples: readRaw(join(folder, `${index}.raw`)) }))
    .filter(({ labels }) => labels.length > 0);
  console.log(`${name}: ${clips.length} of ${allLabels.length} clips could be aligned.`);
  return clips;
}

function toRaw(path: string): Buffer {
  if (path.endsWith('.raw')) return readFileSync(path);
  return runProgram('ffmpeg', [
    '-i',
    path,
    '-ac',
    '1',
    '-ar',
    `${SAMPLE_RATE}`,
    '-f',
    's16le',
    '-',
  ]);
}

function readRaw(path: string): Float32Array {
  const whole = new Int16Array(Uint8Array.from(readFileSync(path)).buffer);
  return Float32Array.from(whole, (sample) => sample / 32_768);
}
