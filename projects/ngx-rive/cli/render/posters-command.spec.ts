import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readImageHeader } from '../../server/picture/image-header';
import { files } from '../../test-support/fixtures';
import { intros, stampFile } from '../test-support/effects';
import { describeWithSamples, samples, useSandbox } from '../test-support/sandbox';

describe('ngx-rive posters', () => {
  const { path, read, run, runWithOnly, write } = useSandbox();
  const photo = stampFile(200);
  const posters = () => readdirSync(path('public'), { recursive: true }).filter(isPoster).sort();
  const isPoster = (name: unknown) => String(name).includes('.poster.');

  it('writes the smaller kind beside each file', () => {
    write('public/clock.riv', files['/clock.riv']);
    write('public/art/photo.riv', photo);

    expect(run('posters', 'public')).toMatchObject({ status: 0, stderr: '' });
    expect(posters()).toEqual([join('art', 'photo.poster.webp'), 'clock.poster.svg']);
    expect(read('public/clock.poster.svg')).toContain('width="200" height="100"');
  });

  it("has --check tell of a missing poster and of a designer's change, and write nothing", () => {
    write('public/a.riv', files['/clock.riv']);
    expect(run('posters', 'public', '--check').stderr).toMatch(/a\.poster\.svg does not exist/);
    expect(posters()).toEqual([]);

    run('posters', 'public');
    const before = read('public/a.poster.svg');
    expect(run('posters', 'public', '--check').status).toBe(0);

    write('public/a.riv', files['/lab.riv']);
    expect(run('posters', 'public', '--check')).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/a\.poster\.svg is stale/),
    });
    expect(read('public/a.poster.svg')).toBe(before);
  });

  it('keeps a poster of the other kind up to date, since a template may name it', () => {
    write('public/a.riv', photo);
    write('public/a.poster.svg', 'old');

    expect(run('posters', 'public').stderr).toMatch(/a\.poster\.webp is the smaller now/);
    expect(posters()).toEqual(['a.poster.svg', 'a.poster.webp']);
    expect(read('public/a.poster.svg')).toContain('data:image/png');
  });

  it('names every bad file with its cause, leaves their posters alone, and does the rest', () => {
    write('public/a.riv', 'version https://git-lfs.github.com/spec/v1\n');
    write('public/b.riv', files['/lab.riv'].subarray(0, 200));
    write('public/b.poster.svg', 'old');
    write('public/c.riv', files['/clock.riv']);

    expect(run('posters', 'public')).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/a\.riv.*Git LFS[^]*b\.riv.*damaged/),
    });
    expect(posters()).toEqual(['b.poster.svg', 'c.poster.svg']);
    expect(read('public/b.poster.svg')).toBe('old');
  });

  it('suggests --time for a blank first frame', () => {
    write('public/red.riv', files['/red.riv']);

    expect(run('posters', 'public').stderr).toMatch(/red\.riv is blank.*--time/);
  });

  it('suggests --time rest for a first frame that is empty or far from rest, but not for a pose', () => {
    Object.entries(intros).forEach(([name, bytes]) => write(`public/${name}.riv`, bytes));

    const { status, stderr } = runWithOnly(['@rive-app/canvas'], 'posters', path('public'));

    expect(status).toBe(0);
    expect(stderr.trim().split('\n')).toEqual([
      expect.stringMatching(/fadesIn\.riv is blank at 0 s.*--time rest/),
      expect.stringMatching(/isUnveiled\.riv is blank at 0 s.*--time rest/),
      expect.stringMatching(/slidesIn\.riv begins far from.*--time rest/),
      expect.stringMatching(/swells\.riv begins far from.*--time rest/),
    ]);
  });

  it('draws the picture at rest for --time rest, and takes the word of --time 0', () => {
    Object.entries(intros).forEach(([name, bytes]) => write(`public/${name}.riv`, bytes));
    expect(run('posters', 'public/slidesIn.riv', '--time=0').stderr).toBe('');
    run('render', 'public/slidesIn.riv', '--time=2', '--out=later.svg');

    expect(run('posters', 'public', '--time=rest')).toMatchObject({ status: 0, stderr: '' });
    expect(read('public/slidesIn.poster.svg')).toBe(read('later.svg'));
    expect(read('public/fadesIn.poster.svg')).toBe(read('later.svg'));
  });

  describe('for a tiny artboard', () => {
    const size = (name: string) => readImageHeader(readFileSync(path(name)))!.width;

    it('draws a WebP large enough to look sharp', () => {
      write('public/tiny.riv', stampFile(24));
      write('public/usual.riv', stampFile(200));

      expect(run('posters', 'public')).toMatchObject({ status: 0, stderr: '' });
      expect(['tiny', 'usual'].map((name) => size(`public/${name}.poster.webp`))).toEqual([
        528, 200,
      ]);
      expect(run('posters', 'public', '--check').status).toBe(0);
    });

    it("keeps a current one of the artboard's size, and says how to get a sharp one", () => {
      write('public/a.riv', stampFile(24));
      run('render', 'public/a.riv', '--out=public/a.poster.webp');

      expect(run('posters', 'public', '--check')).toMatchObject({
        status: 0,
        stderr: expect.stringMatching(/a\.poster\.webp has only 24 by 24 pixels.*Delete it/),
      });
    });
  });

  it('writes SVG without the optional package, but never in place of a WebP', () => {
    write('public/a.riv', photo);
    write('public/b.riv', photo);
    write('public/b.poster.webp', 'old');

    const packages = ['@angular/core', '@rive-app/canvas'];
    expect(runWithOnly(packages, 'posters', path('public'))).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/a\.poster\.svg is heavy[^]*b\.poster\.webp.*@napi-rs\/canvas/),
    });
    expect(posters()).toEqual(['a.poster.svg', 'b.poster.webp']);
  });

  describeWithSamples('for a poster that a release wrote', () => {
    it('finds it current', () => {
      write('public/rating.riv', readFileSync(join(samples, 'rating.riv')));
      write('public/rating.poster.svg', readFileSync(join(samples, '../cases/rating.poster.svg')));

      expect(run('posters', 'public', '--check')).toMatchObject({ status: 0, stderr: '' });
    });
  });

  describeWithSamples('for a file with a random formula', () => {
    it('gives the same bytes each time, whatever is drawn before it', () => {
      const random = readFileSync(join(samples, 'data_binding_lists.riv'));
      write('public/a.riv', random);
      write('public/b.riv', random);
      run('posters', 'public', '--time=1');

      expect(read('public/b.poster.svg')).toBe(read('public/a.poster.svg'));
      expect(run('posters', 'public/b.riv', '--time=1', '--check').status).toBe(0);
    });
  });
});
