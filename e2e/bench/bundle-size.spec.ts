import { expect, test } from '@playwright/test';
import { sizeBudget, workerBudget } from './cases/size';
import {
  allSources,
  buildApp,
  firstDownload,
  type FirstDownload,
  workerBytes,
} from './harness/apps';

test.describe('the first download of a small app with <ngx-rive>', () => {
  let without: FirstDownload;
  let withLibrary: FirstDownload;
  let folderWithLibrary: string;

  test.beforeAll(() => {
    test.setTimeout(600_000);
    [without, withLibrary] = (['angular-empty', 'ours'] as const).map((app) => {
      const folder = test.info().outputPath(app);
      buildApp(app, folder);
      return firstDownload(folder);
    });
    folderWithLibrary = test.info().outputPath('ours');
  });

  test('grows by at most 24 KB gzipped', () => {
    expect(withLibrary.gzippedBytes - without.gzippedBytes).toBeLessThanOrEqual(sizeBudget);
  });

  test('leaves out the viewport helpers, which the app does not call', () => {
    const isHelpers = (path: string) => path.includes('ngx-rive-viewport');
    expect(allSources(folderWithLibrary).some(isHelpers)).toBe(true);
    expect(withLibrary.sources.filter(isHelpers)).toEqual([]);
  });

  test('holds the tags, and nothing of the Rive runtime, the engine or the extras', () => {
    const riveSources = withLibrary.sources.filter((path) => /@rive-app|ngx-rive/.test(path));
    expect(
      riveSources.map((path) => path.replace(/.*dist\/ngx-rive\/fesm2022\//, '')).sort(),
    ).toEqual(['ngx-rive-angular.mjs', 'ngx-rive-app.mjs', 'ngx-rive-common.mjs']);
  });
});

test("a worker's script is at most 60 KB gzipped", () => {
  test.setTimeout(600_000);
  const folder = test.info().outputPath('ours-worker');
  buildApp('ours-worker', folder);
  // Far less would mean that the script was not found.
  expect(workerBytes(folder)).toBeGreaterThan(workerBudget / 3);
  expect(workerBytes(folder)).toBeLessThanOrEqual(workerBudget);
});
