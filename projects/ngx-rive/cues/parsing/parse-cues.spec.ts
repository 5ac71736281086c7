import * as fc from 'fast-check';
import { TextDecoder } from 'node:util';
import { NgxRiveCueError } from './cue-error';
import { parseCues } from './parse-cues';

// jsdom has none.
Object.assign(globalThis, { TextDecoder });

const CUES = [
  { time: 0, value: 'X' },
  { time: 0.05, value: 'D' },
  { time: 1.27, value: 'X' },
];
const TSV = '0.00\tX\n0.05\tD\n1.27\tX\n';
const RHUBARB_JSON = `{
  "metadata": { "soundFile": "C:\\\\clips\\\\[café] {1}.wav", "duration": 1.50 },
  "mouthCues": [
    { "start": 0.00, "end": 0.05, "value": "X" },
    { "start": 0.05, "end": 1.27, "value": "D" },
    { "start": 1.27, "end": 1.50, "value": "X" }
  ]
}`;
const VISEMES = '[\n{ "offset": 0, "visemeId": 0 },\n{ "offset": 62.5, "visemeId": 19 }\n]';

function errorOf(input, options?): NgxRiveCueError {
  try {
    parseCues(input, options);
  } catch (error) {
    expect(error).toBeInstanceOf(NgxRiveCueError);
    return error as NgxRiveCueError;
  }
  throw new Error('The input was accepted.');
}

