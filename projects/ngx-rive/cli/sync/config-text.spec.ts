import { ConfigText } from './config-text';

const read = (text: string) => new ConfigText(text, 'ngx-rive.json').value;

describe("a config's text", () => {
  it('may have comments, trailing commas and any line ends', () => {
    const text = '// ours\r\n{ /* a */ "root": "a//b",\r\n"files": { "x.riv": {}, }, }\r\n';

    expect(read(text)).toEqual({ root: 'a//b', files: { 'x.riv': {} } });
  });

  it('may use every key', () => {
    const poster = {
      artboard: 'A',
      stateMachine: 'S',
      animation: ['a', 'b'],
      viewModel: 'V',
      instance: 'I',
      values: { any: [{ thing: 1 }] },
      inputs: {},
      textRuns: {},
      assets: { logo: 'logo.png' },
      fallbackFonts: ['noto.ttf'],
      time: 'rest',
    };
    const config = {
      $schema: 'x',
      root: 'public',
      originals: 'design',
      types: 'src/t.d.ts',
      manifest: false,
      files: {
        '*': { poster: false, slim: false },
        'a.riv': { poster, slim: { glyphs: 'greek', imageQuality: 'lossless' } },
        'b.riv': { poster: [{ time: 1.5, assets: 'art' }], slim: { imageQuality: 80 } },
      },
    };

    expect(read(JSON.stringify(config))).toEqual(config);
  });

  it.each([
    ['', '1:1: This is not JSON. A value is missing.'],
    ['{\n  "root": "a"\n  "types": false\n}', '3:3: This is not JSON. Put a comma before this.'],
    ['{ “root”: 1 }', '1:3: This is not JSON. Keys and text need straight double quotes.'],
    ['{ "root": "a\\public" }', '1:11: This is not JSON. Write a path with / in place of \\.'],
    [
      '{ "root": "a\\rive" }',
      '1:11: "root" takes a folder\'s path, not "a\\rive". Write a path with /',
    ],
    ['[]', '1:1: The config takes an object, not a list.'],
    ['{ "roots": "a" }', '1:3: There is no key "roots" here. Use one of: root, originals, types,'],
    ['{ "constructor": 1 }', '1:3: There is no key "constructor" here.'],
    ['{ "root": "a", "root": "b" }', '1:16: "root" is written twice.'],
    ['{ "types": "a.js" }', '1:12: "types" takes the path of a .ts file, or false, not "a.js".'],
    ['{ "manifest": "a.d.ts" }', '1:15: "manifest" takes the path of a .ts file that is no .d.ts'],
    ['{"files":{"a":{"poster":[{"tiem":1}]}}}', '1:27: There is no key "tiem" here.'],
    ['{"files":{"a":{"poster":["A"]}}}', '1:26: Each item of "poster" takes an object, not "A".'],
    ['{"files":{"a":{"poster":{"time":-1}}}}', '1:33: "time" takes seconds from 0 to 3600, or'],
    ['{"files":{"a":{"slim":{"imageQuality":1.5}}}}', '1:39: "imageQuality" takes a whole number'],
  ])('is refused, with the place and the cure: %s', (text, message) => {
    expect(() => read(text)).toThrow(`ngx-rive.json:${message}`);
  });
});
