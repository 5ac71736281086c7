import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readDictionary } from './align';
import { type Clip, clipsOf, type Utterance } from './clips';
import { runProgram } from './programs';

const RECORDINGS = '/usr/share/pocketsphinx/test/data';

/** The only speech that the network is trained on. */
export const trainingClips = (): Clip[] =>
  clipsOf('training', () => {
    const voices = [
      ...['awb', 'rms', 'slt', 'kal16'].flatMap((name) => Array(3).fill(flite(name))),
      ...['en-us', 'en-us+f2', 'en-us+m3', 'en-us+klatt'].map(espeak),
    ];
    const texts = ['GPL-3', 'GFDL-1.3'].flatMap(phrasesOf).slice(0, 640);
    return texts.map((text, index) => voices[index % voices.length](text));
  });

/** Other voices than those of the training, reading another text. */
export const heldOutVoices = (): Clip[] =>
  clipsOf('espeak', () => {
    const names = ['en-gb', 'en-gb-x-rp+f4', 'en-us+f5', 'en-us+m7', 'en-029+m2', 'en-us-nyc+f1'];
    const texts = phrasesOf('Apache-2.0').slice(0, 60);
    return texts.map((text, index) => espeak(names[index % names.length])(text));
  });

/** Every recording of people in `pocketsphinx-testdata`. */
export const heldOutPeople = (): Clip[] =>
  clipsOf('people', () => {
    const transcribed = ['cards/cards.transcription', 'librivox/transcription'].flatMap((path) =>
      [...readFileSync(join(RECORDINGS, path), 'utf8').matchAll(/<s>(.*)<\/s> \((.*)\)/g)].map(
        ([, text, name]) => [join(path, `../${name}.wav`), text.trim()],
      ),
    );
    // These come with no transcript, so their words are those that PocketSphinx hears.
    const recognized = Object.entries({
      'goforward.raw': 'go forward ten meters',
      'numbers.raw': 'thirty three four or six ninety two',
      'something.raw': 'go somewhere and do something',
      'tidigits/dhd.2934z.raw': 'two nine three four zero',
    });
    return [...transcribed, ...recognized].map(([path, text]) => ({
      text,
      record: () => join(RECORDINGS, path),
    }));
  });

const speaker =
  (program: string, args: (text: string, path: string) => string[]) =>
  (text: string): Utterance => ({
    text,
    record: (scratch) => (runProgram(program, args(text, scratch)), scratch),
  });

const espeak = (voice: string): ((text: string) => Utterance) =>
  speaker('espeak-ng', (text, path) => ['-v', voice, '-s', '160', '-w', path, text]);

const flite = (voice: string): ((text: string) => Utterance) =>
  speaker('flite', (text, path) => ['-voice', voice, '-t', text, '-o', path]);

/** Phrases of a licence, which is English prose that every Debian machine has. */
function phrasesOf(licence: string): string[] {
  const dictionary = readDictionary();
  const phrases = readFileSync(`/usr/share/common-licenses/${licence}`, 'utf8')
    .toLowerCase()
    .split(/[.,;:()]/)
    .flatMap((clause) => clause.match(/(?:[a-z']+[^a-z']*){1,12}/g) ?? [])
    .map((phrase) => phrase.match(/[a-z']+/g)!)
    .filter((words) => words.length >= 5 && words.every((word) => dictionary.has(word)));
  return [...new Set(phrases.map((words) => words.join(' ')))];
}
