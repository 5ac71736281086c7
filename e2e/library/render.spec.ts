import { execFile } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { promisify } from 'node:util';
import { effectsFile } from '../../projects/ngx-rive/cli/test-support/effects';
import { effectSheets, glassMesh } from '../../projects/ngx-rive/server/test-support/effect-sheets';
import { sharedFolder } from '../../projects/ngx-rive/test-support/shared-files';
import { changedShare, decodeDataUrl, decodePng, type Picture } from '../support';
import { expect, needsEditorFiles, sharedFiles, test } from './harness/bed';

const [WIDTH, HEIGHT] = [400, 300];

/** How far apart a channel must be for a pixel to look different. */
const VISIBLE = 32;

const template = `<ngx-rive [src]="s().src" [time]="s().time" [enableRiveAssetCDN]="false"
  [fit]="s().fit" width="${WIDTH}" height="${HEIGHT}" />`;

/** A pixel that is nearly transparent may have any colour, so pictures are compared on grey. */
function onGrey(picture: Picture): Picture {
  const data = picture.data.map((channel, at, all) =>
    at % 4 === 3 ? 255 : 128 + ((channel - 128) * all[at - (at % 4) + 3]) / 255,
  );
  return { ...picture, data };
}

async function render(file: string, format: string, flags: string[]) {
  const out = test.info().outputPath(`frame.${format}`);
  const size = [`--width=${WIDTH}`, `--height=${HEIGHT}`];
  const args = ['dist/ngx-rive/cli/main.mjs', 'render', file, '--out', out, ...size, ...flags];
  const { stderr } = await promisify(execFile)(process.execPath, args);
  return { bytes: readFileSync(out), stderr };
}

/** An SVG as an `<img>` shows it. */
async function showSvg(page, { bytes }) {
  const url = await page.evaluate(async (text) => {
    const image = new Image();
    image.src = URL.createObjectURL(new Blob([text], { type: 'image/svg+xml' }));
    await image.decode();
    const canvas = document.createElement('canvas');
    Object.assign(canvas, { width: image.width, height: image.height });
    canvas.getContext('2d')!.drawImage(image, 0, 0);
    return canvas.toDataURL();
  }, bytes.toString());
  return decodeDataUrl(url);
}

/** The share of pixels by which the PNG, or the SVG, differs from the canvas. */
async function difference({ bed, page }, file: string, { time = 0, fit = 'contain' } = {}) {
  const src = `/drawn/${basename(file)}`;
  await page.route(src, (route) => route.fulfill({ path: file }));
  const flags = [`--time=${time}`, `--fit=${fit}`];
  const [png, svg] = await Promise.all([
    render(file, 'png', flags),
    render(file, 'svg', flags),
    bed.set({ src, time, fit }).then(bed.ready),
  ]);
  expect.soft(png.stderr, file).not.toMatch(/WebGL|cannot follow/);
  await page.evaluate(() => h.dir().advance(0));
  await bed.frames(2);
  const shown = onGrey(await bed.picture());
  const drawn = [decodePng(png.bytes), await showSvg(page, svg)];
  return Math.max(...drawn.map((picture) => changedShare(shown, onGrey(picture), VISIBLE)));
}

function written(name: string, bytes: Uint8Array): string {
  const file = test.info().outputPath(`${name}.riv`);
  writeFileSync(file, bytes);
  return file;
}

test.describe('ngx-rive render', () => {
  test.skip(({ browserName }) => browserName !== 'chromium', 'Chromium is the reference.');

  test('draws gradients, clips, blends and strokes as a canvas does', async ({ bed, page }) => {
    await bed.mount(template);
    const file = written('effects', effectsFile());
    expect(await difference({ bed, page }, file, { fit: 'fill' })).toBeLessThan(0.005);
  });

  test('draws feathers, strokes to one side, image fills and meshes as WebGL does', async ({
    bed,
    page,
  }) => {
    test.slow();
    await bed.mount(template);
    for (const [name, sheet] of Object.entries(effectSheets)) {
      expect.soft(await difference({ bed, page }, written(name, sheet())), name).toBeLessThan(0.01);
    }
  });

  test("draws the picture of [time] for each of the editor's files", async ({ bed, page }) => {
    needsEditorFiles();
    test.slow();
    await bed.mount(template);
    const cases = ['tape', 'feather_render_test', 'script_paths_opacity_test'];
    for (const name of [...sharedFiles, ...cases.map((each) => `../cases/${each}.riv`)]) {
      const share = await difference({ bed, page }, join(sharedFolder, name), { time: 0.7 });
      expect.soft(share, name).toBeLessThan(0.01);
    }
  });
});

test("an SVG has no seams between a mesh's triangles @browsers", async ({ bed, page }) => {
  await bed.mount('');
  const { data } = await showSvg(
    page,
    await render(written('glass', glassMesh()), 'svg', ['--fit=cover']),
  );
  const alphas = data.filter((_, at) => at % 4 === 3);
  expect(alphas.filter((alpha) => Math.abs(alpha - 128) > 2)).toHaveLength(0);
});
