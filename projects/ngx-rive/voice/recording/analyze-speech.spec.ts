import { NgxRiveVoiceError } from '../voice-error';
import { analyzeSpeech } from './analyze-speech';

const FORMANTS = { ah: [750, 1200, 2600], ee: [280, 2300, 3000], oo: [320, 750, 2300] };
const UPPER_FORMANTS = [3500, 4500, 5500];

/** A vowel at an RMS level, as the harmonics of a voice under the resonances of a mouth. */
function vowel(name: keyof typeof FORMANTS, seconds: number, decibels = -20, rate = 16_000) {
  const samples = new Float32Array(Math.round(seconds * rate));
  for (let hertz = 125; hertz < Math.min(5500, rate / 2); hertz += 125) {
    const gain = [...FORMANTS[name], ...UPPER_FORMANTS].reduce(
      (product, peak) => product / Math.hypot(1 - (hertz / peak) ** 2, (hertz * 90) / peak ** 2),
      1 / hertz,
    );
    const turn = (2 * Math.PI * hertz) / rate;
    samples.forEach((sum, i) => (samples[i] = sum + gain * Math.sin(turn * i + hertz ** 2)));
  }
  const rms = Math.sqrt(samples.reduce((sum, sample) => sum + sample ** 2, 0) / samples.length);
  return samples.map((sample) => (sample / rms) * 10 ** (decibels / 20));
}

const silence = (seconds: number, rate = 16_000) => new Float32Array(Math.round(seconds * rate));
const join = (...parts: Float32Array[]) => Float32Array.from(parts.flatMap((part) => [...part]));

/** Rest, then each vowel for 0.2 seconds from 0.3 on, then rest. */
const phrase = (rate = 16_000) =>
  join(
    silence(0.3, rate),
    ...(['ah', 'ee', 'oo'] as const).map((name) => vowel(name, 0.2, -20, rate)),
    silence(0.3, rate),
  );

/** jsdom has no AudioBuffer. */
const buffer = (channels: Float32Array[], sampleRate = 16_000) =>
  ({
    sampleRate,
    duration: channels[0].length / sampleRate,
    numberOfChannels: channels.length,
    getChannelData: (channel: number) => channels[channel],
  }) as AudioBuffer;

const cuesOf = (samples: Float32Array, rate?: number) => analyzeSpeech(buffer([samples], rate));
const REST = [{ time: 0, value: 'X' }];

describe('analyzeSpeech', () => {
  it.each([8000, 16_000, 22_050, 44_100, 96_000])(
    'tells an open, a wide and a round vowel at %i Hz',
    async (rate) => {
      const cues = await cuesOf(phrase(rate), rate);
      const shapes = [0.2, 0.4, 0.6, 0.8, 0.95].map(
        (seconds) => cues.filter(({ time }) => time <= seconds).at(-1)!.value,
      );
      expect(shapes.join('')).toMatch(/^X[CD]B[EF]X$/);
    },
  );

  it('gives plain JSON that ends at rest, though the sound is cut off', async () => {
    const cues = await cuesOf(vowel('ah', 0.3));
    expect(JSON.parse(JSON.stringify(cues))).toEqual(cues);
    expect(cues.at(-1)).toEqual({ time: 0.3, value: 'X' });
  });

  it('hears a voice on one side, or out of phase, as it hears mono', async () => {
    const voice = phrase();
    const mono = await cuesOf(voice);
    expect(await analyzeSpeech(buffer([silence(1.2), voice]))).toEqual(mono);
    expect(await analyzeSpeech(buffer([voice, voice.map((sample) => -sample)]))).toEqual(mono);
  });

  it('rests below −50 dBFS, and moves above', async () => {
    expect(await cuesOf(vowel('ah', 0.5, -51))).toEqual(REST);
    expect(await cuesOf(vowel('ah', 0.5, -46))).not.toEqual(REST);
  });

  it('rests for no samples, a constant offset, and samples that are not numbers', async () => {
    for (const sample of [0.5, NaN, Infinity]) {
      expect(await cuesOf(silence(0.2).fill(sample))).toEqual(REST);
    }
    expect(await cuesOf(silence(0))).toEqual(REST);
  });

  it('carries on after samples that are not numbers', async () => {
    expect(await cuesOf(phrase().fill(NaN, 100, 200))).toEqual(await cuesOf(phrase()));
  });

  it('holds each shape for 60 ms, however fast the sound changes', async () => {
    const jumble = [vowel('ah', 0.04), vowel('ee', 0.05), silence(0.06), vowel('oo', 0.03)];
    const cues = await cuesOf(join(silence(0.2), ...Array(8).fill(jumble).flat()));
    const lengths = cues.slice(1).map(({ time }, index) => time - cues[index].time);
    expect(lengths.length).toBeGreaterThan(10);
    expect(Math.min(...lengths)).toBeGreaterThan(0.059);
  });

  it('refuses a sound over the limit without reading it', async () => {
    const long = { ...buffer([silence(0)]), duration: 1201, getChannelData: jest.fn() };
    await expect(analyzeSpeech(long)).rejects.toThrow('1201 seconds, and the limit is 1200');
    expect(long.getChannelData).not.toHaveBeenCalled();
    await expect(analyzeSpeech(long, { maxSeconds: NaN })).rejects.toThrow(RangeError);
  });

  it('lets other tasks run, and stops when one of them aborts it', async () => {
    const controller = new AbortController();
    setTimeout(() => controller.abort(new Error('Enough.')));
    const tenMinutes = buffer([silence(600)]);
    await expect(analyzeSpeech(tenMinutes, controller)).rejects.toThrow('Enough.');
  });

  it.each<[unknown, string]>([
    ['hello.wav', 'but got String'],
    [null, 'but got Null'],
    [new Float32Array(8), 'no sample rate'],
    [new ArrayBuffer(0), 'empty'],
    [{ [Symbol.toStringTag]: 'File', size: 2 ** 30 }, '1024 MiB, and the limit is 512'],
    [new Uint8Array(8), 'only a browser'],
  ])('explains bad input %#', async (input, reason) => {
    const result = analyzeSpeech(input as Blob);
    await expect(result).rejects.toThrow(NgxRiveVoiceError);
    await expect(result).rejects.toThrow(reason);
  });
});
