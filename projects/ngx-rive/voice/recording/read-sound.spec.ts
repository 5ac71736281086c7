import { Blob as NodeBlob } from 'node:buffer';
import { tone } from '../../test-support/fixtures';
import { readSound } from './read-sound';
import { statedSeconds } from './stated-seconds';

jest.mock('./stated-seconds');

const frame = (header: number[], length: number) => Buffer.concat([Buffer.from(header)], length);
const repeat = (count: number, bytes: Buffer) => Array<Buffer>(count).fill(bytes);
/** At 44.1 kHz. */
const aac = (length: number) =>
  frame([0xff, 0xf1, 0x50, 0x80, length >> 3, (length << 5) | 0x1f, 0xfc], length);
const tag = frame([0x49, 0x44, 0x33, 4, 0, 0, 0, 8, 0, 0], 10 + 8 * 128 * 128);

function wav(fields: Record<number, number[] | string>) {
  const bytes = Buffer.from(tone(0.1));
  Object.entries(fields).forEach(([at, value]) => bytes.set(Buffer.from(value as string), +at));
  return bytes;
}

describe('reading a file of sound', () => {
  const decodeAudioData = jest.fn();
  const read = (parts: (Buffer | string)[], maxSeconds = 1200) =>
    readSound(new NodeBlob(parts) as Blob, maxSeconds, 16_000);

  beforeEach(() => {
    jest.mocked(statedSeconds).mockResolvedValue(null);
    decodeAudioData.mockReset().mockResolvedValue({ duration: 1 });
    Object.assign(globalThis, { OfflineAudioContext: jest.fn(() => ({ decodeAudioData })) });
  });
  afterAll(() => Reflect.deleteProperty(globalThis, 'OfflineAudioContext'));

  const mp3 = [
    ...repeat(296, frame([0xff, 0xfb, 0x10], 104)),
    ...repeat(2000, frame([0xff, 0xfb, 0x92], 418)),
  ];

  it.each([
    ['AAC', [...repeat(200, aac(11)), ...repeat(2383, aac(400))]],
    ['MP3', mp3],
    ['MP3 at 24 kHz', repeat(2499, frame([0xff, 0xf3, 0x44], 96))],
    ['MP3 clips with large tags', [tag, ...mp3.slice(0, 900), tag, ...mp3.slice(900)]],
  ])('counts the frames of a minute of %s, whatever the browser guesses', async (_, parts) => {
    jest.mocked(statedSeconds).mockResolvedValue(2156);
    await expect(read(parts, 61)).resolves.toEqual({ duration: 1 });

    jest.mocked(statedSeconds).mockResolvedValue(10);
    await expect(read(parts, 59)).rejects.toThrow('it lasts 60 seconds');
    expect(decodeAudioData).toHaveBeenCalledTimes(1);
  });

  it('believes the length that any other file states', async () => {
    jest.mocked(statedSeconds).mockResolvedValue(2156);

    for (const parts of [
      [wav({}), ...mp3],
      [tag, 'fLaC', Buffer.alloc(9000), ...mp3.slice(0, 2)],
    ]) {
      await expect(read(parts)).rejects.toThrow('it lasts 2156 seconds');
    }
  });

  it.each([
    ['an HTML page', '\uFEFF\n<!doctype html>'],
    ['JSON', '{ "error": "quota" }'],
    ['a Git LFS pointer', 'version https://git-lfs.github.com/spec/v1'],
    ['AIFF', 'FORM\0\0\0\0AIFF'],
    ['a WAV of ADPCM samples', wav({ 20: [0x11, 0], 34: [4, 0] })],
    ['a WAV of 64-bit samples', wav({ 20: [3, 0], 34: [64, 0] })],
    ['damaged', wav({})],
  ])('says that a file which the browser refuses is %s', async (what, bytes) => {
    decodeAudioData.mockRejectedValue(new Error('EncodingError'));

    await expect(read([bytes])).rejects.toThrow(`cannot decode the file. It is ${what}`);
  });

  it('refuses big-endian samples, which the browser would misread', async () => {
    const bigEndian = (bits: number) => [wav({ 0: 'RIFX', 20: [0, 1], 34: [0, bits] })];

    await expect(read(bigEndian(16))).rejects.toThrow('a WAV of big-endian samples. Convert it');
    await expect(read(bigEndian(8))).resolves.toEqual({ duration: 1 });
  });
});
