import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { hold } from '../support/network';
import { colorShare, screenPicture } from '../support/pixels';
import { expect, inBrowser } from './browser';
import { BROWSER_FOLDER } from './check-build';
import { type App, readFile } from './create-app';
import { run } from './shell';

/** Draws with the installed package from a script, with no Angular CLI and no bundler. */
export async function checkRenderRive(app: App): Promise<void> {
  const script = `
    import { renderRive } from 'ngx-rive/server';
    for (const tint of ['lime', 'blue']) {
      const { bytes } = await renderRive({ src: 'public/lamp.riv', values: { tint } });
      console.log(bytes.toString().match(/#00ff00|#0000ff/g).join());
    }`;
  const output = await run(app, 'node', '--input-type=module', '--eval', script);
  assert.equal(output.trim(), '#00ff00\n#0000ff');
}

/** Checks `poster="auto"` in the build of an app whose server `ng add` has set up. */
export async function checkAutoPoster(app: App): Promise<void> {
  const read = (name: string) => readFile(app, join(BROWSER_FOLDER, name));
  assert.equal(read('drawn/index.html').match(/%230000ff/g)?.length, 1, 'It is prerendered, once');
  const scripts = readdirSync(join(app.folder, BROWSER_FOLDER)).filter((it) => it.endsWith('.js'));
  const withServer = scripts.filter((name) => /maxPosterBytes|queue-full/.test(read(name)));
  assert.deepEqual(withServer, [], "Nothing of the server is in the browser's bundles");

  await inBrowser(app, async (page, problems) => {
    // The first request may be over before the server's thread has started.
    await expect
      .poll(async () => (await (await page.request.get('drawn/lime')).text()).match(/<img/g))
      .toHaveLength(3);

    const release = await hold(page, '**/*.js');
    await page.goto('drawn/lime', { waitUntil: 'commit' });
    await page.getByText('Below').waitFor();
    const watch = await page.evaluateHandle(() => {
      // A screenshot waits for `document.fonts.ready`, which in turn waits for the scripts.
      Object.defineProperty(document.fonts, 'ready', { value: null });
      const images = [...document.querySelectorAll('ngx-rive img')];
      const urls = images.map((image) => image.getAttribute('src'));
      const seen = { images, urls, shifts: [] as PerformanceEntry[] };
      new PerformanceObserver((list) => seen.shifts.push(...list.getEntries())).observe({
        type: 'layout-shift',
        buffered: true,
      });
      return seen;
    });
    const host = page.locator('ngx-rive').first();
    const expectLime = () =>
      expect
        .poll(async () => colorShare(await screenPicture(host), [0, 255, 0]))
        .toBeGreaterThan(0.8);
    await expectLime();

    release();
    await expect(page.locator('canvas[data-rive-drawn]')).toHaveCount(2);
    await expectLime();
    const outcome = await watch.evaluate(({ images, urls, shifts }) => ({
      kept: images.map((it, at) => it.isConnected && it.getAttribute('src') === urls[at]),
      shifts: shifts.length,
    }));
    expect(outcome).toEqual({ kept: [true, true, true], shifts: 0 });

    // A tag that stands for something else now must not show the old picture again.
    await page.getByText('Below').click();
    await expect(host.locator('img[src^="data:"]')).toHaveCount(0);
    expect(problems).toEqual([]);
  });
}
