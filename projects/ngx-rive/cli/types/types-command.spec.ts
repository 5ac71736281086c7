import { existsSync, readdirSync, statSync, symlinkSync, utimesSync } from 'node:fs';
import { prop, viewModel } from '../../../playground/scenes/writer';
import { familyFile, fileWith, shopFile } from '../test-support/files';
import { useSandbox } from '../test-support/sandbox';

describe('ngx-rive types', () => {
  const { run, write, read, path } = useSandbox();
  const generate = (...extra: string[]) => run('types', 'art', '--out', 'src/types.ts', ...extra);

  beforeEach(() => write('art/shop.riv', shopFile()));

  it('prints an interface for each view model, with the kind of each property', () => {
    const { status, stdout, stderr } = run('types', 'art/shop.riv');

    expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
    expect(stdout).toContain(`export interface Shop {
  title: 'string';
  visits: 'number';
  open: 'boolean';
  tint: 'color';
  ring: 'trigger';
  logo: 'image';
  face: 'font';
  slot: 'artboard';
  season: { enum: 'summer' | 'winter' };
  offer: { viewModel: Item };
  items: { list: Item };
  basket: { list: unknown };
}`);
    expect(stdout).toContain("export type ShopArtboard = 'Front' | 'Back room';");
  });

  it('describes view models that refer to themselves and to each other', () => {
    write('family.riv', familyFile());

    const { stdout } = run('types', 'family.riv');

    expect(stdout).toContain('friend: { viewModel: Person };\n  pet: { viewModel: Pet };');
    expect(stdout).toContain('owner: { viewModel: Person };');
  });

  it('registers each file under its URL with --root, after the types that it prints without', () => {
    write("art/it's/family.riv", familyFile());
    const plain = run('types', 'art').stdout;

    const { stdout } = run('types', 'art', '--root', './art/');

    expect(stdout.startsWith(plain)).toBe(true);
    expect(plain).not.toContain('declare module');
    expect(
      [...stdout.slice(plain.length).matchAll(/^ {2}'(.*)': /gm)].map(([, url]) => url),
    ).toEqual(["it\\'s/family.riv", "/it\\'s/family.riv", 'shop.riv', '/shop.riv']);
  });

  it('refuses a file that is outside --root, and writes nothing', () => {
    expect(generate('--root', 'public')).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/shop.riv is not in the --root folder public/),
    });
    expect(existsSync(path('src'))).toBe(false);
  });

  it('writes --out, with its folder, and leaves nothing else behind', () => {
    expect(generate()).toEqual({ status: 0, stdout: 'Wrote src/types.ts.\n', stderr: '' });
    expect(read('src/types.ts')).toBe(run('types', 'art').stdout);
    expect(readdirSync(path('src'))).toEqual(['types.ts']);
  });

  it('does not touch output that is up to date', () => {
    generate();
    utimesSync(path('src/types.ts'), 1, 1);

    expect(generate().stdout).toBe('src/types.ts is up to date.\n');
    expect(statSync(path('src/types.ts')).mtimeMs).toBe(1000);
  });

  it('gives the same output however the files are named on the command line', () => {
    write('art/deep/family.RIV', familyFile());
    write('art/notes.txt', 'not a Rive file');
    write('art/node_modules/other.riv', 'ignored');
    symlinkSync(path('art'), path('art/deep/up'), 'junction');

    const { stdout } = run('types', 'art');

    expect(stdout).toContain('of deep/family.RIV');
    expect(run('types', path('art/shop.riv'), './art/deep/family.RIV').stdout).toBe(stdout);
    expect(run('types', 'art/deep/family.RIV', 'art/', 'art/shop.riv').stdout).toBe(stdout);
  });

  it('leaves out a property with a slash in its name, which no path can reach', () => {
    write('odd.riv', fileWith(viewModel('Odd', { 'km/h': prop.number(), mph: prop.number() })));

    expect(run('types', 'odd.riv').stdout).toContain("interface Odd {\n  mph: 'number';\n}");
  });

  describe('--check', () => {
    it('passes on fresh output, also with CRLF line ends', () => {
      generate();
      expect(generate('--check').status).toBe(0);

      write('src/types.ts', read('src/types.ts').replaceAll('\n', '\r\n'));
      expect(generate('--check').status).toBe(0);
    });

    it('fails after a rename, shows it and writes nothing', () => {
      generate();
      const before = read('src/types.ts');
      write('art/shop.riv', shopFile('heading'));

      const { status, stderr } = generate('--check');

      expect(status).toBe(1);
      expect(stderr).toContain("src/types.ts is stale.\n- title: 'string';\n+ heading: 'string';");
      expect(read('src/types.ts')).toBe(before);
    });

    it('fails when there is no output yet', () => {
      expect(generate('--check')).toMatchObject({
        status: 1,
        stderr: expect.stringContaining('src/types.ts does not exist.'),
      });
      expect(existsSync(path('src'))).toBe(false);
    });
  });

  describe('with bad input', () => {
    it('names each bad file with its cause, and leaves the old output alone', () => {
      generate();
      const before = read('src/types.ts');
      write('art/cut.riv', shopFile().subarray(0, 101));
      write('art/empty.riv', '');
      write('art/lfs.riv', 'version https://git-lfs.github.com/spec/v1\n');
      write('art/old.riv', shopFile().fill(6, 4, 5));
      write('art/page.riv', '<!doctype html>');

      const { status, stderr } = generate();

      expect(status).toBe(1);
      expect(stderr.trim().split('\n')).toEqual([
        expect.stringMatching(/cut\.riv .*cut off/),
        expect.stringMatching(/empty\.riv is empty/),
        expect.stringMatching(/lfs\.riv is a Git LFS pointer/),
        expect.stringMatching(/old\.riv has format version 6/),
        expect.stringMatching(/page\.riv is an HTML page/),
      ]);
      expect(read('src/types.ts')).toBe(before);
    });

    it.each([
      ['nowhere', 'nowhere does not exist.\n'],
      ['docs', 'docs holds no .riv file.\n'],
    ])('refuses the input "%s"', (input, stderr) => {
      write('docs/readme.md', '');

      expect(run('types', 'art', input)).toEqual({ status: 1, stdout: '', stderr });
    });

    it('says when --out is a folder', () => {
      write('src/types.ts/keep', '');

      expect(generate().stderr).toBe('src/types.ts is a folder, not a file.\n');
    });
  });
});
