import { execFile } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { gzipSync } from 'node:zlib';
import { readAssets } from '../../projects/ngx-rive/format/embedded-assets';
import { sharedFolder } from '../../projects/ngx-rive/test-support/shared-files';
import { changedShare, drawnShare, screenPicture } from '../support';
import { expect, needsEditorFiles, test } from './harness/bed';

/** How far apart a channel must be for a pixel to look different. */
const VISIBLE = 32;

const HEAVY_BYTES = 200_000;

const view = (src: string) =>
  `<ngx-rive [src]="s().${src}" [time]="0.7" [enableRiveAssetCDN]="false" width="300" height="300" />`;

/** Slims a file, shows both, and gives their weights and pictures. */
async function compare({ bed, page }, folder: string, name: string) {
  const [path, out] = [join(sharedFolder, '..', folder, name), test.info().outputPath(name)];
  const args = ['dist/ngx-rive/cli/main.mjs', 'slim', path, '--out', out];
  await promisify(execFile)(process.execPath, args);
  await page.route(`/slim/${name}`, (route) => route.fulfill({ path: out }));
  await bed.set({
    before: `/${folder === 'riv' ? 'shared' : folder}/${name}`,
    after: `/slim/${name}`,
  });
  await bed.ready();
  await page.evaluate(() => Promise.all(h.all().map((each) => each.advance(0))));
  await bed.frames(2);
  const [before, after] = [readFileSync(path), readFileSync(out)];
  return {
    weights:
      before.length > HEAVY_BYTES ? [before, after].map((each) => gzipSync(each).length) : [0, 0],
    // On the page's white, since a pixel that is nearly transparent may have any colour.
    pictures: [await screenPicture(bed.canvas(0)), await screenPicture(bed.canvas(1))],
  };
}

test.describe('ngx-rive slim', () => {
  test.beforeEach(async ({ bed }) => {
    needsEditorFiles();
    await bed.mount(view('before') + view('after'));
  });

  test("leaves the picture of each of the editor's files, at 0.41 of the heavy ones' weight", async ({
    bed,
    page,
  }) => {
    test.setTimeout(300_000);
    let [before, after] = [0, 0];
    for (const folder of ['riv', 'cases']) {
      const holdsAssets = (name: string) =>
        name.endsWith('.riv') &&
        readAssets(readFileSync(join(sharedFolder, '..', folder, name))).length;
      for (const name of readdirSync(join(sharedFolder, '..', folder)).filter(holdsAssets)) {
        const { weights, pictures } = await compare({ bed, page }, folder, name);
        expect.soft(changedShare(pictures[0], pictures[1], VISIBLE), name).toBeLessThan(0.002);
        before += weights[0];
        after += weights[1];
      }
    }
    expect(after / before).toBeLessThan(0.41);
  });

  test('writes images that every browser shows @browsers @threads', async ({ bed, page }) => {
    const { pictures } = await compare({ bed, page }, 'riv', 'birb.riv');

    expect(drawnShare(pictures[1])).toBeGreaterThan(0.05);
    expect(changedShare(pictures[0], pictures[1], VISIBLE)).toBeLessThan(0.002);
  });
});
