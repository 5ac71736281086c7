import { join } from 'node:path';
import { canvasPicture, changedShare, expect, expectChanged, type Rgb, test } from '../support';
import { crop, expectShare, open, playgroundFolder, restingPicture } from './playground';

/** The nearest hills of each picture. */
const hills = { sunrise: [0x4a, 0x2a, 0x78], lagoon: [0x0c, 0x64, 0x70] } satisfies Record<
  string,
  Rgb
>;

const sceneFile = (name: string) => join(playgroundFolder, 'public/scenes', name);

test.describe('/image-binding', () => {
  test('swaps the photo', async ({ page }) => {
    const canvas = await open(page, '/image-binding');
    await expectShare(canvas, hills.sunrise).toBeGreaterThan(0.02);
    await page.getByRole('button', { name: 'lagoon' }).click();
    await expectShare(canvas, hills.lagoon).toBeGreaterThan(0.02);
    await expectShare(canvas, hills.sunrise).toBeLessThan(0.002);
  });

  test('keeps the photo, says so, and tries again when a picture cannot be fetched', async ({
    page,
  }) => {
    const canvas = await open(page, '/image-binding');
    await page.route('**/midnight.png', (route) => route.fulfill({ status: 500 }));
    await page.getByRole('button', { name: 'midnight' }).click();
    await expect(page.getByRole('alert')).toContainText('did not load');
    await expectShare(canvas, hills.sunrise).toBeGreaterThan(0.02);

    await page.route('**/midnight.png', (route) =>
      route.fulfill({ path: sceneFile('lagoon.png') }),
    );
    await page.getByRole('button', { name: 'midnight' }).click();
    await expectShare(canvas, hills.lagoon).toBeGreaterThan(0.02);
    await expect(page.getByRole('alert')).toBeHidden();
  });
});

for (const path of ['/image-binding', '/assets']) {
  test(`${path} takes the space bar and a visitor's file, and refuses a bad one`, async ({
    page,
  }) => {
    await page.setViewportSize({ width: 360, height: 640 });
    const canvas = await open(page, path);
    const unliked = await restingPicture(canvas);
    await page.getByRole('switch', { name: 'Like this postcard' }).press('Space');
    await expectChanged(canvas, unliked);

    const picker = page.getByLabel('Your own picture');
    await picker.scrollIntoViewIfNeeded();
    await picker.setInputFiles(sceneFile('bold.ttf'));
    await expect(page.getByRole('alert')).toContainText('Try a PNG');
    await expect(page.getByRole('alert')).toBeInViewport();

    await picker.setInputFiles(sceneFile('lagoon.png'));
    await canvas.scrollIntoViewIfNeeded();
    await expectShare(canvas, hills.lagoon).toBeGreaterThan(0.0005);
    await expect(page.getByRole('alert')).toBeHidden();
  });
}

test('/assets swaps the stamp and the font, each without the other', async ({ page }) => {
  const canvas = await open(page, '/assets');
  const heading = async () => crop(await canvasPicture(canvas), [0.12, 0.71], [0.6, 0.81]);
  await expectShare(canvas, hills.sunrise).toBeGreaterThan(0.02);
  await restingPicture(canvas);
  const italic = await heading();

  await expectShare(canvas, hills.lagoon).toBe(0);
  await page.getByRole('combobox', { name: 'Stamp' }).selectOption('Lagoon');
  await expectShare(canvas, hills.lagoon).toBeGreaterThan(0.0005);
  expect(changedShare(italic, await heading())).toBe(0);

  await page.getByLabel('Heading font').selectOption('Black');
  await expectChanged(canvas, italic, heading);
});
