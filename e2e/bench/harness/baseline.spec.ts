import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from '@playwright/test';
import { cases } from '../cases';
import { parseOptions } from '../options';
import { baselineCopy, checkBaselineSources, copyBaseline } from './baseline';
import { workFolder } from './lab';

const entry = 'fesm2022/ngx-rive.mjs';

function write(path: string, text = ''): void {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}

function fakeBuild(): string {
  const folder = test.info().outputPath('build');
  write(join(folder, entry), 'first');
  return folder;
}

test('the baseline runs in every case that this library does', () => {
  for (const { contenders } of Object.values(cases)) {
    expect(contenders.includes('baseline')).toBe(contenders.includes('ours'));
  }
});

test('the baseline is a contender only when its folder is given', () => {
  const baseline = ['--baseline', fakeBuild()];
  const only = ['--only', 'ours,baseline'];
  expect(parseOptions([]).contenders).not.toContain('baseline');
  expect(parseOptions([...baseline, '--write']).contenders).toContain('baseline');
  expect(parseOptions([...baseline, ...only]).contenders).toEqual(['ours', 'baseline']);
  expect(() => parseOptions(only)).toThrow('give its folder');
});

test('a folder that is no build, or that the benchmark overwrites, is refused', () => {
  expect(() => parseOptions(['--baseline', __dirname])).toThrow('is not a build');
  expect(() => parseOptions(['--baseline', join(workFolder, 'baseline')])).toThrow('overwrites');
});

test('the copy has no dependencies of its own, and its pages last until the build changes', () => {
  const build = fakeBuild();
  const copy = test.info().outputPath('baseline/package');
  const page = test.info().outputPath('baseline/page');
  write(join(build, 'node_modules/@angular/core/package.json'));
  copyBaseline(build, copy);
  expect(existsSync(join(copy, 'node_modules'))).toBe(false);

  write(page);
  copyBaseline(build, copy);
  expect(existsSync(page)).toBe(true);

  write(join(build, entry), 'second');
  copyBaseline(build, copy);
  expect(existsSync(page)).toBe(false);
  expect(readFileSync(join(copy, entry), 'utf8')).toBe('second');
});

test("a page is refused unless it holds only the baseline's code and one Angular", () => {
  const angular = 'node_modules/@angular/core/fesm2022/core.mjs';
  const packages = [angular, 'node_modules/@rive-app/canvas/rive.js'];
  const good = [...packages, `${baselineCopy}/${entry}`];
  expect(() => checkBaselineSources(good)).not.toThrow();
  expect(() => checkBaselineSources(packages)).toThrow('none of its code');
  expect(() => checkBaselineSources([...good, `dist/ngx-rive/${entry}`])).toThrow('another build');
  expect(() => checkBaselineSources([...good, `../other/${angular}`])).toThrow('2 copies');
});
