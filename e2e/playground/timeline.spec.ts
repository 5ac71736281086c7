import type { Locator, Page } from '@playwright/test';
import { changedShare, expect, type Picture, test } from '../support';
import { open, restingPicture } from './playground';

const slider = (page: Page, name: string): Locator => page.getByRole('slider', { name });
const readout = (page: Page): Locator => page.locator('app-timeline output');
const seconds = async (page: Page): Promise<number> => parseFloat(await readout(page).innerText());

async function pictureAt(page: Page, time: number): Promise<Picture> {
  await expect.poll(() => seconds(page)).toBe(time);
  return restingPicture(page.locator('canvas'));
}

/** The track is 1,200 pixels long, for six seconds. */
async function scrollTo(page: Page, top: number): Promise<Picture> {
  await page.locator('.scroller').evaluate((box, top) => box.scrollTo({ top }), top);
  return pictureAt(page, top / 200);
}

test.describe('/timeline', () => {
  test('a scroll position has one picture, reached forwards or backwards @browsers', async ({
    page,
  }) => {
    await open(page, '/timeline');
    const start = await pictureAt(page, 0);
    const forwards = await scrollTo(page, 778);
    const end = await scrollTo(page, 1200);
    expect(changedShare(start, forwards)).toBeGreaterThan(0.5);
    expect(changedShare(forwards, end)).toBeGreaterThan(0.5);

    expect(changedShare(await scrollTo(page, 778), forwards, 0)).toBe(0);
    expect(changedShare(await scrollTo(page, 0), start, 0)).toBe(0);
  });

  test('the scrubber follows the scroll, and shows the same moments', async ({ page }) => {
    await open(page, '/timeline');
    const scrolled = await scrollTo(page, 900);
    await expect(slider(page, 'Time')).toHaveValue('4.5');

    await slider(page, 'Time').fill('1');
    expect(changedShare(await pictureAt(page, 1), scrolled)).toBeGreaterThan(0.5);
    await slider(page, 'Time').fill('4.5');
    expect(changedShare(await pictureAt(page, 4.5), scrolled, 0)).toBe(0);
  });

  test('it plays on at the chosen speed, until the scroll takes over', async ({ page }) => {
    await open(page, '/timeline');
    const middle = await scrollTo(page, 600);
    await slider(page, 'Speed').fill('0');
    await page.getByRole('button', { name: 'Play' }).click();
    await expect(page.getByRole('button', { name: 'Pause' })).toBeVisible();
    expect(changedShare(await pictureAt(page, 3), middle)).toBe(0);

    // It turns at each end, so the direction is read from the first change.
    for (const speed of [1, -1]) {
      await slider(page, 'Speed').fill('0');
      await restingPicture(page.locator('canvas'));
      const from = await seconds(page);
      await slider(page, 'Speed').fill(String(speed / 4));
      await expect.poll(() => seconds(page)).not.toBe(from);
      expect(Math.sign((await seconds(page)) - from)).toBe(speed);
    }

    await scrollTo(page, 200);
    expect(changedShare(await scrollTo(page, 600), middle, 0)).toBe(0);
    await expect(page.getByRole('button', { name: 'Play' })).toBeVisible();
  });
});

test('/timeline moves back by one step for each press of Left, however fast they come', async ({
  page,
}) => {
  await open(page, '/timeline');
  await scrollTo(page, 1000);
  await slider(page, 'Time').focus();
  for (let press = 0; press < 20; press++) await page.keyboard.down('ArrowLeft');
  await page.keyboard.up('ArrowLeft');
  await expect.poll(() => seconds(page)).toBe(4);
});

test('/timeline scrolls on from where the slider or Play has left it', async ({ page }) => {
  await open(page, '/timeline');
  await slider(page, 'Time').fill('4');
  await page.locator('.scroller').hover();
  await page.mouse.wheel(0, 100);
  await expect.poll(() => seconds(page)).toBe(4.5);

  await slider(page, 'Time').fill('0');
  await slider(page, 'Speed').fill('0.5');
  await page.getByRole('button', { name: 'Play' }).click();
  await expect.poll(() => seconds(page)).toBeGreaterThan(0.3);
  await slider(page, 'Speed').fill('0');
  await restingPicture(page.locator('canvas'));
  const played = await seconds(page);
  await page.locator('.scroller').hover();
  await page.mouse.wheel(0, 100);
  await expect.poll(() => seconds(page)).toBeCloseTo(played + 0.5, 1);
});
