import { changedShare, drawnShare, expect, hold, screenPicture, test } from '../support';

test.skip(
  ({ channel }) => channel === 'moz-firefox',
  'A stock Firefox cannot be told to run no scripts.',
);

for (const path of ['/parallax', '/greeting?name=Ada']) {
  test(`${path} hydrates its poster, which gives way to the same picture @browsers`, async ({
    page,
  }) => {
    // A cold server may be too slow to draw the first poster, on a busy machine.
    await expect
      .poll(async () => (await page.request.get(path)).text())
      .toContain('class="ngx-rive-poster"');
    // With no time between its frames, a canvas stays on the one that its poster shows.
    await page.addInitScript(() => {
      const request = requestAnimationFrame;
      window.requestAnimationFrame = (callback) => request(() => callback(1));
    });
    const release = await hold(page, '**/*.js');
    await page.goto(path, { waitUntil: 'commit' });
    const host = page.locator('ngx-rive').first();
    const image = (await host.locator('img').elementHandle())!;
    await image.evaluate((it: HTMLImageElement) => it.decode());
    // A screenshot waits for `document.fonts.ready`, which in turn waits for the scripts.
    await page.evaluate(() => Object.defineProperty(document.fonts, 'ready', { value: null }));
    const [box, poster] = [await host.boundingBox(), await screenPicture(host)];
    expect(drawnShare(poster)).toBeGreaterThan(0.1);

    release();
    await image.waitForElementState('hidden');
    expect(await image.evaluate((it) => it.isConnected)).toBe(true);
    expect(await host.boundingBox()).toEqual(box);
    expect(changedShare(poster, await screenPicture(host), 32)).toBeLessThan(0.01);
  });
}

test.describe('with scripts off @browsers', () => {
  test.use({ javaScriptEnabled: false });

  test("/simple has its artboard's ratio, from the manifest", async ({ page }) => {
    await page.goto('/simple');
    await expect(page.locator('canvas').first()).toHaveCSS('aspect-ratio', /^(auto )?(\d+) \/ \2$/);
  });

  test('/parallax shows its poster, in the fit that it asks for', async ({ page }) => {
    await page.goto('/parallax');
    const host = page.locator('ngx-rive');
    await expect(host.locator('img')).toHaveCSS('object-fit', 'cover');
    await expect(host.locator('img')).toHaveAttribute('fetchpriority', 'high');
    expect(await host.locator('img').boundingBox()).toEqual(await host.boundingBox());
    expect(drawnShare(await screenPicture(host))).toBeGreaterThan(0.5);
  });
});
