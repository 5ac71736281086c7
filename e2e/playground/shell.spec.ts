import type { Page } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { decodeDataUrl, expect, expectDrawn, framesRequested, test } from '../support';
import {
  expectRest,
  expectShare,
  open,
  playgroundFolder,
  recordRequests,
  remoteUrl,
  visit,
  withScene,
} from './playground';
import { routes } from './routes';

const title = (page: Page) => page.getByRole('heading', { level: 1 });

async function follow(page: Page, name: string) {
  const link = page.locator('[aria-label=Examples] a').getByText(name, { exact: true });
  if (await link.isHidden()) {
    await page.locator('#menu details', { has: link }).locator('summary').click();
  }
  await link.click();
  await expect(title(page)).toHaveText(name);
}

test("the home page shows the library and the README's commands on one screen", async ({
  page,
}) => {
  await page.setViewportSize({ width: 1280, height: 800 });
  await page.goto('/');
  const readme = readFileSync(join(playgroundFolder, '../../README.md'), 'utf8');
  const commands = page.getByRole('group', { name: 'Terminal' });
  await expect(commands).toHaveText(/```sh\n([^`]+)/.exec(readme)![1]);
  await expect(commands).toBeInViewport({ ratio: 1 });

  const hero = page.getByRole('img', { name: 'A creature' });
  await page.getByRole('button', { name: 'Hop' }).focus();
  await expectDrawn(hero);
  await page.getByRole('button', { name: 'Sky' }).click();
  await expectShare(hero, [0x55, 0xc2, 0xff]).toBeGreaterThan(0.005);
});

test('with the WASM blocked the home page says so, and can try again', async ({ page }) => {
  await page.route('**/*.wasm', (route) => route.abort());
  await page.goto('/');
  await page.getByRole('button', { name: 'Hop' }).focus();
  await expect(page.getByRole('alert')).toContainText('could not be loaded');
  await expect(page.locator('ngx-rive img').first()).toBeVisible();

  await page.unroute('**/*.wasm');
  await page.getByRole('button', { name: 'Try again' }).click();
  await expectDrawn(page.locator('canvas'));
  await expect(page.getByRole('alert')).toBeHidden();
});

test("the focus goes to a new page's heading, as it does from the skip link", async ({ page }) => {
  await open(page, '/simple');
  await page.keyboard.press('Tab');
  await expect(page.getByRole('link', { name: 'Skip to content' })).toBeInViewport();
  await page.keyboard.press('Enter');
  await expect(title(page)).toBeFocused();

  await follow(page, 'Values');
  await expect(title(page)).toBeFocused();
  await page.keyboard.press('Tab');
  await expect(page.locator('main :focus')).toHaveCount(1);

  await page.goBack();
  await expect(title(page)).toHaveText('Simple');
  await expect(title(page)).toBeFocused();
});

test("a phone's menu closes with Escape, a link and Back @browsers", async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await open(page, '/simple');
  const [menu, button] = [page.locator('#menu'), page.getByRole('button', { name: 'Menu' })];
  const openMenu = async () => {
    await expect(menu).toBeHidden();
    await button.click();
    await expect(menu).toBeVisible();
  };

  await openMenu();
  await page.keyboard.press('Tab');
  await page.keyboard.press('Escape');
  await expect(button).toBeFocused();
  await openMenu();
  await follow(page, 'Simple');
  await openMenu();
  await follow(page, 'Events');
  await openMenu();
  await page.evaluate(() => history.back());
  await expect(title(page)).toHaveText('Simple');
  await expect(menu).toBeHidden();
});

test('the copy button puts the file on the clipboard', async ({ page, context, browserName }) => {
  test.skip(browserName !== 'chromium', 'Only Chromium lets a test read the clipboard.');
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await open(page, '/simple');
  await page.getByRole('button', { name: 'Copy simple.ts' }).click();
  await expect(page.getByRole('status')).toHaveText('Copied');
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(
    readFileSync(join(playgroundFolder, 'src/app/simple/simple.ts'), 'utf8'),
  );
});

test('leaving a page stops its frames, and coming back downloads nothing', async ({ page }) => {
  const files = recordRequests(page, 'character.riv');
  await open(page, '/simple');
  expect(await framesRequested(page)).toBeGreaterThan(0);

  await follow(page, 'Events');
  await expectDrawn(page.locator('canvas'));
  await expectRest(page);

  await follow(page, 'Simple');
  await expectDrawn(page.locator('canvas'));
  expect(files).toHaveLength(1);
});

test('a tour of every route logs no error and leaves no canvas behind', async ({
  page,
  pageLog,
}) => {
  await page.route(remoteUrl, withScene('rating'));
  // Angular holds on to the page that it hydrated, so this tour starts from the empty shell.
  const shell = await (await page.request.get('/index.csr.html')).text();
  await page.route('/', (route) => route.fulfill({ contentType: 'text/html', body: shell }));
  await visit(page, routes[0]);
  await page.evaluate(() => Object.assign(window, { canvases: [] }));

  for (const { heading } of routes.slice(1).filter(({ failsFirst }) => !failsFirst)) {
    await page.evaluate(() =>
      document
        .querySelectorAll('canvas')
        .forEach((canvas) => (window as any).canvases.push(new WeakRef(canvas))),
    );
    await follow(page, heading);
    // Asked of the page, because a locator would keep the element alive.
    await expectDrawn(page.locator('canvas'), async () =>
      decodeDataUrl(await page.evaluate(() => document.querySelector('canvas')!.toDataURL())),
    );
  }

  await expect
    .poll(async () => {
      await page.requestGC();
      return page.evaluate(
        () => (window as any).canvases.filter((ref: WeakRef<Element>) => ref.deref()).length,
      );
    })
    .toBe(0);
  const isIntended = (text: string) => routes.some(({ logs }) => logs?.test(text));
  expect(pageLog.problems().filter((text) => !isIntended(text))).toEqual([]);
});
