import { canvasPicture, changedShare, colorShare, expect, expectChanged, test } from '../support';
import {
  amber,
  clickArtboard,
  crop,
  expectRest,
  expectShare,
  mint,
  open,
  restingPicture,
} from './playground';

const dashboard = [640, 400];

test.describe('/data-binding', () => {
  test("the controls start at the file's values, and the scene comes to rest", async ({ page }) => {
    await open(page, '/data-binding');
    await expect(page.getByLabel('Title')).toHaveValue('Morning ride');
    await expect(page.getByLabel('Speed')).toHaveValue('64');
    await expect(page.getByLabel('Battery')).toHaveValue('76');
    await expect(page.getByLabel('Mode')).toHaveValue('city');
    await expectRest(page);
  });

  test('each control redraws its own part of the scene', async ({ page }) => {
    const canvas = await open(page, '/data-binding');
    const edits = [
      { edit: () => page.getByLabel('Title').fill('Night ride'), from: [0, 0], to: [0.6, 0.2] },
      { edit: () => page.getByLabel('Speed').fill('12'), from: [0, 0.2], to: [0.5, 1] },
      { edit: () => page.getByLabel('Battery').fill('9'), from: [0.7, 0], to: [1, 0.2] },
      { edit: () => page.getByLabel('Mode').selectOption('eco'), from: [0.5, 0.66], to: [1, 0.8] },
      { edit: () => page.getByLabel('Lights').check(), from: [0.5, 0.8], to: [0.8, 1] },
    ];
    for (const { edit, from, to } of edits) {
      const before = await restingPicture(canvas);
      await edit();
      await expectChanged(canvas, crop(before, from, to), async () =>
        crop(await canvasPicture(canvas), from, to),
      );
    }

    await page.getByLabel('Accent').fill('#ff0000');
    await expectShare(canvas, [255, 0, 0]).toBeGreaterThan(0.02);
    await expectShare(canvas, mint).toBe(0);
  });

  test('a title is drawn with letters that the file lacks', async ({ page, pageLog }) => {
    const canvas = await open(page, '/data-binding');
    // Where the accent of the last letter is.
    const accent = async () => crop(await canvasPicture(canvas), [0.12, 0.07], [0.16, 0.095]);
    await page.getByLabel('Title').fill('Lódz');
    await restingPicture(canvas);
    const plain = await accent();
    await page.getByLabel('Title').fill('Łódź');
    await expect
      .poll(async () => colorShare(await accent(), [255, 255, 255]))
      .toBeGreaterThan(colorShare(plain, [255, 255, 255]));
    expect(pageLog.problems()).toEqual([]);
  });

  test('the trigger from the page plays once', async ({ page }) => {
    const canvas = await open(page, '/data-binding');
    const before = await restingPicture(canvas);
    // The pulse is brief, so the page itself looks at every frame.
    const watcher = await canvas.evaluateHandle((element: HTMLCanvasElement) => {
      const still = element.toDataURL();
      const moved = new Promise<boolean>((resolve) => {
        const look = () =>
          element.toDataURL() === still ? requestAnimationFrame(look) : resolve(true);
        look();
      });
      return { moved };
    });
    await page.getByRole('button', { name: 'Pulse' }).click();
    expect(await watcher.evaluate(({ moved }) => moved)).toBe(true);
    expect(changedShare(before, await restingPicture(canvas))).toBeLessThan(0.001);
  });

  test('clicks in the scene reach the page', async ({ page }) => {
    const canvas = await open(page, '/data-binding');
    await clickArtboard(canvas, dashboard, [563, 294]);
    await expect(page.getByLabel('Mode')).toHaveValue('sport');
    await clickArtboard(canvas, dashboard, [418, 351]);
    await expect(page.getByLabel('Lights')).toBeChecked();
    for (const rings of ['1', '2']) {
      await clickArtboard(canvas, dashboard, [560, 351]);
      await expect(page.locator('output')).toHaveText(rings);
    }
    await page.getByRole('button', { name: 'Bell' }).press('Enter');
    await expect(page.locator('output')).toHaveText('3');
  });
});

