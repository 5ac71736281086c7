import { tone } from '../../test-support/fixtures';
import { checkAsset } from './asset-formats';

const text = (value: string) => [...Buffer.from(value, 'latin1')];
const zeros = (count: number) => Array<number>(count).fill(0);
const frames = (header: number[], length: number, count = 4) =>
  Array.from({ length: count }, () => [...header, ...zeros(length - header.length)]).flat();

const MP3_HEADER = [0xff, 0xfb, 0x90, 0];
const mp3 = frames(MP3_HEADER, 417);
const tag = [...text('ID3'), 4, 0, 0, 0, 0, 1, 0, ...zeros(128)];
const flacHeader = [...text('fLaC'), 0x80, 0, 0, 34, ...zeros(34)];
const flac = [...flacHeader, 0xff, 0xf8, 0xc9, 0x08];
const wav = [...tone(0.01)];

const check = (bytes: number[]) => checkAsset('audio', Uint8Array.from(bytes), 'beep');

describe('a sound asset', () => {
  it.each([
    ['an MP3', mp3],
    ['an MP3 at 8 kHz', frames([0xff, 0xe3, 0x18, 0xc0], 72)],
    ['an MP3 after two tags and padding', [...tag, ...tag, ...zeros(3000), ...mp3]],
    ['a FLAC', flac],
    ['a FLAC after a tag', [...tag, ...flac]],
    ['a WAV', wav],
    ['a WAV with a note', [...wav.slice(0, 36), ...text('LIST\x01\0\0\0a\0'), ...wav.slice(36)]],
  ])('may be %s', async (_, bytes) => {
    await expect(check(bytes)).resolves.toBeUndefined();
  });

  it.each([
    ['a tag alone', tag],
    ['a tag that is cut off', tag.slice(0, 5)],
    ['a tag and text', [...tag, ...text('Not found')]],
    ["one frame's header and zeros", [...MP3_HEADER, ...zeros(5000)]],
    ['erased memory', Array<number>(5000).fill(0xff)],
    ['UTF-16 text', [...Buffer.from('\uFEFFNot found', 'utf16le')]],
    ['AAC', frames([0xff, 0xf1, 0x50, 0x80, 0x0c, 0xff, 0xfc, 0x21], 103)],
    ["a FLAC's header alone", flacHeader],
    ["a WAV's header alone", wav.slice(0, 44)],
  ])('is refused if it is %s', async (_, bytes) => {
    await expect(check(bytes)).rejects.toMatchObject({
      code: 'invalid-asset',
      message: expect.stringContaining(
        'beep begins like WAV, MP3 or FLAC, but holds no such sound',
      ),
    });
  });
});
