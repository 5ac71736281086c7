import { files } from '../../projects/ngx-rive/test-support/fixtures';
import { expect, hold, test } from './harness/bed';

const view = `<ngx-rive [src]="s().src" style="width: 200px" (riveLoadError)="log($event.code, $event.message)" />`;
const statuses = () => h.all().map((each) => each.status());

test.describe('bad input', () => {
  test('each kind names its URL and its cause, and is asked for again next time @browsers', async ({
    bed,
    page,
    baseURL,
  }) => {
    const otherOrigin = baseURL!.replace('127.0.0.1', 'localhost');
    const cases = [
      ['/bad/missing', 'http', /HTTP 404/],
      ['/bad/html', 'html-page', /HTML page/],
      ['/bad/lfs', 'git-lfs-pointer', /Git LFS/],
      ['/bad/empty', 'empty-file', /is empty/],
      ['/bad/half', 'damaged-file', /cut off/],
      ['/bad/lottie', 'json-file', /Lottie/],
      ['/bad/gzip', 'compressed-file', /gzip/],
      ['/bad/dropped', 'network', /connection dropped/],
      ['/bad/unfinished', 'too-large', /maxFileBytes \(100000 bytes\)/],
      [`${otherOrigin}/lab.riv`, 'network', /CORS/],
      ['http://[bad', 'network', /Could not fetch/],
    ] as const;
    await bed.show(view, { state: { src: '/red.riv' }, config: { maxFileBytes: 100_000 } });
    await page.evaluate(() => {
      const original = fetch;
      window.fetch = (url, init) => (h.log.push(['fetch']), original(url, init));
    });

    for (const [src, code, cause] of cases) {
      for (let round = 0; round < 2; round++) {
        await page.evaluate(() => (h.log.length = 0));
        await bed.set({ src });
        await bed.ready();
        expect(await bed.log()).toEqual([['fetch'], [code, expect.stringMatching(cause)]]);
        expect((await bed.log())[1][1]).toContain(src);
        expect(await bed.color()).toBe('blank');
        await bed.set({ src: '/red.riv' });
        await bed.expectColor('red');
      }
    }
  });

  test('URLs of every form load @browsers', async ({ bed, page }) => {
    await bed.show(view);
    const base64 = Buffer.from(files['/blue.riv']).toString('base64');
    const data = `data:application/octet-stream;base64,${base64}`;
    const blob = await page.evaluate(
      async (url) => URL.createObjectURL(await (await fetch(url)).blob()),
      data,
    );
    for (const src of [
      'mes fichiers/été.riv',
      '/app/mes%20fichiers/%C3%A9t%C3%A9.riv',
      '../blue.riv?v=1&name=a b#top',
      data,
      blob,
    ]) {
      await bed.set({ src: '/red.riv' });
      await bed.expectColor('red');
      await bed.set({ src });
      await bed.expectColor('blue');
    }
  });

  for (const [how, answer, cause] of [
    ['is missing', { status: 404, body: '' }, /wasm\/canvas answered HTTP 404/],
    ['is an HTML page', { body: '<!doctype html>' }, /not WebAssembly/],
    ['is cut off', { body: '\0asm\x01\0\0\0\x01\x40' }, /WebAssembly/],
  ] as const) {
    test(`when the WASM ${how}, every canvas hears, no CDN is tried, and reload() recovers @browsers`, async ({
      bed,
      page,
    }) => {
      await page.route('**/wasm/canvas', (route) => route.fulfill(answer));
      await bed.show(view + view + view.replace('s().src', "'/blue.riv'"), {
        state: { src: '/red.riv' },
      });
      expect(await bed.log()).toEqual(
        Array(3).fill(['runtime-load', expect.stringMatching(cause)]),
      );
      await page.unroute('**/wasm/canvas');
      await page.evaluate(() => h.all().forEach((each) => each.reload()));
      await bed.ready();
      expect(await page.evaluate(statuses)).toEqual(Array(3).fill('success'));
      expect([await bed.color(0.5, 0.5, 1), await bed.color(0.5, 0.5, 2)]).toEqual(['red', 'blue']);
    });
  }

  test("the app's own fallback WASM is used when the first fails", async ({ bed }) => {
    await bed.show(view, {
      state: { src: '/red.riv' },
      config: { wasmUrl: '/wasm/gone', wasmFallbackUrl: '/wasm/canvas' },
    });
    expect(await bed.color()).toBe('red');
  });

  test("another version's WASM in the browser's cache is replaced @browsers", async ({ bed }) => {
    await bed.show(view, { state: { src: '/red.riv' }, config: { wasmUrl: '/cached.wasm' } });
    expect([await bed.log(), await bed.color()]).toEqual([[], 'red']);
  });

  test("with no wasmUrl, the runtime's CDN is asked", async ({ bed, page }) => {
    await page.route(/@rive-app\/canvas@.*\/rive\.wasm$/, (route) =>
      route.fulfill({
        path: 'node_modules/@rive-app/canvas/rive.wasm',
        headers: { 'access-control-allow-origin': '*' },
      }),
    );
    await bed.show(view, { state: { src: '/red.riv' }, config: { wasmUrl: '' } });
    expect(await bed.color()).toBe('red');
  });

  test('the script, the WASM and the file are all asked for before any has arrived', async ({
    bed,
    page,
  }) => {
    const patterns = ['**/scripts/rive-*', '**/wasm/canvas', '**/red.riv'];
    const releases = await Promise.all(patterns.map((pattern) => hold(page, pattern)));
    const asked = Promise.all(patterns.map((pattern) => page.waitForRequest(pattern)));
    await bed.mount(view, { state: { src: '/red.riv' } });
    await asked;
    releases.forEach((release) => release());
    await bed.expectColor('red');
  });

  test('a file opens no URL unless the app asked for that @threads', async ({ bed, page }) => {
    await bed.show(
      `<ngx-rive src="/link.riv" [automaticallyHandleEvents]="s().opens" (riveEvent)="log($event.url)" />`,
    );
    await page.evaluate(
      () => (HTMLAnchorElement.prototype.click = () => void h.log.push('opened')),
    );
    await page.mouse.click(50, 50);
    await expect.poll(() => bed.log()).toEqual(['/opened']);
    await bed.set({ opens: true });
    await page.mouse.click(50, 50);
    await expect.poll(() => bed.log()).toEqual(['/opened', 'opened', '/opened']);
  });
});
