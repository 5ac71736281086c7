import { existsSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { readAssets, replaceAssets } from 'ngx-rive/format';
import sharp from 'sharp';
import { audioAsset, fontAsset } from '../../../playground/scenes/writer';
import { grain, imageFile, INTER, painted, photo, textFile } from '../test-support/heavy-files';
import { describeWithSamples, samples, useSandbox } from '../test-support/sandbox';

describe('ngx-rive slim', () => {
  const { run, runWithOnly, write, read, path } = useSandbox();
  const slim = (...flags: string[]) => run('slim', 'in.riv', '--out', 'out.riv', ...flags);
  const assetsOf = (name: string) =>
    Object.fromEntries(
      readAssets(readFileSync(path(name))).map((each) => [each.name, Buffer.from(each.bytes)]),
    );
  const drawn = (name: string, label: string) => {
    run('render', name, '--out', 'text.svg', '--text-runs', JSON.stringify({ label }));
    return read('text.svg');
  };
  const pixelsOf = (image: Buffer) => sharp(image).ensureAlpha().raw().toBuffer();

  it("cuts a font to Latin and the file's own letters, with its kerning and ligatures", () => {
    write('in.riv', textFile('Hi Жλ'));

    const { status, stdout, stderr } = slim();

    expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
    expect(stdout).toMatch(
      /^Wrote out.riv: [\d.]+ KB → [\d.]+ KB, gzipped.\n {2}font "Inter": [\d.]+ KB → [\d.]+ KB\n/,
    );
    expect(stdout).toContain("Letters left: latin, and the file's own λЖ.");
    expect(assetsOf('out.riv')['Inter'].length).toBeLessThan(INTER.length / 2);
    const kept = 'AVTo 1x2 (A-B) őłệ€ Жλ';
    expect(drawn('out.riv', kept)).toBe(drawn('in.riv', kept));
    expect(drawn('out.riv', 'aЩ')).not.toBe(drawn('in.riv', 'aЩ'));
  });

  it('keeps the letters of --glyphs', () => {
    write('in.riv', textFile('Hi'));

    slim('--glyphs', 'cyrillic,U+3A9');

    expect(drawn('out.riv', 'Hi ЩΩ 1!')).toBe(drawn('in.riv', 'Hi ЩΩ 1!'));
  });

  it('leaves a font whole where cutting it would change the picture', () => {
    // The font lacks this letter, and draws a box that HarfBuzz does not keep.
    write('in.riv', textFile('a中'));

    expect(slim().stdout).toContain(
      'because with it cut, the artboard "Main" would look different',
    );
    expect(readFileSync(path('out.riv')).equals(readFileSync(path('in.riv')))).toBe(true);
  });

  it('refuses an output that would look different', async () => {
    write('in.riv', imageFile({ photo: await photo().png().toBuffer() }));
    write(
      'node_modules/sharp/index.js',
      `const sharp = require(${JSON.stringify(require.resolve('sharp'))});
      module.exports = (bytes, options) => options.raw ? sharp(bytes, options).resize(32) : sharp(bytes, options);`,
    );

    expect(slim('--image-quality', 'lossless')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining(
        'not slimmed, because the artboard "Main" would look different',
      ),
    });
    expect(existsSync(path('out.riv'))).toBe(false);
  });

  it('leaves what it cannot make smaller, and says why', async () => {
    const tiny = await sharp(await photo().png().toBuffer())
      .webp({ quality: 5 })
      .toBuffer();
    const png = await photo().png().toBuffer();
    const gamma = Buffer.from([0, 0, 0, 4, ...Buffer.from('gAMA'), 0, 1, 0x86, 0xa0, 0, 0, 0, 0]);
    const linear = Buffer.concat([png.subarray(0, 33), gamma, png.subarray(33)]);
    const others = [audioAsset('ding', Buffer.from('fLaC')), fontAsset('Web', Buffer.from('wOF2'))];
    write(
      'in.riv',
      imageFile({ tiny, linear, half: png.subarray(0, 500), text: Buffer.from('?') }),
    );
    write('text.riv', textFile('a', others));

    const printed =
      slim().stdout + run('slim', 'text.riv', '--out', 'same.riv', '--glyphs', 'all').stdout;

    expect(
      [...printed.matchAll(/"(\w+)": left at .*, because ([^(\n]*)/g)]
        .map((m) => `${m[1]}: ${m[2]}`)
        .sort(),
    ).toEqual([
      'Inter: all its letters were asked for',
      'Web: all its letters were asked for',
      'ding: sound is never changed',
      'half: it cannot be written as WebP ',
      'linear: it has a gamma of its own',
      'text: it is no PNG, JPEG, WebP or GIF image',
      'tiny: it gets no smaller',
    ]);
    expect(assetsOf('out.riv')).toEqual(assetsOf('in.riv'));
  });

  it('writes a photograph with loss, pixel art without, and each at the size that it shows at', async () => {
    const art = painted((x, y) => [grain(x, y), 255 - grain(x, y), grain(y, x), 255]);
    const images = {
      photo: await photo().png().toBuffer(),
      art: await art.png({ compressionLevel: 0 }).toBuffer(),
      turned: await photo().withMetadata({ orientation: 6 }).jpeg({ quality: 100 }).toBuffer(),
    };
    write('in.riv', imageFile(images));

    slim();

    const after = assetsOf('out.riv');
    expect(after['photo'].length).toBeLessThan(images.photo.length / 4);
    expect((await pixelsOf(after['photo']))[3]).toBe(128);
    expect((await pixelsOf(after['art'])).equals(await pixelsOf(images.art))).toBe(true);
    expect(
      await Promise.all(Object.values(after).map((each) => sharp(each).metadata())),
    ).toMatchObject([
      { format: 'webp', width: 64, height: 48 },
      { format: 'webp', width: 64, height: 48 },
      { format: 'webp', width: 48, height: 64 },
    ]);
  });

  it('follows --image-quality', async () => {
    const png = await photo().png().toBuffer();
    write('in.riv', imageFile({ png }));

    const [low, high, lossless] = ['20', '95', 'lossless'].map((quality) => {
      slim('--image-quality', quality);
      return assetsOf('out.riv')['png'];
    });

    expect(low.length).toBeLessThan(high.length);
    expect(lossless.length).toBeLessThan(png.length);
    expect((await pixelsOf(lossless)).equals(await pixelsOf(png))).toBe(true);
  });

  it('never writes over its input, by any name', () => {
    write('in.riv', textFile('Hi'));
    symlinkSync(path('in.riv'), path('link.riv'));

    for (const out of ['./in.riv', 'link.riv']) {
      expect(run('slim', 'in.riv', '--out', out)).toMatchObject({
        status: 1,
        stderr: expect.stringContaining(`${out} is the original`),
      });
    }
    expect(assetsOf('in.riv')['Inter'].equals(INTER)).toBe(true);
  });

  it('writes nothing for a damaged file', () => {
    write('in.riv', textFile('Hi').subarray(0, 5000));

    expect(slim()).toMatchObject({ status: 1, stderr: expect.stringMatching(/^in.riv .*damaged/) });
    expect(existsSync(path('out.riv'))).toBe(false);
  });

  it.each([
    [['in.riv'], '--out takes a .riv file.'],
    [['in.riv', '--out=o.riv', '--glyphs=elvish'], 'not "elvish".'],
    [['in.riv', '--out=o.riv', '--image-quality=0'], 'takes 1 to 100 or "lossless", not "0".'],
  ])('explains the wrong usage %j', (args, message) => {
    expect(run('slim', ...args)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(message),
    });
  });

  it('says how to get a package that it needs', () => {
    write('in.riv', textFile('Hi'));

    const { status, stderr } = runWithOnly(
      ['@rive-app/canvas'],
      'slim',
      path('in.riv'),
      '--out',
      path('out.riv'),
    );

    expect({ status, stderr }).toEqual({
      status: 1,
      stderr:
        'Cutting fonts needs the package subset-font. Run: npm install --save-dev sharp subset-font\n',
    });
  });

  describeWithSamples('slim on files from the editor', () => {
    it('changes no byte but those of the font, beside signed scripts, and keeps its axes', () => {
      const original = readFileSync(join(samples, 'semantic_warning_exp4.riv'));
      write('in.riv', original);

      slim();

      const slimmed = readFileSync(path('out.riv'));
      const [font] = readAssets(slimmed);
      const restored = replaceAssets(slimmed, new Map([[font, readAssets(original)[0].bytes]]));
      expect(original.equals(restored)).toBe(true);
      expect(slimmed.length).toBeLessThan(original.length * 0.4);
      expect(Buffer.from(font.bytes).toString('latin1', 0, 400)).toMatch(/GSUB[^]*fvar[^]*gvar/);
      expect(run('inspect', 'in.riv').stdout).toContain('Try: ngx-rive slim in.riv --out');
      expect(run('inspect', 'out.riv').stdout).not.toContain('slim');
    });
  });
});
