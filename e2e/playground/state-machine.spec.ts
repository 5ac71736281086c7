import type { Locator } from '@playwright/test';
import { colorAt, expect, test } from '../support';
import { clickArtboard, open, restingPicture } from './playground';

const starX = (star: number) => 4 + star * 92;
const clickStar = (canvas: Locator, star: number) =>
  clickArtboard(canvas, [560, 300], [starX(star), 128]);

async function litStars(canvas: Locator) {
  const picture = await restingPicture(canvas);
  return [1, 2, 3, 4, 5].filter((star) => colorAt(picture, starX(star) / 560, 112 / 300)[0] > 200)
    .length;
}

test('/events logs each event once, with its properties, newest first', async ({ page }) => {
  const canvas = await open(page, '/events');
  const entries = page.getByRole('log').getByRole('listitem');
  await clickStar(canvas, 2);
  await expect(entries).toHaveText([/rated.*"stars": 2/s]);
  await clickStar(canvas, 5);
  await expect(entries).toHaveText([/"verdict": "Love it!"/, /"stars": 2/]);
  expect(await litStars(canvas)).toBe(5);

  await page.getByRole('slider', { name: 'Your rating' }).press('ArrowLeft');
  await expect(entries).toHaveText([/"stars": 4/, /"stars": 5/, /"stars": 2/]);
});

test('/state-machine-input ties the slider to the stars', async ({ page }) => {
  const canvas = await open(page, '/state-machine-input');
  await expect.poll(() => litStars(canvas)).toBe(3);
  await page.getByLabel('Rating', { exact: true }).fill('1');
  await expect.poll(() => litStars(canvas)).toBe(1);
  await clickStar(canvas, 4);
  await expect(page.getByLabel('Rating', { exact: true })).toHaveValue('4');
});
