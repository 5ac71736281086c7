import { expect, expectDrawn, screenPicture, test } from '../support';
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
