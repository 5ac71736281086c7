import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '../support';
import { accessibilityProblems } from './accessibility';
import { open, playgroundFolder, visit } from './playground';
import { routes } from './routes';

/** Notes policy violations, and the canvases that the parser made from the server's HTML. */
function watchPage() {
  const seen = { violations: [] as string[], serverCanvases: [] as Element[] };
  Object.assign(window, { seen });
  document.addEventListener('securitypolicyviolation', (event) =>
    seen.violations.push(`${event.violatedDirective} ${event.blockedURI}`),
  );
  // This comes before the app's scripts, which are deferred.
  document.addEventListener(
    'readystatechange',
    () => (seen.serverCanvases = [...document.querySelectorAll('canvas')]),
    { once: true },
  );
}

for (const route of routes) {
  test.describe(route.path, () => {
    test("hydrates the server's canvas and draws, with no error or policy violation @browsers", async ({
      page,
      pageLog,
    }) => {
      await page.addInitScript(watchPage);
      await visit(page, route);

      await expect(page.getByRole('heading', { level: 1 })).toHaveText(route.heading);
      const { violations, kept } = await page.evaluate(() => {
        const { violations, serverCanvases } = (window as any).seen;
        return { violations, kept: serverCanvases.map((canvas: Element) => canvas.isConnected) };
      });
      expect(violations).toEqual([]);
      expect(new Set(kept)).toEqual(new Set([true]));
      expect(pageLog.problems().filter((text) => !route.logs?.test(text))).toEqual([]);
    });

    test('passes axe in light and dark, and fits a phone', async ({ page, channel }) => {
      await visit(page, route);
      expect(await accessibilityProblems(page)).toEqual([]);

      await page.setViewportSize({ width: 360, height: 740 });
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(
        360,
      );

      // A stock Firefox cannot be told to prefer dark.
      if (channel !== 'moz-firefox') {
        await page.emulateMedia({ colorScheme: 'dark' });
        await expect(page.locator('body')).toHaveCSS('background-color', 'rgb(15, 13, 34)');
      }
      expect(await accessibilityProblems(page)).toEqual([]);
    });
  });
}

test('the navigation lists every route, and each shows the files that it runs', async ({
  page,
}) => {
  await page.goto('/');
  const links = await page
    .locator('#menu [aria-label=Examples] a')
    .evaluateAll((all) => all.map((link) => link.getAttribute('href')));
  expect(['/', ...links].sort()).toEqual(routes.map(({ path }) => path).sort());

  for (const { path } of routes.slice(1)) {
    const html = await (await page.request.get(path)).text();
    const shown = await page.evaluate(
      (html) => {
        const blocks = new DOMParser()
          .parseFromString(html, 'text/html')
          .querySelectorAll('app-source-view pre');
        return [...blocks].map((block) => [block.getAttribute('aria-label')!, block.textContent]);
      },
      html.replace(/<(style|script)\b.*?<\/\1>|<base .*?>/gs, ''),
    );
    expect(shown.map(([name]) => name)).toContain(`${path.slice(1)}.ts`);
    for (const [name, text] of shown) {
      expect(text).toBe(readFileSync(join(playgroundFolder, 'src/app', path, name), 'utf8'));
    }
  }
});

test('an unknown address gets a 404 page that leads home', async ({ page }) => {
  expect((await page.request.get('/nowhere')).status()).toBe(404);
  await open(page, '/nowhere');
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Page not found');
  expect(await accessibilityProblems(page)).toEqual([]);
  await page.getByRole('link', { name: 'Go to the start' }).click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Rive for Angular');
});
