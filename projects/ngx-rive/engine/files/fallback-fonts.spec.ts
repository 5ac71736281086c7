import { TestBed } from '@angular/core/testing';
import { RiveFont } from '@rive-app/canvas';
import { readFileSync } from 'node:fs';
import { DecompressionStream } from 'node:stream/web';
import subsetFont from 'subset-font';
import { deferred, setUp } from '../../test-support/mount';

/** A font that has these letters, with no outlines: only a table from each to a glyph. */
function fontOf(letters: string): Uint8Array {
  const codes = [...letters].map((letter) => letter.codePointAt(0)!).sort((a, b) => a - b);
  const size = 16 + 12 * codes.length;
  const directory = [0x10000, 0x10000, 0, 0x636d6170, 0, 28, 12 + size];
  const table = [
    1,
    0x3000a,
    12,
    0xc0000,
    size,
    0,
    codes.length,
    ...codes.flatMap((it) => [it, it, 1]),
  ];
  const bytes = Buffer.alloc(4 * (directory.length + table.length));
  [...directory, ...table].forEach((word, at) => bytes.writeUInt32BE(word, 4 * at));
  return new Uint8Array(bytes);
}

const fonts = { '/li.ttf': fontOf('李'), '/lei.ttf': fontOf('雷'), '/both.ttf': fontOf('李雷') };

function setUpFonts(fallbackFonts: any[], config: any = {}) {
  const bed = setUp({ fallbackFonts, ...config, files: { ...fonts, ...config.files } });
  const write = async (caption: string, inputs = {}) => {
    const view = await bed.show({ src: '/text.riv', textRuns: { caption }, ...inputs });
    await bed.rive.step(6);
    return view;
  };
  return {
    ...bed,
    write,
    fetched: () =>
      bed.rive.requests.filter((url) => !url.endsWith('.riv')).map((url) => new URL(url).pathname),
  };
}

describe('letters that no font has', () => {
  it('are named with the cure, once for each file, and line breaks are not', async () => {
    const { write, logged } = setUpFonts([]);
    await write('Łukasz\n李雷');
    await write('四');
    expect(logged.warn).toEqual([
      expect.stringMatching(
        /missing-glyph.*text\.riv has "李" \(U\+674E\), "雷" \(U\+96F7\)\. .*"fallbackFonts"/,
      ),
    ]);
  });

  it('are only those that the fallback fonts lack too', async () => {
    const { write, logged } = setUpFonts(['/li.ttf', '/lei.ttf']);
    await write('李雷四');
    expect(logged.warn).toEqual([expect.stringMatching(/has "四" \(U\+56DB\)\. /)]);
  });

  it("leave the runtime's callback to an app that has set its own", async () => {
    const { write, logged } = setUpFonts([]);
    await write('Ada');
    const own = jest.fn(() => null);
    RiveFont.setFallbackFontCallback(own);
    TestBed.resetTestingModule();
    await setUpFonts([]).write('李');
    RiveFont.setFallbackFontCallback(null);
    expect(own).toHaveBeenCalledWith(0x674e, 400, expect.anything());
    expect(logged.warn).toEqual([]);
  });

  it('fail no strict test', async () => {
    const { write, logged } = setUpFonts([], { strict: true });
    await write('李');
    expect(logged.warn).toHaveLength(1);
  });
});

