import type { Page } from '@playwright/test';
import {
  artboard,
  encode,
  fill,
  layer,
  pose,
  riv,
  state,
} from '../../projects/playground/scenes/writer';
import { changedShare, expectChanged, screenPicture } from '../support';
import { expect, hold, needsChromium, test } from './harness/bed';

const box = 'style="width: 200px; height: 100px"';
const tag = (file: string, attributes = '') =>
  `<ngx-rive src="/${file}.riv" ${box} ${attributes} />`;

/** A black square that a circle clips, on red. */
const clipped = (() => {
  const circle = riv.Shape({ x: 50, y: 50 }, riv.Ellipse({ width: 90, height: 90 }));
  const square = riv.Shape(
    { x: 50, y: 50 },
    riv.Rectangle({ width: 100, height: 100 }),
    fill('#000000'),
    riv.ClippingShape({ sourceId: circle }),
  );
  const machine = riv.StateMachine({ name: 'Main' }, layer('Idle', state(pose('idle'))));
  return Buffer.from(
    encode(
      artboard({ name: 'Clip', width: 100, height: 100 }, circle, square, fill('#ff0000'), machine),
    ),
  );
})();

const threads = (page: Page) => page.evaluate(() => h.all().map((each) => each.thread()));
const traffic = (page: Page) =>
  page.evaluate(() => h.workers.map(({ sent, received }) => ({ sent, received })));

/** Waits until nothing has crossed for twenty frames. */
const quiet = (page: Page) =>
  page.evaluate(async () => {
    const count = () => h.workers[0].sent + h.workers[0].received;
    for (let before = -1; before !== count();) {
      before = count();
      await h.frames(20);
    }
  });

test.use({ riveThread: 'worker' });

