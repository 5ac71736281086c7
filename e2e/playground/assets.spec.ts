import { canvasPicture, changedShare, expect, expectChanged, type Rgb, test } from '../support';
import { crop, expectShare, open, restingPicture } from './playground';

/** The nearest hills of each picture. */
const hills = { sunrise: [0x4a, 0x2a, 0x78], lagoon: [0x0c, 0x64, 0x70] } satisfies Record<
  string,
  Rgb
>;

test.describe('/image-binding', () => {
  test('swaps the photo', async ({ page }) => {
    const canvas = await open(page, '/image-binding');
    await expectShare(canvas, hills.sunrise).toBeGreaterThan(0.02);
    await page.getByRole('button', { name: 'lagoon' }).click();
    await expectShare(canvas, hills.lagoon).toBeGreaterThan(0.02);
    await expectShare(canvas, hills.sunrise).toBeLessThan(0.002);
  });

  test('keeps the photo, and says why, when a picture cannot be fetched', async ({ page }) => {
    const canvas = await open(page, '/image-binding');
    await page.route('**/midnight.png', (route) => route.fulfill({ status: 500 }));
    await page.getByRole('button', { name: 'midnight' }).click();
    await expect(page.getByRole('alert')).toContainText('HTTP 500');
    await expectShare(canvas, hills.sunrise).toBeGreaterThan(0.02);
  });
});

test('/assets swaps the stamp and the font, each without the other', async ({ page }) => {
  const canvas = await open(page, '/assets');
  const heading = async () => crop(await canvasPicture(canvas), [0.12, 0.71], [0.6, 0.81]);
  await expectShare(canvas, hills.sunrise).toBeGreaterThan(0.02);
  await restingPicture(canvas);
  const italic = await heading();

  await expectShare(canvas, hills.lagoon).toBe(0);
  await page.getByLabel('Stamp').selectOption('Lagoon');
  await expectShare(canvas, hills.lagoon).toBeGreaterThan(0.0005);
  expect(changedShare(italic, await heading())).toBe(0);

  await page.getByLabel('Heading font').selectOption('Black');
  await expectChanged(canvas, italic, heading);
});
