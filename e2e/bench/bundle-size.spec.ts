import { expect, test } from '@playwright/test';
import { sizeBudget } from './cases/size';
import { allSources, buildApp, firstDownload, type FirstDownload } from './harness/apps';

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

  test('grows by at most 20 KB gzipped', () => {
    expect(withLibrary.gzippedBytes - without.gzippedBytes).toBeLessThanOrEqual(sizeBudget);
  });

  test('leaves out the viewport helpers, which the app does not call', () => {
    const isHelpers = (path: string) => path.includes('ngx-rive-core-helpers-');
    expect(allSources(folderWithLibrary).some(isHelpers)).toBe(true);
    expect(withLibrary.sources.filter(isHelpers)).toEqual([]);
  });

  test('holds the core, and nothing of the Rive runtime, the inspector or the cues', () => {
    const isCore = (path: string) => path.includes('dist/ngx-rive/fesm2022/ngx-rive-core');
    const riveSources = withLibrary.sources.filter((path) => /@rive-app|ngx-rive/.test(path));
    expect(riveSources.some(isCore)).toBe(true);
    expect(riveSources.filter((path) => !isCore(path))).toEqual([]);
  });
});
