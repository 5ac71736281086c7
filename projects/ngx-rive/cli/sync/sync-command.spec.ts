import { existsSync, readdirSync, readFileSync, renameSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { artboard, encode, prop, viewModel } from '../../../playground/scenes/writer';
import { files } from '../../test-support/fixtures';
import { createEditor } from '../test-support/editor';
import { fileWith } from '../test-support/files';
import { imageFile, photo, textFile } from '../test-support/heavy-files';
import { cardFile, iconsFile } from '../test-support/painted-files';
import { useSandbox } from '../test-support/sandbox';

describe('ngx-rive sync', () => {
  const { run, runWithOnly, write, read, path } = useSandbox();
  const configure = (config: object) => write('ngx-rive.json', JSON.stringify(config, null, 2));
  const tree = () =>
    readdirSync(path('.'), { recursive: true, encoding: 'utf8' })
      .filter((name) => statSync(path(name)).isFile())
      .sort();
  const versions = () => tree().map((name) => [name, statSync(path(name)).mtimeMs]);
  const typeNames = () => read('src/rive-types.ts').match(/(?<=export interface )\w+/g);
  const NO_POSTERS = { files: { '*': { poster: false } } };
  const UP_TO_DATE = { status: 0, stdout: 'Everything is up to date.\n', stderr: '' };

  it('writes types, posters and a manifest with no config, and then rewrites nothing', () => {
    write("public/art/it's.riv", cardFile());

    expect(run('sync')).toEqual({
      status: 0,
      stderr: '',
      stdout:
        "Wrote public/art/it's.poster.svg.\nWrote src/rive-types.ts.\nWrote src/rive-manifest.ts.\n",
    });

    expect(read('src/rive-types.ts')).toContain("'/art/it\\'s.riv'");
    expect(read('src/rive-manifest.ts')).toMatch(
      /path: 'art\/it\\'s.riv', hash: '\w{12}'.*\n.*'Main', width: 60, height: 40, poster: { path: 'art\/it\\'s.poster.svg'/,
    );
    // Without it, `ng serve` would go on with its first verdict on each template.
    expect(read('src/rive-types.ts')).toContain('declare global {}');
    const editor = createEditor();
    editor.errors('tmp/app/rive-types.ts', read('src/rive-types.ts'));
    expect(editor.errors('tmp/app/rive-manifest.ts', read('src/rive-manifest.ts'))).toEqual([]);
    const before = versions();
    expect([run('sync'), run('sync', '--check')]).toEqual([UP_TO_DATE, UP_TO_DATE]);
    expect(versions()).toEqual(before);
  });

  it('finds the folders of an older app, which compiles only declarations by itself', () => {
    write('src/assets/card.riv', cardFile());
    write('tsconfig.app.json', '{ "files": ["src/main.ts"], "include": ["src/**/*.d.ts"] }');

    run('sync');

    expect(read('src/rive-types.d.ts')).toContain("'assets/card.riv'");
    expect(read('src/rive-manifest.ts')).toContain("import type {} from './rive-types';");
  });

  it('accepts with --check the types of a release that listed no parts, and otherwise adds those', () => {
    write('public/puppet.riv', files['/puppet.riv']);
    configure(NO_POSTERS);
    run('sync');
    const current = read('src/rive-types.ts');
    expect(current.match(/parts: .*/g)).toEqual([
      "parts: 'Dot' | 'Mark' | 'Arm' | 'Hand';",
      'parts: never;',
    ]);

    write('src/rive-types.ts', current.replace("'Dot' | ", ''));
    expect(run('sync', '--check').status).toBe(1);
    write('src/rive-types.ts', current.replace(/ *parts: .*\n/g, ''));
    expect(run('sync', '--check')).toEqual(UP_TO_DATE);
    run('sync');
    expect(read('src/rive-types.ts')).toBe(current);
  });

  it('names with --check all that a changed file makes stale, and writes nothing', () => {
    write('public/card.riv', cardFile());
    run('sync');
    write('public/card.riv', cardFile('shade', '#0000ff'));
    const before = versions();

    expect(run('sync', '--check')).toMatchObject({
      status: 1,
      stderr: `public/card.poster.svg is stale.
src/rive-types.ts is stale.
src/rive-manifest.ts is stale.
Run this command without --check to mend that.\n`,
    });
    expect(versions()).toEqual(before);
  });

  it('draws a poster for each artboard with its values, and again when they or their images change', async () => {
    write('public/icons.riv', iconsFile());
    write('public/card.riv', cardFile());
    write('public/frame.riv', imageFile({ logo: undefined! }));
    write('logo.png', await photo().png().toBuffer());
    const withTint = (tint: string) =>
      configure({
        files: {
          'icons.riv': {
            poster: [{ artboard: 'Bell' }, { artboard: 'bell' }, { artboard: 'a/b' }],
          },
          'card.riv': { poster: { values: { tint } } },
          'frame.riv': { poster: { assets: { logo: 'logo.png' } } },
        },
      });
    withTint('#123456');

    expect(run('sync')).toMatchObject({ status: 0, stderr: '' });

    expect(read('public/card.poster.svg')).toContain('#123456');
    expect(
      [...read('src/rive-manifest.ts').matchAll(/name: '(.*?)'.*'(icons.*?)'/g)].map((m) =>
        m.slice(1),
      ),
    ).toEqual([
      ['Bell', 'icons.Bell.poster.svg'],
      ['bell', 'icons.bell-2.poster.svg'],
      ['a/b', 'icons.a-b.poster.svg'],
    ]);
    expect(run('sync', '--check')).toEqual(UP_TO_DATE);
    withTint('#654321');
    write('logo.png', await photo().negate({ alpha: false }).png().toBuffer());
    expect(run('sync').stdout).toMatch(
      /^Wrote public\/card.poster.svg.\nWrote public\/frame.poster.\w+.\nWrote src\/rive-manifest.ts.\n$/,
    );
  });

  it('gives advice on a poster in the words of the config', () => {
    write('public/frame.riv', imageFile({ logo: undefined! }));

    expect(run('sync').stderr).toMatch(
      /Give it with "assets".\n.*Try "time": "rest", .* "time": 1.\n/,
    );
    configure({ files: { 'frame.riv': { poster: { time: 'rest' } } } });
    expect(run('sync').stderr).toContain('is blank at rest');
  });

  it('keeps the names of types as files come and go, also those that `types` gave', () => {
    const card = () => fileWith(viewModel('Card', { a: prop.number() }));
    configure(NO_POSTERS);
    write('public/art/shop.riv', card());
    run('types', 'public', '--root', 'public', '--out', 'src/rive-types.ts');

    write('public/bank.riv', card());
    run('sync');
    expect(typeNames()).toEqual(['Card', 'BankCard']);

    rmSync(path('public/art/shop.riv'));
    run('sync');
    expect(typeNames()).toEqual(['BankCard']);

    configure({ ...NO_POSTERS, types: 'src/moved.ts' });
    run('sync');
    expect(read('src/moved.ts')).toContain('interface BankCard');
  });

  it('slims the originals into the root, and needs no package while they stay the same', () => {
    write('design/art/text.riv', textFile('Ж'));
    write('design/whole.riv', textFile('Hi'));
    configure({
      originals: 'design',
      files: {
        '*': { poster: false },
        'art\\text.riv': { slim: { glyphs: 'greek' } },
        './whole.riv': { slim: false },
      },
    });

    expect(run('sync').stdout).toMatch(
      /^Wrote public\/art\/text.riv: .*\n.*\n {2}Letters left: greek, .*Ж/,
    );

    const size = (name: string) => statSync(path(name)).size;
    expect(size('public/art/text.riv')).toBeLessThan(size('design/art/text.riv') / 2);
    expect(read('public/whole.riv')).toBe(read('design/whole.riv'));
    expect(read('src/rive-types.ts')).toContain("'art/text.riv'");
    const config = ['--config', path('ngx-rive.json')];
    expect(runWithOnly(['@rive-app/canvas'], 'sync', '--check', ...config)).toEqual(UP_TO_DATE);
  });

  it('removes only what it wrote, and only as it wrote it', () => {
    write('design/gone.riv', cardFile());
    write('public/retouched.riv', cardFile());
    write('public/mine.poster.svg', '<svg/>');
    configure({ originals: 'design' });
    run('sync');
    write('public/retouched.poster.svg', '<svg/>');
    ['design/gone.riv', 'public/retouched.riv'].forEach((name) => rmSync(path(name)));
    configure({ originals: 'design', types: 'src/app/types.ts' });

    const { status, stderr } = run('sync');

    expect({ status, stderr }).toEqual({
      status: 0,
      stderr:
        'Warning: public/retouched.poster.svg has changed since sync wrote it, so it is not removed.\n',
    });
    expect(tree()).toEqual(
      [
        'ngx-rive.json',
        'ngx-rive.lock',
        'public/mine.poster.svg',
        'public/retouched.poster.svg',
        'src/app/types.ts',
        'src/rive-manifest.ts',
      ].map((name) => join(name)),
    );
  });

  it("replaces no file of the user's", () => {
    write('design/card.riv', cardFile());
    write('public/card.riv', cardFile('newer'));
    write('public/card.poster.svg', '<svg/>');
    write('src/main.ts', 'bootstrap();');
    configure({ originals: 'design', types: 'src/main.ts' });

    const { status, stderr } = run('sync');

    expect(status).toBe(1);
    expect(stderr).toContain('public/card.poster.svg was not drawn by sync');
    expect(stderr).toContain('public/card.riv is not what sync wrote, so it is not replaced.');
    expect(stderr).toContain('src/main.ts was not generated, so it is not replaced.');
    expect(Buffer.compare(readFileSync(path('public/card.riv')), cardFile('newer'))).toBe(0);
    expect([read('public/card.poster.svg'), read('src/main.ts')]).toEqual([
      '<svg/>',
      'bootstrap();',
    ]);
  });

  it('leaves what it has for a file that is now damaged', () => {
    write('public/card.riv', cardFile());
    run('sync');
    write('public/card.riv', 'version https://git-lfs.github.com/spec/v1\n');
    const before = versions();

    expect(run('sync')).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(
        /card.riv .*LFS.*\nThe types and the manifest stay as they are until card.riv is/,
      ),
    });
    expect(versions()).toEqual(before);
  });

  it("still writes the types when a poster's value is gone, and fails only for a poster that was asked for", () => {
    write('public/card.riv', cardFile('shade'));
    write('public/vast.riv', encode(artboard({ name: 'Main', width: 0, height: 0 })));
    configure({ files: { 'card.riv': { poster: { values: { tint: 'red' } } } } });

    const { status, stderr } = run('sync');

    expect(status).toBe(1);
    expect(stderr).toMatch(
      /^Warning: .*vast.riv.* give vast.riv "poster": false in ngx-rive.json.\n/,
    );
    expect(stderr).toMatch(/\nngx-rive.json:4:7: .*"tint"/);
    expect(read('src/rive-types.ts')).toContain("shade: 'color'");
  });

  it('accepts a checkout that Windows has saved, in another folder', () => {
    write('a/public/card.riv', cardFile());
    write('a/ngx-rive.json', '\uFEFF{\r\n  "root": ".\\\\public\\\\", // ours\r\n}\r\n');
    run('sync', '--config', 'a/ngx-rive.json');
    renameSync(path('a'), path('b'));
    for (const name of ['b/ngx-rive.lock', 'b/src/rive-types.ts', 'b/src/rive-manifest.ts']) {
      write(name, read(name).replaceAll('\n', '\r\n'));
    }
    const before = versions();

    expect(run('sync', '--config', 'b/ngx-rive.json')).toEqual(UP_TO_DATE);
    expect(versions()).toEqual(before);
  });

  it.each([
    [{ root: 'static' }, '2:3: There is no folder "static". Create it, or name another as "root"'],
    [{ originals: 'public/raw' }, '2:3: public/raw and public overlap.'],
    [{ files: { 'crad.riv': {} } }, '3:5: There is no crad.riv in public.'],
    [{ files: { 'card.riv': { slim: {} } } }, '4:7: Only an original is slimmed.'],
    [{ files: { '*': { slim: { glyphs: 'elvish' } } } }, '5:9: "glyphs" takes "all", or scripts'],
    [{ files: { 'card.riv': { poster: [{}, {}] } } }, '4:7: Each poster in a list needs an'],
  ])('says where the config is wrong: %j', (config, message) => {
    write('public/card.riv', cardFile());
    write('public/raw/.keep', '');
    configure(config);

    expect(run('sync')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining(`ngx-rive.json:${message}`),
    });
  });

  it.each([
    ['<<<<<<< HEAD\n{}', 'is damaged. After a merge, take either side.'],
    ['{ "version": 2, "posters": 1 }', 'was written by a later ngx-rive.'],
  ])('writes nothing with the lock %j', (lock, message) => {
    write('public/card.riv', cardFile());
    write('ngx-rive.lock', lock);

    expect(run('sync')).toMatchObject({ status: 1, stderr: expect.stringContaining(message) });
    expect(existsSync(path('src'))).toBe(false);
  });
});