test.describe('a worker', () => {
  test('gets the writes of one turn in one message, and nothing at rest @core @browsers', async ({
    bed,
    page,
  }) => {
    await page.addInitScript(() => Reflect.deleteProperty(window, 'WebAssembly'));
    await bed.show(tag('lab') + tag('embedded'));
    await bed.expectColor('blue', 0.5, 0.5, 1);
    await page.evaluate(() => void h.dir().bind());
    await quiet(page);
    const [before] = await traffic(page);

    await page.evaluate(() => {
      for (let level = 0; level < 1000; level++) h.dir().bind().number('level').setValue(level);
      h.dir().bind().color('tint').setValue('yellow');
      h.dir().fire('go');
      h.dir(1).pause();
    });
    await bed.expectColor('yellow');
    await quiet(page);
    const [after] = await traffic(page);
    expect(after.sent).toBe(before.sent + 1);

    // This is longer than a silent worker is left alone while anything is expected of it.
    await page.evaluate(() => new Promise((resolve) => setTimeout(resolve, 3500)));
    expect(await traffic(page)).toEqual([after]);
    expect(await threads(page)).toEqual(['worker', 'worker']);
    const scripts = await page.evaluate(() =>
      performance.getEntriesByType('resource').map(({ name }) => name),
    );
    expect(scripts.filter((url) => /\/rive-|wasm|ngx-rive-engine/.test(url))).toEqual([]);
  });

  test('draws on while the main thread is blocked, and causes no change detection @browsers', async ({
    bed,
    page,
  }) => {
    await bed.show('{{ checked() }}' + tag('clock'), { zone: true });
    await page.evaluate(() => h.until(() => h.dir().currentTime() > 0.2));
    const { moments, checks } = await page.evaluate(async () => {
      const moments = new Set<number>();
      const checks = h.checks;
      h.workers[0].worker.addEventListener('message', () => moments.add(h.dir().currentTime()));
      for (const end = performance.now() + 1000; performance.now() < end;);
      const frames = h.workers[0].received;
      // Whatever was sent during the block is heard before this.
      await new Promise((resolve) => setTimeout(resolve));
      await h.until(() => h.workers[0].received > frames + 3);
      return { moments: moments.size, checks: h.checks - checks };
    });
    expect(moments).toBeGreaterThan(3);
    expect(checks).toBe(0);
  });

  test('shares canvases with the others, and ends after its last', async ({ bed, page }) => {
    await bed.show(`@for (n of s().all; track n) { ${tag('lab')} }`, {
      state: { all: [1, 2, 3] },
      config: { workers: 2 },
    });
    await bed.expectColor('red', 0.25, 0.25, 2);
    const ended = () => page.evaluate(() => h.workers.map(({ isEnded }) => isEnded));
    await bed.set({ all: [1] });
    await expect.poll(ended).toEqual([false, true]);
    await bed.set({ all: [] });
    await expect.poll(ended).toEqual([true, true]);
    await bed.set({ all: [4] });
    await bed.expectColor('red');
    expect(await ended()).toEqual([true, true, false]);
  });

  test('frees what its canvases held', async ({ bed, page }) => {
    const big = encode(
      artboard({ name: 'Big', width: 200, height: 100 }, riv.Node({ name: 'x'.repeat(300_000) })),
    );
    await page.route(/big\.riv/, (route) => route.fulfill({ body: Buffer.from(big) }));
    await bed.show(
      `${tag('red')} @for (n of s().all; track n) { <ngx-rive [src]="'/big.riv?' + n" ${box} /> }`,
    );
    const used = (all: number[]) =>
      page.evaluate(async (given) => {
        h.set({ all: given });
        await h.until(() => h.all().every((each) => each.status() === 'success'));
        await h.frames(2);
        const { worker } = h.workers[0];
        worker.postMessage('used');
        return new Promise<number>((resolve) =>
          worker.addEventListener('message', ({ data }) => data.used && resolve(data.used)),
        );
      }, all);

    const before = await used([]);
    // Nothing may be left to the garbage collector, so this does not wait.
    expect((await used([1, 2, 3, 4])) - before).toBeGreaterThan(4 * 300_000);
    expect((await used([])) - before).toBeLessThan(100_000);
  });

  test('that dies is reported, and reload() gets another', async ({ bed, page }) => {
    await bed.show(
      `<div style="padding: 30px">${tag('lab', '(riveLoadError)="log($event.message)"')}
       <canvas ngxRive src="/clock.riv" (riveLoadError)="log($event.code)" style="width: 100px; margin: 20px"></canvas></div>`,
    );
    await bed.expectColor('red');
    await page.evaluate(() =>
      h.workers[0].worker.dispatchEvent(new ErrorEvent('error', { message: 'Out of memory' })),
    );
    await expect
      .poll(async () => (await bed.log()).sort())
      .toEqual([
        expect.stringMatching(/lab\.riv has stopped: .*Out of memory.*reload\(\)/),
        'renderer',
      ]);
    expect(await page.evaluate(() => h.all().map((each) => each.status()))).toEqual([
      'failed',
      'failed',
    ]);

    await page.evaluate(() =>
      h.all().forEach((each) => (each.bind().color('tint').setValue('blue'), each.reload())),
    );
    await bed.expectColor('blue');
    await bed.expectColor('blue', 0.25, 0.25, 1);
    await expectChanged(bed.canvas(1), await bed.picture(1), screenPicture);
    await page.mouse.click(60, 60);
    await bed.expectColor('green');
    expect([await threads(page), (await traffic(page)).length]).toEqual([['worker', 'worker'], 2]);
  });

  test('that ends without a word is noticed, as is a script that never answers @browsers', async ({
    bed,
    page,
  }) => {
    await page.clock.install();
    await bed.show(tag('clock'));
    await page.evaluate(() => h.workers[0].worker.terminate());
    await page.clock.runFor(12_000);
    await expect
      .poll(() => page.evaluate(() => h.dir().error()?.message))
      .toContain('has not answered for 10 seconds');

    await page.route('**/scripts/worker.js', (route) =>
      route.fulfill({ contentType: 'text/javascript', body: '' }),
    );
    await page.evaluate(() => (h.dir().bind().color('tint').setValue('blue'), h.dir().reload()));
    await expect.poll(async () => (await traffic(page))[1]?.sent).toBeGreaterThan(0);
    await page.clock.runFor(12_000);
    await bed.expectColor('blue');
    expect(await threads(page)).toEqual(['main']);
  });

  test('shows nothing of an earlier row once resetKey changes, however busy it is @browsers', async ({
    bed,
    page,
  }) => {
    await bed.show(tag('lab', `[resetKey]="s().tint" [values]="s()"`), { state: { tint: 'blue' } });
    await bed.expectColor('blue');
    await page.evaluate(() => {
      const { worker } = h.workers[0];
      const { postMessage } = worker;
      worker.postMessage = (...parts: any) =>
        void h.log.push(() => postMessage.apply(worker, parts));
      h.set({ tint: 'yellow' });
    });
    expect(await bed.color()).toBe('white');
    await page.evaluate(() => {
      h.workers[0].worker.postMessage = Worker.prototype.postMessage;
      h.log.forEach((send) => send());
    });
    await bed.expectColor('yellow');
  });

  test('gives a clip as smooth an edge as the main thread does @browsers', async ({
    bed,
    page,
  }) => {
    await page.route('**/clip.riv', (route) => route.fulfill({ body: clipped }));
    await bed.show(tag('clip', '[worker]="false"') + tag('clip'));
    await bed.expectColor('black', 0.5, 0.5, 1);
    await bed.expectColor('red', 0.27, 0.04, 1);
    expect(changedShare(await bed.picture(0), await bed.picture(1), 60)).toBeLessThan(0.001);
  });

  test('that cannot keep up leaves clips jagged, until the picture stands still', async ({
    bed,
    page,
    browserName,
  }) => {
    needsChromium(browserName, 'see a jagged clip');
    await page.route('**/slow.js', (route) =>
      route.fulfill({
        contentType: 'text/javascript',
        body: `import '/scripts/worker.js';
          const { clearRect } = OffscreenCanvasRenderingContext2D.prototype;
          OffscreenCanvasRenderingContext2D.prototype.clearRect = function (...area) {
            for (const end = performance.now() + 30; performance.now() < end; );
            clearRect.apply(this, area);
          };`,
      }),
    );
    await page.route('**/clip.riv', (route) => route.fulfill({ body: clipped }));
    const busy = `[paused]="s().paused" [riveOptions]="{ drawingOptions: 'alwaysDraw', enableSettling: false }"`;
    await bed.show(tag('clip', '[worker]="false"') + tag('clip', busy), { workerUrl: '/slow.js' });
    const jagged = async () => changedShare(await bed.picture(0), await bed.picture(1), 60);
    await bed.expectColor('black', 0.5, 0.5, 1);
    await expect.poll(jagged).toBeGreaterThan(0.003);
    await bed.set({ paused: true });
    await expect.poll(jagged).toBeLessThan(0.001);
  });

  test("is kept to the page's limits and CSP, and survives arguments that cannot cross @browsers", async ({
    bed,
    page,
    pageLog,
  }) => {
    await page.route('/', async (route) => {
      const body = await (await fetch(route.request().url())).text();
      const headers = { 'content-security-policy': "connect-src 'self'" };
      await route.fulfill({ body, headers, contentType: 'text/html' });
    });
    const limited = `[values]="{ photo: '/font/400Regular' }"`;
    await bed.show(tag('hosted', 'enableRiveAssetCDN') + tag('lab', limited), {
      config: { maxFileBytes: 100_000 },
    });
    await expect
      .poll(() => page.evaluate(() => h.all().map((each) => each.error()?.code)))
      .toEqual(['network', 'too-large']);

    const refused = await page.evaluate(async () => {
      const mistake: any = () => 1;
      h.dir(1).textRun(mistake);
      h.dir(1).bind().image('photo').setValue(mistake);
      h.dir(1).bind().color('tint').setValue('blue');
      return h
        .dir(1)
        .snapshot({ width: mistake })
        .catch((error) => error.code);
    });
    await bed.expectColor('blue', 0.25, 0.25, 1);
    expect([refused, await threads(page)]).toEqual(['invalid-value', ['worker', 'worker']]);
    expect(
      pageLog.problems().filter((line) => /textRun\(\) takes|"photo" is a function/.test(line)),
    ).toHaveLength(2);
    pageLog.pageErrors.length = 0;
  });

  test('that cannot start leaves its canvases on the main thread, and says why @browsers', async ({
    bed,
    page,
    pageLog,
  }) => {
    await page.route('**/throws.js', (route) =>
      route.fulfill({ contentType: 'text/javascript', body: 'throw new Error("Broken")' }),
    );
    for (const [workerUrl, reason] of [
      ['/missing.js', /script could not be loaded/],
      ['/throws.js', /threw ".*Broken"/],
    ] as const) {
      await bed.mount(tag('lab') + tag('clock'), { workerUrl });
      await page.evaluate(() => h.dir().bind().color('tint').setValue('blue'));
      await bed.expectColor('blue');
      expect(await threads(page)).toEqual(['main', 'main']);
      expect(await page.locator('canvas').count()).toBe(2);
      expect(pageLog.problems().filter((line) => reason.test(line))).toHaveLength(1);
    }
    pageLog.pageErrors.length = 0;
  });

  test('that dies with a canvas that it has not yet shown keeps its file from the main thread', async ({
    bed,
    page,
  }) => {
    const release = await hold(page, '**/cyan.png');
    const asked = page.waitForRequest('**/cyan.png');
    await bed.mount(
      tag('lab', `[values]="{ photo: '/cyan.png' }" (riveLoadError)="log($event.code)"`),
    );
    await asked;
    await page.evaluate(() =>
      h.workers[0].worker.dispatchEvent(new ErrorEvent('error', { message: 'Broken' })),
    );
    release();
    await expect.poll(bed.log).toEqual(['renderer']);
    await page.evaluate(() => h.dir().reload());
    await bed.expectColor('cyan', 0.75, 0.5);
    expect(await threads(page)).toEqual(['worker']);
  });

  test('is not given a canvas that needs the page, which says why', async ({
    bed,
    page,
    pageLog,
  }) => {
    const downloads: string[] = [];
    page.on(
      'request',
      (request) => request.url().endsWith('sound.riv') && downloads.push(request.url()),
    );
    await bed.show(
      [
        tag('sound'),
        tag('lab', 'clickThrough'),
        tag('lab', `[riveOptions]="{ semanticsMode: 'enabled' }"`),
        tag('lab', '[riveOptions]="{ onPlay: log }"'),
        tag('frame', '[assetLoader]="log"'),
        tag('lab', '[worker]="false"'),
        tag('lab'),
      ].join(''),
    );
    expect(await threads(page)).toEqual([...Array(6).fill('main'), 'worker']);
    const reasons = pageLog.problems().flatMap((line) => /because (.*)/.exec(line)?.[1] ?? []);
    expect(reasons).toHaveLength(5);
    for (const word of [
      'has sounds',
      '"clickThrough"',
      'semantics',
      '"onPlay" is a function',
      '"assetLoader"',
    ]) {
      expect(reasons.join()).toContain(word);
    }
    expect([await page.locator('canvas').count(), downloads.length]).toEqual([7, 1]);
  });

  test('gives a canvas back and takes it again, in its place on the page @browsers', async ({
    bed,
    page,
  }) => {
    await bed.show(
      `<div style="height: 150px; overflow: auto"><div [style.height.px]="s().above"></div>
        <canvas ngxRive [src]="s().src" [worker]="s().worker" [values]="{ tint: s().tint }"
          style="width: 200px; height: 100px; border: 5px solid black"></canvas><div style="height: 500px"></div></div>`,
      { state: { src: '/lab.riv', worker: true, tint: 'red', above: 0 } },
    );
    for (const [changes, color, thread] of [
      [{ worker: false, tint: 'blue', above: 200 }, 'blue', 'main'],
      [{ worker: true, tint: 'yellow', above: 20 }, 'yellow', 'worker'],
      [{ src: '/sound.riv' }, 'blue', 'main'],
      [{ src: '/lab.riv', tint: 'cyan' }, 'cyan', 'main'],
    ] as const) {
      await bed.set(changes);
      await bed.expectColor(color, 0.06, 0.07);
      await bed.expectColor(color, 0.45, 0.93);
      expect(await threads(page)).toEqual([thread]);
    }
    const { x, y } = (await bed.canvas().boundingBox())!;
    await page.mouse.click(x + 30, y + 30);
    await bed.expectColor('green');
    expect(await page.locator('canvas').count()).toBe(2);
    await page.evaluate(() => h.app.destroy());
    expect(await page.locator('[data-rive-stand-in]').count()).toBe(0);
  });
});
