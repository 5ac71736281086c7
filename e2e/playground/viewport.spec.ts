import type { Locator } from '@playwright/test';
import {
  canvasPicture,
  changedShare,
  colorAt,
  colorShare,
  expect,
  expectChanged,
  expectDrawn,
  framesRequested,
  test,
} from '../support';
import {
  amber,
  crop,
  expectRest,
  expectShare,
  mint,
  open,
  recordRequests,
  restingPicture,
} from './playground';

/** Waits until the backing store has `ratio` pixels for each CSS pixel. */
async function expectSharp(canvas: Locator, ratio = 1) {
  const error = () =>
    canvas.evaluate(
      ({ width, height, clientWidth, clientHeight }: HTMLCanvasElement, ratio) =>
        Math.max(Math.abs(width / ratio - clientWidth), Math.abs(height / ratio - clientHeight)),
      ratio,
    );
  await expect.poll(error).toBeLessThanOrEqual(1);
}

test.describe('/simple', () => {
  test.use({ deviceScaleFactor: 2 });

  test('is a named, moving picture, sharp on a dense screen @browsers', async ({ page }) => {
    const canvas = await open(page, '/simple');
    await expect(page.getByRole('img', { name: 'A purple creature' })).toBeVisible();
    await expect(canvas).toHaveCSS('height', '416px');
    await expectSharp(canvas, 2);
    await expectChanged(canvas, await canvasPicture(canvas));
  });
});

for (const path of ['/', '/simple']) {
  test(`the creature on ${path} lifts its arms while the pointer is on it`, async ({ page }) => {
    await page.goto(path);
    const canvas = page.locator('canvas').first();
    // The home page loads nothing before this. It is off the creature, and clear of the rounded corner.
    await canvas.hover({ position: { x: 20, y: 20 } });
    await expectDrawn(canvas);
    const isHandUp = async () => {
      const picture = await canvasPicture(canvas);
      const x = 0.5 + (0.345 * picture.height) / picture.width;
      return colorAt(picture, x, 0.575)[3] === 255;
    };
    expect(await isHandUp()).toBe(false);
    await canvas.hover();
    await expect.poll(isHandUp).toBe(true);
    await page.mouse.move(1, 1);
    await expect.poll(isHandUp).toBe(false);
  });
}

test('/responsive-layout reflows, and does not scale, as its box narrows @browsers', async ({
  page,
}) => {
  const canvas = await open(page, '/responsive-layout');
  const wide = await restingPicture(canvas);
  await page.getByLabel('Width').fill('18');
  await expect.poll(async () => (await canvasPicture(canvas)).width).toBeLessThan(wide.width / 2);
  await expectSharp(canvas);

  const narrow = await restingPicture(canvas);
  const sunPixels = (picture: typeof wide) =>
    colorShare(picture, amber) * picture.width * picture.height;
  expect(sunPixels(narrow) / sunPixels(wide)).toBeCloseTo(1, 1);
  expect(colorAt(narrow, 0.5, 0.01)[3]).toBe(255);

  await page.getByRole('button', { name: 'contain' }).click();
  await expect.poll(async () => colorAt(await canvasPicture(canvas), 0.5, 0.01)[3]).toBe(0);
});

test('/responsive-layout follows a drag of the corner, and has room for every day', async ({
  page,
}) => {
  const canvas = await open(page, '/responsive-layout');
  const sunPixels = async () => {
    const picture = await restingPicture(canvas);
    return colorShare(picture, amber) * picture.width * picture.height;
  };
  const all = await sunPixels();
  const { x, y, width, height } = (await canvas.boundingBox())!;
  await page.mouse.move(x + width - 4, y + height - 4);
  await page.mouse.down();
  await page.mouse.move(x, y);
  await page.mouse.up();
  await expect(page.getByLabel('Width')).toHaveValue('0');
  await expect(page.getByLabel('Height')).toHaveValue('320');
  expect((await sunPixels()) / all).toBeCloseTo(1, 1);
});

test('/scroll draws only the canvases in view, all from one download @browsers', async ({
  page,
}) => {
  const files = recordRequests(page, '.riv');
  await open(page, '/scroll');
  const frames = async (name: string) =>
    Number(await page.getByRole('row', { name }).getByRole('cell').innerText());
  /** How many frames `idle` draws while `busy` draws twenty. */
  async function framesDuring(idle: string, busy: string) {
    const [idleBefore, busyBefore] = [await frames(idle), await frames(busy)];
    await expect.poll(() => frames(busy)).toBeGreaterThan(busyBefore + 20);
    return (await frames(idle)) - idleBefore;
  }

  await expectShare(page.getByRole('img', { name: 'Mint' }), mint).toBeGreaterThan(0.005);
  await expect.poll(() => framesDuring('Sky', 'Plum')).toBe(0);
  await page.getByRole('img', { name: 'Sky' }).scrollIntoViewIfNeeded();
  await expect.poll(() => framesDuring('Plum', 'Sky')).toBe(0);
  expect(files).toEqual(['/scenes/character.riv']);

  await page.evaluate(() => scrollTo(0, document.body.scrollHeight));
  await expectRest(page);
});

test.describe('/parallax @browsers', () => {
  // Below the clouds, the balloon and the stars, nothing moves by itself.
  const land = async (canvas: Locator) => crop(await canvasPicture(canvas), [0, 0.7], [1, 1]);

  test('follows the scroll and the pointer', async ({ page }) => {
    const canvas = await open(page, '/parallax');
    for (const act of [
      () => page.evaluate(() => scrollTo(0, 200)),
      () => page.mouse.move(10, 10),
    ]) {
      const before = await land(canvas);
      await act();
      await expect.poll(async () => changedShare(before, await land(canvas))).toBeGreaterThan(0.1);
    }
  });

  test('is a still picture while the visitor asks for less motion', async ({ page, channel }) => {
    test.skip(channel === 'moz-firefox', 'A stock Firefox cannot be told to reduce motion.');
    await page.emulateMedia({ reducedMotion: 'reduce' });
    const canvas = await open(page, '/parallax');
    const still = await restingPicture(canvas);
    await page.mouse.move(10, 10);
    await page.evaluate(() => scrollTo(0, 200));
    expect(changedShare(still, await restingPicture(canvas))).toBe(0);

    await page.emulateMedia({ reducedMotion: 'no-preference' });
    await expectChanged(canvas, still);
    expect(await framesRequested(page)).toBeGreaterThan(0);
  });
});
