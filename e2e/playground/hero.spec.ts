import type { Page } from '@playwright/test';
import { files } from '../../projects/ngx-rive/test-support/fixtures';
import { canvasPicture, colorAt, expect, expectDrawn, hold, screenPicture, test } from '../support';
import { recordRequests } from './playground';

/** Opens the server's HTML, and holds back the app until the function that it gives is called. */
async function openUnhydrated(page: Page): Promise<() => void> {
  const release = await hold(page, '**/*.js');
  await page.goto('/', { waitUntil: 'commit' });
  await page.locator('ngx-rive img').evaluate((it: HTMLImageElement) => it.decode());
  return release;
}

test('the hero moves before any script, and the app fetches nothing of Rive for it', async ({
  page,
}) => {
  const requests = ['.riv', '.wasm'].map((suffix) => recordRequests(page, suffix));
  const release = await openUnhydrated(page);
  // A screenshot waits for `document.fonts.ready`, which in turn waits for the scripts.
  await page.evaluate(() => Object.defineProperty(document.fonts, 'ready', { value: null }));
  const picture = async () => (await screenPicture(page.locator('ngx-rive'))).data;
  const first = await picture();
  await expect.poll(async () => first.equals(await picture())).toBe(false);

  release();
  await expect(page.locator('canvas')).not.toHaveAttribute('data-rive-early');
  await page.waitForLoadState('networkidle');
  expect(requests.flat()).toEqual([]);
});

test.describe("in the server's HTML", () => {
  test.use({ hasTouch: true });

  for (const gesture of ['click', 'tap'] as const) {
    test(`a ${gesture} wakes the hero, and reaches its file`, async ({ page }) => {
      // This file turns green for good when it is clicked.
      await page.route('**/character.riv*', (route) =>
        route.fulfill({ body: Buffer.from(files['/switch.riv']) }),
      );
      const release = await openUnhydrated(page);
      const canvas = page.locator('canvas');
      await canvas[gesture]();
      await page.locator('h1').click();
      release();
      await expect
        .poll(async () => colorAt(await canvasPicture(canvas), 0.5, 0.5))
        .toEqual([0, 255, 0, 255]);
    });
  }

  test('the focus wakes the hero', async ({ page }) => {
    const release = await openUnhydrated(page);
    const canvas = page.locator('canvas');
    await page.getByRole('button', { name: 'Hop' }).focus();
    await page.keyboard.press('Shift+Tab');
    await expect(canvas).toBeFocused();
    release();
    await expectDrawn(canvas);
  });
});
