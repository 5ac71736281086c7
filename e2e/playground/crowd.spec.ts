import { expect, expectChanged, expectDrawn, screenPicture, test } from '../support';
import { open } from './playground';

test('the crowd is one instance and its mirrors, or an instance each on either thread @browsers', async ({
  page,
  pageLog,
}) => {
  await open(page, '/crowd');
  await expectDrawn(page.locator('canvas').last());
  await expect(page.locator('ngx-rive')).toHaveCount(1);

  await page.getByLabel('on the main thread').check();
  await expect(page.locator('ngx-rive')).toHaveCount(48);
  await expectDrawn(page.locator('canvas').last());

  await page.getByLabel('in a worker').check();
  const last = page.locator('canvas').last();
  await expect(last).toHaveAttribute('data-rive-drawn');
  // Only a canvas that a worker has refuses the page a context.
  await expect(last.evaluate((it: HTMLCanvasElement) => it.getContext('2d'))).rejects.toThrow();
  expect(pageLog.problems()).toEqual([]);
  // It comes last, since the style that a screenshot adds in Firefox is refused by the CSP.
  await expectDrawn(last, screenPicture);
});

test('the crowd is also sprites on one surface, as many as the keyboard asks for', async ({
  page,
  pageLog,
}) => {
  await open(page, '/crowd');
  await page.getByLabel('Mirrors of one instance').focus();
  await page.keyboard.press('ArrowDown');
  const surface = page.locator('app-sprite-field > canvas');
  await expectChanged(surface, await expectDrawn(surface));

  await page.keyboard.press('Tab');
  await page.keyboard.press('ArrowLeft');
  await expect(page.getByRole('img', { name: 'A crowd of 400 creatures' })).toBeVisible();
  const copies = await surface.evaluate(async (canvas: HTMLCanvasElement) => {
    const context = canvas.getContext('2d')!;
    const counts: number[] = [];
    context.clearRect = () => void counts.push(0);
    context.drawImage = () => void counts[counts.length - 1]++;
    while (counts.length < 3) await new Promise(requestAnimationFrame);
    return counts.at(-1);
  });
  expect(copies).toBe(400);
  expect(pageLog.problems()).toEqual([]);
});
