import { execFile } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { effectsFile } from '../../projects/ngx-rive/cli/test-support/effects';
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

/** The share of pixels by which the PNG, and the SVG, differ from the canvas. Null if it needs WebGL. */
async function differences({ bed, page }, file: string, state: Record<string, unknown>) {
  const flags = [`--time=${state.time}`, `--fit=${state.fit ?? 'contain'}`];
  const [png, svg] = await Promise.all([
    render(file, 'png', flags),
    render(file, 'svg', flags),
    bed.set(state).then(bed.ready),
  ]);
  if (png.stderr.includes('WebGL')) {
    return null;
  }
  await page.evaluate(() => h.dir().advance(0));
  await bed.frames(2);
  const shown = onGrey(await bed.picture());
  const svgAsPng = await page.evaluate(async (text) => {
    const image = new Image();
    image.src = URL.createObjectURL(new Blob([text], { type: 'image/svg+xml' }));
    await image.decode();
    const canvas = document.createElement('canvas');
    Object.assign(canvas, { width: image.width, height: image.height });
    canvas.getContext('2d')!.drawImage(image, 0, 0);
    return canvas.toDataURL();
  }, svg.bytes.toString());
  return [decodePng(png.bytes), decodeDataUrl(svgAsPng)].map((picture) =>
    changedShare(shown, onGrey(picture), VISIBLE),
  );
}

test.describe('ngx-rive render', () => {
  test.skip(({ browserName }) => browserName !== 'chromium', 'Chromium is the reference.');

  test('draws gradients, clips, blends and strokes as a canvas does', async ({ bed, page }) => {
    const file = test.info().outputPath('effects.riv');
    writeFileSync(file, effectsFile());
    await page.route('/effects.riv', (route) => route.fulfill({ path: file }));
    await bed.mount(template);
    const shares = await differences({ bed, page }, file, {
      src: '/effects.riv',
      time: 0,
      fit: 'fill',
    });
    expect(Math.max(...shares!)).toBeLessThan(0.005);
  });

  test("draws the picture of [time] for each of the editor's files", async ({ bed, page }) => {
    needsEditorFiles();
    test.slow();
    await bed.mount(template);
    const needWebGl = [];
    for (const name of sharedFiles) {
      const state = { src: `/shared/${name}`, time: 0.7 };
      const shares = await differences({ bed, page }, join(sharedFolder, name), state);
      if (shares) {
        expect.soft(Math.max(...shares), name).toBeLessThan(0.01);
      } else {
        needWebGl.push(name);
      }
    }
    expect(needWebGl).toEqual(['data_binding_lists.riv', 'scripted-path-effect.riv']);
  });
});
