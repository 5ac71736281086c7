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
  withScene,
} from './playground';
import { routes } from './routes';

async function follow(page: Page, name: string) {
  await page.getByRole('navigation').getByRole('link', { name, exact: true }).click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText(name);
}

test('the home page fits one screen, and its controls drive both scenes', async ({ page }) => {
  await page.setViewportSize({ width: 1280, height: 800 });
  await open(page, '/');
  await expect(page.getByRole('link', { name: 'An inspector' })).toBeInViewport({ ratio: 1 });
  await page.getByLabel('Accent').fill('#ff0000');
  await page.getByLabel('Speed', { exact: true }).fill('90');
  await expectShare(page.getByRole('img', { name: 'Speed: 90 km/h' }), [255, 0, 0]).toBeGreaterThan(
    0.04,
  );
  await expectShare(page.getByRole('img', { name: 'A creature' }), [255, 0, 0]).toBeGreaterThan(
    0.005,
  );
});

test('on a phone the navigation is behind a button', async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await open(page, '/simple');
  await expect(page.getByRole('navigation')).toBeHidden();
  await page.getByRole('button', { name: 'Examples' }).click();
  await expect(page.getByRole('navigation')).toBeVisible();
  await expect(page.getByRole('button', { name: 'Skip to content' })).not.toBeInViewport();
  await follow(page, 'Events');
  await expect(page.getByRole('navigation')).toBeHidden();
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
  await open(page, '/');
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