describe('a fallback font with a src key', () => {
  const split = [
    { src: '/li.ttf', unicodeRange: 'U+0-ff, U+67??' },
    { src: '/lei.ttf', unicodeRange: 'u+9600-96FF' },
  ];

  it('is fetched only for a letter in its range that the text lacks, unlike a plain one', async () => {
    const { write, fetched, logged } = setUpFonts([...split, '/plain.ttf'], {
      files: { '/plain.ttf': fontOf('四') },
    });
    await write('Ada\nLovelace');
    expect(fetched()).toEqual(['/plain.ttf']);
    await write('雷');
    await write('雷四');
    expect([fetched(), logged.warn]).toEqual([['/plain.ttf', '/lei.ttf'], []]);
  });

  it('holds back no first frame, and has even paused text choose again when it arrives', async () => {
    const slow = deferred();
    const { write, rive, logged } = setUpFonts([{ src: '/slow.ttf' }], {
      files: { '/slow.ttf': slow.file },
    });
    const { directive } = await write('李雷', { paused: true });
    expect([directive.status(), logged.warn]).toEqual(['success', []]);
    slow.resolve(fontOf('李'));
    await rive.step(4);
    expect(logged.warn).toEqual([expect.stringMatching(/has "雷" \(U\+96F7\)\. /)]);
  });

  it('leaves the next unfetched, unless it turns out to lack the letter', async () => {
    const { write, fetched } = setUpFonts(
      ['/li.ttf', '/lei.ttf', '/both.ttf'].map((src) => ({ src })),
    );
    await write('李');
    expect(fetched()).toEqual(['/li.ttf']);
    await write('雷');
    expect(fetched()).toEqual(['/li.ttf', '/lei.ttf']);
  });

  it('is reported if it fails, and the next has its turn', async () => {
    const { write, fetched, logged } = setUpFonts([{ src: '/nowhere.ttf' }, { src: '/li.ttf' }]);
    const { directive } = await write('李');
    expect([directive.status(), directive.error()?.code]).toEqual(['success', 'http']);
    expect([fetched(), logged.warn]).toEqual([['/nowhere.ttf', '/li.ttf'], []]);
  });

  it.each([
    [{ weight: 'bold' }, { weight: '300 500' }],
    [{ weight: 100 }, { weight: 500 }],
    [{ lang: 'ja' }, {}],
    [{}, { lang: 'en', weight: 900 }],
  ])('with %j comes after one with %j, for regular English text', async (first, second) => {
    const { write, fetched } = setUpFonts([
      { src: '/both.ttf', ...first },
      { src: '/li.ttf', ...second },
    ]);
    await write('李');
    expect(fetched()).toEqual(['/li.ttf']);
  });

  it.each([
    [{ unicodeRange: '0100-02AF' }, 'takes ranges as CSS writes them'],
    [{ unicodeRange: 'U+200-100' }, 'takes ranges as CSS writes them'],
    [{ weight: 'heavy' }, 'takes a weight from 1 to 1000'],
    [{ lang: 'zh_CN' }, 'takes a language tag'],
  ])('with %j is refused, and the others work', async (wrong, cure) => {
    const { write, fetched, logged } = setUpFonts([
      { src: '/both.ttf', ...wrong },
      { src: '/li.ttf' },
    ]);
    await write('李');
    expect([fetched(), logged.warn]).toEqual([['/li.ttf'], [expect.stringContaining(cure)]]);
  });
});

describe('a web font', () => {
  const inter = readFileSync(
    require.resolve('@expo-google-fonts/inter/400Regular/Inter_400Regular.ttf'),
  );
  const woff = async () =>
    new Uint8Array(await subsetFont(inter, 'Łabc', { targetFormat: 'woff' }));
  beforeAll(() => Object.assign(globalThis, { DecompressionStream }));

  it.each([
    ['cut off', async () => (await woff()).slice(0, 400), 'may be cut off'],
    ['only a signature', async () => Uint8Array.from(Buffer.from('wOFF')), 'may be cut off'],
    [
      'too large once unpacked',
      async () => (await woff()).fill(0x7f, 16, 17),
      'larger than maxFileBytes',
    ],
    [
      'WOFF2 with no decoder',
      async () => Uint8Array.from(Buffer.from('wOF2')),
      'npm install woff-lib',
    ],
  ])('that is %s gets an error that says so', async (_, font, cause) => {
    const { write } = setUpFonts(['/a.woff'], { files: { '/a.woff': font } });
    expect((await write('Ada')).directive.error()?.message).toContain(cause);
  });
});
