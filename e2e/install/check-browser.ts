import type { Page } from '@playwright/test';
import {
  canvasPicture,
  changedShare,
  colorAt,
  colorShare,
  drawnShare,
  expectDrawn,
  type Rgb,
  screenPicture,
} from '../support/pixels';
import { expect, inBrowser } from './browser';
import type { App } from './create-app';

/** Uses the built app in Chromium. It must log nothing unexpected. */
export function checkInBrowser(app: App): Promise<void> {
  return inBrowser(app, async (page, problems) => {
    await useLampPage(app, page);
    expect(problems).toEqual([]);

    await useMorePage(app, page);
    const tooOld = [
      /global view models need version 2\.\d+/i,
      /font properties need version 2\.\d+/i,
      /"clickThrough" need version 2\.\d+/,
    ];
    await expect
      .poll(() => problems)
      .toEqual(app.oldRuntime ? tooOld.map((it) => expect.stringMatching(it)) : []);
  });
}

async function useLampPage(app: App, page: Page) {
  const canvas = page.getByRole('img', { name: 'Lamp' });
  const picture = () => canvasPicture(page.locator('canvas'));
  const expectColor = (color: Rgb) =>
    expect.poll(async () => colorShare(await picture(), color)).toBeGreaterThan(0.8);
  const expectText = (id: string, text: string) => expect(page.locator(id)).toContainText(text);
  const motion = async () => {
    const before = await picture();
    await passFrames(page, 10);
    return changedShare(before, await picture());
  };

  // A deep URL, where a WASM path that ignored the base href would miss.
  const wasm = page.waitForRequest(/rive\.wasm/);
  await page.goto('rooms/hall');
  expect((await wasm).url()).toMatch(/\/rive\/rive\.wasm\?v=2\.\d+\.\d+$/);
  await expectColor([255, 0, 0]);
  await expect(page.getByText('Warming up')).toBeHidden();
  expect(await picture()).toMatchObject({ width: 400, height: 400 });
  expect(await page.evaluate(() => 'Zone' in window)).toBe(Boolean(app.zone));
  await expect.poll(motion).toBeGreaterThan(0);

  await expectText('#label', 'Hall');
  await expectText('#watts', '60');
  await page.click('#night');
  await expectText('#mode', 'night');
  await page.click('#restock');
  await expectText('#spares', '2');
  await page.click('#ring');
  await expectText('#loudness', '42');
  await ringInEachRound(page);
  await page.click('#dim');
  await expectText('#log', 'dimmed');
  await canvas.click();
  await expectText('#log', 'pressed');
  await expectText('#touched', '1');

  await page.click('#pause');
  await expectText('#playing', 'false');
  await page.click('#blue');
  await expectColor([0, 0, 255]);
  expect(await motion()).toBe(0);
  await page.click('#pause');
  await expect.poll(motion).toBeGreaterThan(0);

  await page.click('#break');
  await expect(page.getByText('Out of order')).toBeVisible();
  await expect(page.locator('#log')).toContainText(/page\.riv.* is an HTML page/);
  await page.click('#mend');
  await expect(page.getByText('Out of order')).toBeHidden();
  await expectColor([255, 0, 0]);
}

/** An effect adds a listener in the first two rounds. Each must hear only its own round's firing. */
async function ringInEachRound(page: Page) {
  for (const round of [2, 3]) {
    await page.click('#round');
    await expect(page.locator('#round')).toHaveText(`Round ${round}`);
    await page.click('#ring');
  }
  await passFrames(page, 3);
  await expect(page.locator('#heard')).toHaveText('12');
}

async function useMorePage(app: App, page: Page) {
  const response = await page.goto('more');
  if (app.ssr)
    expect(await response?.text()).toMatch(/<canvas.*<img[^>]* src="lamp\.poster\.svg\?v=\w{12}"/s);

  const inspector = page.locator('ngx-rive-inspector').last();
  await expect(page.locator('#status')).toHaveText('success success');
  await expect
    .poll(async () => drawnShare(await canvasPicture(page.locator('canvas').first())))
    .toBeGreaterThan(0.5);
  await expect(page.locator('#ratio')).toHaveText('2');
  await expect(page.locator('#cue')).toHaveText('A');
  await expect(page.locator('#mouth')).toHaveText('X');
  await expect(page.locator('#mood')).toHaveText(app.oldRuntime ? '' : 'cosy');
  await expect(inspector).toContainText('loudness');
  await inspector.getByLabel('Speed').selectOption('2');
  await expect(page.locator('#speed')).toHaveText('2');
  await page.click('#font');

  // The bar is at 10, and 18 more for each second.
  const colorAtBar = async (seconds: number) =>
    colorAt(await canvasPicture(page.locator('#timed canvas')), (10 + 18 * seconds) / 200, 0.9)[0];
  await expect.poll(() => colorAtBar(8)).toBe(255);
  await expect(page.locator('#timed img')).toHaveCSS('display', 'none');
  await expect(page.locator('#timed img')).toHaveJSProperty('naturalWidth', 200);
  await page.locator('#mirror').scrollIntoViewIfNeeded();
  await expectDrawn(page.locator('#mirror'));
  await page.click('#back');
  await expect.poll(async () => [await colorAtBar(1), await colorAtBar(8)]).toEqual([255, 0]);

  await expect(page.locator('#thread')).toHaveText('worker Hall');
  await expect(page.locator('#far-inspector')).toContainText('draws in a worker');
  await expectDrawn(page.locator('#far'), screenPicture);
}

async function passFrames(page: Page, count: number) {
  for (let frame = 0; frame < count; frame++) {
    await page.evaluate(() => new Promise(requestAnimationFrame));
  }
}
