import type { Page } from '@playwright/test';
import {
  canvasPicture,
  changedShare,
  expect,
  expectDrawn,
  framesRequested,
  hold,
  test,
} from '../support';
import { open, remoteUrl, restingPicture, visit, withScene } from './playground';
import { routes } from './routes';

// The home page's picture loads only when it is asked for, and has tests of its own.
const examples = routes.filter(({ path }) => path !== '/');

test('without the WASM, every example says so on a phone', async ({ page }) => {
  test.slow();
  await page.setViewportSize({ width: 360, height: 640 });
  await page.route('**/*.wasm', (route) => route.abort());
  await page.route(remoteUrl, withScene('rating'));
  for (const { path } of examples) {
    await test.step(path, async () => {
      await page.goto(path);
      const canvas = page.locator('canvas').first();
      await canvas.evaluate((element) => element.parentElement!.scrollIntoView());
      const message = page.getByText(/(could not|cannot) be (loaded|shown)/).first();
      await expect(message).toBeInViewport();
      await expect(page.getByRole('alert').first()).toBeVisible();
    });
  }
});

test('no example moves by itself for a visitor who asks for less motion', async ({ page }) => {
  test.slow();
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await page.route(remoteUrl, withScene('character'));
  for (const route of examples) {
    await test.step(route.path, async () => {
      await visit(page, { ...route, remote: false });
      const canvas = page.locator('canvas').first();
      const movement = async () => {
        const before = await canvasPicture(canvas);
        await framesRequested(page);
        return changedShare(before, await canvasPicture(canvas));
      };
      await expect.poll(movement).toBe(0);
    });
  }
});

/** Shows the server's HTML, and holds its scripts back until the returned function is called. */
async function openWithoutScripts(page: Page, path: string) {
  const release = await hold(page, '**/*.js');
  await page.goto(path, { waitUntil: 'commit' });
  return release;
}

const field = (page: Page, label: string) => page.getByLabel(label, { exact: true });

// Between them, these have each kind of control, with and without `ngModel`.
const edits: Record<string, (page: Page) => Promise<unknown>> = {
  '/values': async (page) => {
    await field(page, 'Speed').fill('7');
    await page.getByRole('combobox', { name: 'Mode' }).selectOption('sport');
    await field(page, 'Lights').check();
  },
  '/data-binding': async (page) => {
    await page.getByLabel('Title').fill('Early');
    await field(page, 'Accent').fill('#ff0000');
  },
  '/list-binding': async (page) => {
    await field(page, 'Water the plants').uncheck();
    await page.getByRole('button', { name: 'Swap first and last' }).click();
  },
  '/responsive-layout': (page) => field(page, 'Width').fill('20'),
};

for (const [path, edit] of Object.entries(edits)) {
  test(`${path} applies a control that was used before its script came`, async ({ page }) => {
    const canvas = await open(page, path);
    const untouched = await restingPicture(canvas);
    await edit(page);
    const wanted = await restingPicture(canvas);
    expect(wanted.data.equals(untouched.data)).toBe(false);

    const release = await openWithoutScripts(page, `${path}?again`);
    await edit(page);
    release();
    await expectDrawn(canvas);
    expect(changedShare(wanted, await restingPicture(canvas))).toBeLessThan(0.001);
  });
}

test('the skip link works before the script comes, and is no error after', async ({
  page,
  pageLog,
}) => {
  const release = await openWithoutScripts(page, '/values');
  await page.getByRole('link', { name: /^Skip/ }).press('Enter');
  release();
  await expectDrawn(page.locator('canvas').first());
  await expect(page.getByRole('heading', { level: 1 })).toBeFocused();
  expect(pageLog.problems()).toEqual([]);
});

test('a control that Back restores is applied', async ({ page }) => {
  const canvas = await open(page, '/responsive-layout');
  const width = async () => (await canvas.boundingBox())?.width;
  await field(page, 'Width').fill('0');
  await expect.poll(width).toBe(256);
  await page.goto('/icon.svg');
  await page.goBack();
  await expect.poll(width).toBe(256);
  await expect(field(page, 'Width')).toHaveValue('0');
});
