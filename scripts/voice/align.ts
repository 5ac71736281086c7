import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { NgxRiveMouthShape } from '../../projects/ngx-rive/voice/shape';
import { SHAPES_OF_PHONE } from './phones';
import { runProgram } from './programs';

const MODEL = '/usr/share/pocketsphinx/model/en-us';

export const LABELS_A_SECOND = 100;

/** Each word's pronunciations, as lists of phones. */
export function readDictionary(): Map<string, string[][]> {
  const dictionary = new Map<string, string[][]>();
  for (const row of readFileSync(`${MODEL}/cmudict-en-us.dict`, 'utf8').trim().split('\n')) {
    const [entry, ...phones] = row.split(' ');
    const word = entry.replace(/\(\d+\)$/, '');
    dictionary.set(word, [...(dictionary.get(word) ?? []), phones]);
  }
  return dictionary;
}

/**
 * Has PocketSphinx place the phones of each text in `<folder>/<its index>.raw`, and gives the
 * shape of each hundredth of a second. A text that it cannot place gets no shapes.
 */
export function align(folder: string, texts: string[]): NgxRiveMouthShape[][] {
  const dictionary = readDictionary();
  const write = (name: string, rows: unknown[]): string => {
    writeFileSync(join(folder, name), `${rows.join('\n')}\n`);
    return join(folder, name);
  };
  texts.forEach((text, index) => {
    const words = text.split(' ').map((word) => dictionary.get(word)!);
    write(`${index}.fsg`, grammarOf(words));
  });
  const list = write('list', [...texts.keys()]);
  // It reports the times of words only, so each phone is made a word.
  const phoneWords = [...SHAPES_OF_PHONE.keys()].map((phone) => `${phone.toLowerCase()} ${phone}`);
  const options = {
    hmm: `${MODEL}/en-us`,
    dict: write('phones.dict', phoneWords),
    ctl: list,
    fsgctl: list,
    fsgdir: folder,
    fsgext: '.fsg',
    fsgusefiller: 'no',
    adcin: 'yes',
    cepdir: folder,
    cepext: '.raw',
    remove_silence: 'no',
    dither: 'yes',
    seed: '1',
    bestpath: 'no',
    beam: '1e-120',
    pbeam: '1e-120',
    wbeam: '1e-120',
    ctm: join(folder, 'times'),
  };
  runProgram(
    'pocketsphinx_batch',
    Object.entries(options).flatMap(([name, value]) => [`-${name}`, value]),
  );
  return readShapes(options.ctm, texts.length);
}

/** A grammar that allows these words only, in any pronunciation, with or without pauses. */
function grammarOf(words: string[][][]): string[] {
  const steps: string[] = [];
  const step = (from: number, to: number, phone: string): number =>
    steps.push(`TRANSITION ${from} ${to} 1.0 ${phone.toLowerCase()}`);
  let states = words.length + 1;
  for (let gap = 0; gap <= words.length; gap++) step(gap, gap, 'SIL');
  words.forEach((pronunciations, word) => {
    for (const phones of pronunciations) {
      let from = word;
      phones.forEach((phone, index) => {
        const to = index === phones.length - 1 ? word + 1 : states++;
        step(from, to, phone);
        from = to;
      });
    }
  });
  const head = [`NUM_STATES ${states}`, 'START_STATE 0', `FINAL_STATE ${words.length}`];
  return ['FSG_BEGIN text', ...head, ...steps, 'FSG_END'];
}

function readShapes(path: string, count: number): NgxRiveMouthShape[][] {
  const labels = Array.from({ length: count }, (): NgxRiveMouthShape[] => []);
  for (const row of readFileSync(path, 'utf8').trim().split('\n')) {
    const [index, , start, duration, phone] = row.split(' ');
    const shapes = SHAPES_OF_PHONE.get(phone.toUpperCase())!;
    const first = Math.round(Number(start) * LABELS_A_SECOND);
    // The duration runs to the start of the phone's last frame.
    const length = Math.round(Number(duration) * LABELS_A_SECOND) + 1;
    for (let frame = 0; frame < length; frame++) {
      labels[Number(index)][first + frame] = shapes[Math.floor((frame / length) * shapes.length)];
    }
  }
  return labels.map((shapes) => Array.from(shapes, (shape) => shape ?? 'X'));
}
