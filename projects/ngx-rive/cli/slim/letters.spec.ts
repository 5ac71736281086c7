import { readAssets, readLetters } from 'ngx-rive/format';
import { prop, riv, viewModel } from '../../../playground/scenes/writer';
import { textFile } from '../test-support/heavy-files';
import { readGlyphs } from './letters';

const among = (letters: string, wanted: string) =>
  [...wanted].filter((letter) => letters.includes(letter)).join('');

describe('a list of glyphs', () => {
  it.each([
    ['latin', 'aZ9€“ßőłșğệ', 'Жα中ǆ'],
    ['latin-ext', 'aǆɐḁ', 'Ж'],
    ['Cyrillic', 'Жї9,', 'aα'],
    ['greek, U+2190-2191', 'α←↑', '→a'],
    ['u+4??', 'Ж', '9α'],
    ['U+1F600', '😀', 'a'],
    ['japanese', '日かカ。！', '한'],
    ['canadian-aboriginal', 'ᐃ', 'a'],
  ])('%s has %s, and lacks %s', (list, has, lacks) => {
    expect(among(readGlyphs(list, '--glyphs'), has + lacks)).toBe(has);
  });

  it.each(['klingon', 'U+50-40', 'U+110000', 'U+', 'greek}|\\p{L', 'constructor', ''])(
    'refuses "%s", and says what it takes',
    (list) => {
      expect(() => readGlyphs(list, '--glyphs')).toThrow(
        `--glyphs takes "all", or scripts and ranges such as latin,cyrillic,U+2190-21FF, not "${list}".`,
      );
    },
  );
});

describe("a file's own letters", () => {
  const lettersOf = (file: Uint8Array) => readLetters(file, readAssets(file));

  it('are those of its text, view models, enums and scripts, and not of its names or fonts', () => {
    const model = viewModel('Ω', { ψ: prop.string('ж'), mood: prop.enum('Mood', ['д']) });
    const script = riv.ScriptAsset(
      { name: 'φ' },
      riv.FileAssetContents({ bytes: Uint8Array.from([0, 0xff, ...Buffer.from('ю'), 1]) }),
    );

    expect(lettersOf(textFile('й', model.object, script))).toBe(' .\u0306джийю…');
  });

  it('have the digits where it turns a number into text', () => {
    expect(lettersOf(textFile('', riv.DataConverterToString({})))).toContain('-.0123456789');
  });
});