describe('parseCues', () => {
  describe.each([
    ["Rhubarb's TSV", TSV, CUES],
    ["Rhubarb's JSON", RHUBARB_JSON, CUES],
    [
      'a viseme list',
      VISEMES,
      [
        { time: 0, value: 0 },
        { time: 0.0625, value: 19 },
      ],
    ],
  ])('reads %s', (_, text, cues) => {
    it.each<[string, string | ArrayBuffer | Uint8Array]>([
      ['as text', text],
      ['as an ArrayBuffer', new Uint8Array(Buffer.from(text)).buffer],
      ['as a view into a larger buffer', Buffer.from(`junk${text}junk`).subarray(4, -4)],
      ['as text with a byte-order mark', `\uFEFF${text}`],
      ['as UTF-8 with a byte-order mark', Buffer.from(`\uFEFF${text}`)],
      ['as UTF-16LE', Buffer.from(`\uFEFF${text}`, 'utf16le')],
      ['as UTF-16BE', Buffer.from(`\uFEFF${text}`, 'utf16le').swap16()],
      ['as UTF-16LE with no mark', Buffer.from(text, 'utf16le')],
      ['as UTF-16BE with no mark', Buffer.from(text, 'utf16le').swap16()],
      ['in a Windows code page', Buffer.from(text, 'latin1')],
      ['with CRLF', text.replaceAll('\n', '\r\n')],
      ['with CR', text.replaceAll('\n', '\r')],
      ['with blank rows', `\n${text.replaceAll('\n', '\n \t\n\n')}`],
      ['with decimal commas', text.replace(/(\d)\.(\d)/g, '$1,$2')],
    ])('%s', (_, input) => expect(parseCues(input)).toEqual(cues));
  });

  it.each([
    ['spaces for tabs', TSV.replaceAll('\t', '   ')],
    ['a header row', `Time (s)\tShape\n${TSV}`],
    ['a title above the header', `Take 2 of a greeting\n\ntime\tshape\n${TSV}`],
    ['comments', `# take 2\n${TSV}# end`],
    ['commas between the columns', TSV.replaceAll('\t', ',')],
    ['semicolons, quotes and decimal commas', '"0,00";"X"\n;\n"0,05";"D"\n"1,27";"X"'],
    ['the shape first', 'X\t0\nD\t0.05\nX\t1.27'],
    ['a third column that the header names', 'time\tshape\tnote\n0\tX\n.05\tD\tah\n1.27\tX\t'],
    ['lower-case shapes', TSV.toLowerCase()],
    ['rows out of order', '1.27\tX\n0\tX\n0.05\tD'],
  ])('reads a table with %s', (_, text) => expect(parseCues(text)).toEqual(CUES));

  it('reads an empty list as no cues', () => {
    expect(parseCues('[]')).toEqual([]);
    expect(parseCues('{ "mouthCues": [] }')).toEqual([]);
  });

  it.each([
    ['an unknown shape', '0\tX\r\n\r\n0.1\tZ', 3, '"Z" is not one of Rhubarb\'s shapes'],
    ['a negative time', '0\tX\n-1\tA', 2, '"-1" is not a time'],
    ['a time too large for a number', '1e999\tA', 1, '"1e999" is not a time'],
    ['a row with no shape', 'time\tshape\n0.5\n', 2, 'found "0.5"'],
    ['two rows run together', '0\tX\n0.1\tA 0.2\tB', 2, 'expected seconds, a tab and a shape'],
    ['a first row with no time', `\tX\n${TSV}`, 1, 'found "X"'],
    ['a first row with a spreadsheet error', `#N/A\tX\n${TSV}`, 1, '"#N/A" is not a time'],
    ['a first row with a word before its time', `about 0\tX\n${TSV}`, 1, 'found "about 0'],
    ['a header in milliseconds', 'time_ms\tshape\n50\tD', 1, 'not in seconds'],
    ["Rhubarb's DAT", 'MohoSwitch1\n1 X\n3 D', 1, 'not in seconds'],
    ['prose', 'Not Found', 1, 'found "Not Found"'],
    ['a JSON cue with a bad shape', RHUBARB_JSON.replace('"D"', '7'), 5, 'cue 2, "value"'],
    ['a JSON cue that ends early', RHUBARB_JSON.replace('1.50, "v', '1, "v'), 6, 'cue 3, "end"'],
    ['a viseme with no offset', VISEMES.replace('"offset": 62.5,', ''), 3, 'but is nothing'],
    ['a viseme id that is not whole', VISEMES.replace('19', '1.5'), 3, 'a whole number'],
    ['an ambiguous comma', VISEMES.replace('62.5', '1,250'), 3, 'decimals or thousands'],
    ['a null in a list', '[\n\nnull]', 3, 'cue 1, "offset"'],
    ['JSON with a missing comma', RHUBARB_JSON.replace('"D" },', '"D" }'), 6, 'JSON is broken'],
    ['JSON with a bare word', RHUBARB_JSON.replace('"D"', 'D'), 5, 'JSON is broken'],
    ['JSON that is cut off', RHUBARB_JSON.split('"D"')[0], 5, 'cut off'],
  ])('names the line of %s', (_, text, line, reason) => {
    const error = errorOf(text);
    expect(error.line).toBe(line);
    expect(error.message).toContain(`line ${line}:`);
    expect(error.message).toContain(reason);
  });

  it.each([
    ['an empty file', new Uint8Array(), 'empty'],
    ['an HTML page', '<!doctype html><title>App</title>', 'HTML page'],
    ['other JSON', '{ "error": "expired" }', '"mouthCues"'],
    ['binary data', Uint8Array.of(82, 73, 70, 70, 0, 0), 'not UTF-8 or UTF-16'],
    ['UTF-16 that was read as UTF-8', Buffer.from(TSV, 'utf16le').toString(), 'Pass the bytes'],
    ['JSON that is already parsed', { mouthCues: [] }, 'text or bytes, but got an object'],
    ['undefined', undefined, 'text or bytes, but got nothing'],
  ])('says what is wrong with %s', (_, input, reason) => {
    expect(errorOf(input).message).toContain(reason);
  });

  it('refuses input past the limit without reading it', () => {
    expect(errorOf(new ArrayBuffer(16 * 1024 * 1024 + 1)).message).toContain('maxBytes, 16777216');
    expect(errorOf(TSV, { maxBytes: TSV.length - 1 }).message).toContain('maxBytes');
    expect(parseCues(TSV, { maxBytes: TSV.length })).toEqual(CUES);
  });

  it('keeps its message short for a very long row', () => {
    expect(errorOf(`0\tX\n${'9'.repeat(1_000_000)}?\tA`).message.length).toBeLessThan(200);
  });

  it('reads 100,000 cues', () => {
    const mouthCues = Array.from({ length: 100_000 }, (_, i) => ({ start: i / 10, value: 'B' }));
    const cues = parseCues(JSON.stringify({ mouthCues }, null, 2));
    expect(cues).toHaveLength(100_000);
    expect(cues.at(-1)).toEqual({ time: 9999.9, value: 'B' });
  });

  it('gives valid cues or its own error, however a file is damaged', () => {
    const damage = [fc.nat(300), fc.nat(20), fc.string({ maxLength: 5 })] as const;
    fc.assert(
      fc.property(fc.constantFrom(TSV, RHUBARB_JSON, VISEMES), ...damage, (text, at, cut, add) => {
        const start = at % text.length;
        try {
          const cues = parseCues(text.slice(0, start) + add + text.slice(start + cut));
          return cues.every(({ time }) => Number.isFinite(time) && time >= 0);
        } catch (error) {
          return error instanceof NgxRiveCueError;
        }
      }),
      { numRuns: 2000 },
    );
  });
});