test.describe('/values', () => {
  test("shows the object's values in place of the file's, and follows changes", async ({
    page,
  }) => {
    const canvas = await open(page, '/values');
    const first = await canvasPicture(canvas);
    expect(colorShare(first, [0, 191, 255])).toBeGreaterThan(0.02);
    expect(colorShare(first, mint)).toBe(0);

    await page.getByRole('button', { name: 'Set three values' }).click();
    await expectShare(canvas, [255, 99, 71]).toBeGreaterThan(0.05);
    await expect(page.getByLabel('Speed')).toHaveValue('96');
  });

  test('a click in the scene changes that key and no other', async ({ page }) => {
    const canvas = await open(page, '/values');
    const shown = async () => JSON.parse(await page.locator('.log').innerText());
    const before = await shown();
    await clickArtboard(canvas, dashboard, [418, 351]);
    await expect.poll(shown).toEqual({ ...before, lights: true });
  });
});

test('/list-binding adds, inserts, swaps and removes rows', async ({ page }) => {
  const canvas = await open(page, '/list-binding');
  const [plants, tyres, card] = ['Water the plants', 'Pump up the tyres', 'Send a postcard'];
  const [cat, bread] = ['Feed the cat', 'Bake some bread'];
  const steps: [string, string[]][] = [
    ['Add', [plants, tyres, card, cat]],
    ['Insert at the top', [bread, plants, tyres, card, cat]],
    ['Swap first and last', [cat, plants, tyres, card, bread]],
    ['Remove the first', [plants, tyres, card, bread]],
    ['Remove what is done', [tyres, card, bread]],
  ];
  for (const [name, rows] of steps) {
    const before = await restingPicture(canvas);
    await page.getByRole('button', { name, exact: true }).click();
    await expect(page.locator('.panel label')).toHaveText(rows);
    await expectChanged(canvas, before);
  }

  await expectShare(canvas, mint).toBe(0);
  await clickArtboard(canvas, [480, 444], [240, 168]);
  await expect(page.getByLabel(card)).toBeChecked();
  await expectShare(canvas, mint).toBeGreaterThan(0.001);
});

test.describe('/calculator', () => {
  test('the form changes the sum and the gauge', async ({ page }) => {
    const canvas = await open(page, '/calculator');
    await expect(page.locator('output')).toHaveText('$32.20');
    const gauge = async () =>
      colorShare(crop(await restingPicture(canvas), [0, 0], [0.5, 1]), amber);
    const half = await gauge();

    const bill = page.getByLabel('Bill in dollars');
    await bill.press('ControlOrMeta+a');
    await bill.press('Backspace');
    await bill.pressSequentially('100.2');
    await page.getByLabel('People').fill('2');
    await page.getByLabel('Tip').fill('30');
    await expect(page.locator('output')).toHaveText('$65.13');
    // Rive keeps 32 bits of a number, which must not show in the field.
    await expect(bill).toHaveValue('100.2');
    await expect.poll(gauge).toBeGreaterThan(half * 1.7);
  });

  test('half a cent is rounded once, and a bill out of range is refused', async ({ page }) => {
    await open(page, '/calculator');
    const bill = page.getByLabel('Bill in dollars');
    await page.getByLabel('People').fill('4');
    for (const wrong of ['-5', '1e30', '']) {
      await bill.fill(wrong);
      await expect(page.getByRole('alert')).toContainText('from $0 to $10,000');
      await expect(page.locator('output')).toHaveText('$0.00');
      await bill.fill('50');
      await expect(page.locator('output')).toHaveText('$14.38');
      await expect(page.getByRole('alert')).toBeHidden();
    }
  });

  test('the scene changes the form', async ({ page }) => {
    const canvas = await open(page, '/calculator');
    await clickArtboard(canvas, [640, 400], [568, 186]);
    await expect(page.getByLabel('Tip')).toHaveValue('25');
    await clickArtboard(canvas, [640, 400], [576, 276]);
    await expect(page.getByLabel('People')).toHaveValue('4');
    await expect(page.locator('output')).toHaveText('$26.25');
  });
});
