import type { BrowserContext, Page } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { judgeBuilds } from '../../projects/ngx-rive/cli/inspect/judge-builds';
import { needingWebGl } from '../../projects/ngx-rive/format/features';
import { featureFiles } from '../../projects/ngx-rive/test-support/feature-files';
import { sharedFolder } from '../../projects/ngx-rive/test-support/shared-files';
import { expect, needsChromium, needsEditorFiles, sharedFiles, test } from './harness/bed';
import { type DrawFile, loadBuild } from './harness/draw-with-build';

interface TestFile {
  name: string;
  url: string;
  bytes: Uint8Array;
}

/** These only hold an asset, so there is nothing to see. */
const UNSEEN = ['audio', 'script', 'shader'];

/** What lite lacks for these makes no picture: a sound, and text whose font the app supplies. */
const UNSEEN_SAMPLES = ['audio_test.riv', 'referenced_font_asset.riv'];

const written: TestFile[] = Object.entries(featureFiles)
  .filter(([name]) => !UNSEEN.includes(name))
  .map(([name, { bytes }]) => ({
    name,
    bytes,
    url: `data:;base64,${Buffer.from(bytes).toString('base64')}`,
  }));

const isSaidToPlay = (build: string, bytes: Uint8Array) =>
  judgeBuilds(bytes).builds.find(({ name }) => name === build)!.plays;

/** The largest share of an artboard's channels that differ by more than `tolerance`. */
async function difference(url: string, one: DrawFile, other: DrawFile, tolerance = 0) {
  const [ours, theirs] = [await one(url), await other(url)];
  const shares = ours.map(
    (picture, index) =>
      picture.filter((value, at) => Math.abs(value - theirs[index][at]) > tolerance).length /
      picture.length,
  );
  return Math.max(...shares);
}

test.describe("inspect's verdict, against the real builds", () => {
  let canvas: DrawFile;

  test.beforeEach(async ({ browserName, page }) => {
    needsChromium(browserName, 'use WebGL2 headless');
    await page.goto('/');
    canvas = await loadBuild(page, 'canvas');
  });

  /** Both builds draw with the browser's own canvas, so their pixels agree exactly or not at all. */
  async function expectLiteToDrawAsJudged(lite: DrawFile, files: TestFile[]) {
    for (const { name, url, bytes } of files) {
      const drawsTheSame = (await difference(url, canvas, lite)) === 0;
      expect.soft(drawsTheSame, name).toBe(isSaidToPlay('canvas-lite', bytes));
    }
  }

  test('holds for a file of each feature', async ({ page, context }) => {
    await expectLiteToDrawAsJudged(await loadBuild(page, 'canvas-lite'), written);

    const webgl2 = await loadBuild(page, 'webgl2');
    const withoutWebGl = await loadBuild(await pageWithoutWebGl(context), 'canvas');
    for (const { name, url, bytes } of written) {
      // WebGL smooths edges in a way of its own.
      expect.soft(await difference(url, canvas, webgl2, 64), name).toBeLessThan(0.01);
      expect.soft(isSaidToPlay('canvas', bytes), name).toBe(true);

      const usesWebGl = (await difference(url, canvas, withoutWebGl)) > 0;
      expect.soft(usesWebGl, name).toBe(needingWebGl(judgeBuilds(bytes).features).length > 0);
    }
  });

  test('holds for each file from the editor', async ({ page }) => {
    needsEditorFiles();
    const samples = sharedFiles
      .filter((name) => !UNSEEN_SAMPLES.includes(name))
      .map((name) => ({
        name,
        url: `/shared/${name}`,
        bytes: readFileSync(join(sharedFolder, name)),
      }));

    await expectLiteToDrawAsJudged(await loadBuild(page, 'canvas-lite'), samples);
  });
});

async function pageWithoutWebGl(context: BrowserContext): Promise<Page> {
  const page = await context.newPage();
  await page.goto('/');
  await page.evaluate(() => {
    const { getContext } = HTMLCanvasElement.prototype;
    HTMLCanvasElement.prototype.getContext = function (this: HTMLCanvasElement, kind: string) {
      return kind === '2d' ? getContext.call(this, kind) : null;
    } as typeof getContext;
  });
  return page;
}
