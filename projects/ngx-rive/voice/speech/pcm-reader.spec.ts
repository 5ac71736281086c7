import * as fc from 'fast-check';
import { PcmReader } from './pcm-reader';

const base64 = (bytes: Uint8Array) => Buffer.from(bytes).toString('base64');

function cut<Whole extends string | Uint8Array>(whole: Whole, places: number[]): Whole[] {
  const ends = [...places.sort((a, b) => a - b), Infinity];
  return ends.map((end, i) => whole.slice(ends[i - 1] ?? 0, end) as Whole);
}

describe('PcmReader', () => {
  const forms: Record<string, (bytes: Uint8Array, places: number[]) => unknown[]> = {
    bytes: cut,
    buffers: (bytes, places) => cut(bytes, places).map(({ buffer }) => buffer),
    'views into a larger buffer': (bytes, places) =>
      cut(bytes, places).map((part) => new DataView(Uint8Array.of(9, ...part).buffer, 1)),
    'the base64 of each part': (bytes, places) => cut(bytes, places).map(base64),
    'parts of the base64': (bytes, places) => cut(base64(bytes), places),
    'parts of joined messages': (bytes, places) =>
      cut(cut(bytes, places).map(base64).join('\n'), places),
    'parts of base64url': (bytes, places) => cut(Buffer.from(bytes).toString('base64url'), places),
  };

  describe.each(['int16', 'float32'] as const)('for %s', (format) => {
    it.each(Object.keys(forms))('gives the same samples from %s, cut anywhere', (form) => {
      const property = fc.property(fc.int16Array(), fc.array(fc.nat(40)), (ints, places) => {
        const floats = Float32Array.from(ints, (sample) => sample / 32_768);
        const bytes = new Uint8Array((format === 'int16' ? ints.slice() : floats).buffer);
        const reader = new PcmReader(format);
        const read = forms[form](bytes, places).flatMap((chunk) => [...reader.read(chunk)]);
        expect([...read, ...reader.flush()]).toEqual([...floats]);
      });
      fc.assert(property);
    });
  });

  it('keeps floats within full scale, and takes NaN for silence', () => {
    expect([...new PcmReader().read(Float32Array.of(9, -Infinity, NaN))]).toEqual([1, -1, 0]);
  });

  it.each([
    [new Blob([]), 'but got Blob'],
    [new Float64Array(1), 'but got Float64Array'],
    [undefined, 'but got Undefined'],
    ['{"audio":1}', 'not base64'],
  ])('refuses bad chunk %#', (chunk, reason) => {
    expect(() => new PcmReader().read(chunk)).toThrow(reason);
  });
});
