import { expect, expectDrawn, test } from '../support';
import { accessibilityProblems } from './accessibility';
import { open } from './playground';

test('an example and its page of the manual lead to each other, with no reload', async ({
  page,
  pageLog,
}) => {
  await open(page, '/responsive-layout');
  await page.evaluate(() => Object.assign(window, { isSameDocument: true }));
  await page.locator('.related').getByRole('link', { name: 'API' }).click();
  const section = page.getByRole('heading', { name: 'Size', exact: true });
  await expect(section).toBeInViewport();
  await expect(section).toBeFocused();

  await page.locator('app-prose a[href="docs/data-binding"]').first().click();
  await expect(page).toHaveURL('/docs/data-binding');
  await expect(page.getByRole('heading', { level: 1 })).toBeInViewport();
  await expect(page.locator('pre .hljs-keyword').first()).toBeVisible();

  await page.locator('.related').getByRole('link', { name: 'Values' }).click();
  await expectDrawn(page.locator('canvas'));
  expect(await page.evaluate(() => 'isSameDocument' in window)).toBe(true);
  expect(pageLog.problems()).toEqual([]);
});

test('a page hydrates within the policy, passes axe in light and dark, and fits a phone', async ({
  page,
  pageLog,
}) => {
  await page.goto('/docs');
  await page.waitForFunction(() => !document.querySelector('[ngh]'));
  expect(await accessibilityProblems(page)).toEqual([]);

  await page.setViewportSize({ width: 360, height: 740 });
  await page.emulateMedia({ colorScheme: 'dark' });
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(360);
  expect(await accessibilityProblems(page)).toEqual([]);
  expect(pageLog.problems()).toEqual([]);
});

test.describe('on a phone with scripts off', () => {
  test.use({ javaScriptEnabled: false, viewport: { width: 360, height: 740 }, hasTouch: true });

  test('the menu leads to a page, whose anchors stop below the header', async ({ page }) => {
    await page.goto('/');
    await expect(page.getByText('Scripts are off')).toBeVisible();
    await page.getByRole('button', { name: 'Menu' }).tap();
    await page.locator('#menu').getByRole('link', { name: 'API' }).tap();
    await page.getByLabel('On this page').getByRole('link', { name: 'Size' }).tap();

    const section = page.getByRole('heading', { name: 'Size', exact: true });
    await expect(section).toBeInViewport();
    const header = (await page.getByRole('banner').boundingBox())!;
    expect((await section.boundingBox())!.y).toBeGreaterThan(header.height);
  });
});
