import { framesRequested } from '../support';
import { expect, hold, needsChromium, test } from './harness/bed';

const box = 'style="width: 200px; height: 100px"';
const clock = (attributes = '') => `<ngx-rive src="/clock.riv" ${box} ${attributes} />`;
const spacer = '<div style="height: 3000px"></div>';

test.describe('running', () => {
  test('at rest, the page asks for no frames at all @core @browsers', async ({ bed, page }) => {
    await bed.show(`@for (n of [1, 2, 3]; track n) { <ngx-rive src="/lab.riv" ${box} /> }`);
    await page.evaluate(() => h.until(() => h.all().every((each) => each.rive()!.isSettled)));
    await bed.frames(5);
    expect(await framesRequested(page)).toBe(0);
  });

  test('a still scene is drawn once as it starts, and once for a new size @browsers', async ({
    bed,
    page,
  }) => {
    await page.addInitScript(() => {
      const { prototype } = CanvasRenderingContext2D;
      const { clearRect } = prototype;
      prototype.clearRect = function (...area) {
        this.canvas.dataset['draws'] = (this.canvas.dataset['draws'] ?? '') + `${area[2]} `;
        clearRect.apply(this, area);
      };
    });
    const widthsDrawn = async () => {
      await bed.frames(10);
      await page.evaluate(() => h.until(() => h.all().every((each) => each.rive()!.isSettled)));
      return page.evaluate(() => h.all().map(({ canvas }) => canvas.dataset['draws']!.trim()));
    };
    await bed.show(
      `<div style="display: flex; flex-wrap: wrap">@for (n of s().all; track $index) { <ngx-rive src="/red.riv" [style.width.px]="s().width" /> }</div>`,
      { state: { all: Array(40).fill(0), width: 50 }, zone: true },
    );
    expect(await widthsDrawn()).toEqual(Array(40).fill('50'));
    await bed.set({ width: 60 });
    expect(await widthsDrawn()).toEqual(Array(40).fill('50 60'));
  });

  test('rows that @for reorders keep moving @core', async ({ bed }) => {
    await bed.show(`@for (n of s().rows; track n) { ${clock('(riveReady)="log(n)"')} }`, {
      state: { rows: [1, 2, 3] },
    });
    await bed.set({ rows: [3, 1, 2] });
    await bed.frames(5);
    for (const index of [0, 1, 2]) expect((await bed.during(10, index)).seconds).toBeGreaterThan(0);
    expect(await bed.log()).toHaveLength(3);
  });

  test('off screen, a resize or a write restarts nothing, and coming back does not jump @core @browsers', async ({
    bed,
    page,
  }) => {
    await bed.show(
      `<ngx-rive src="/clock.riv" [style.width.px]="s().width" [values]="{ tint: s().tint }" />${spacer}`,
      { state: { width: 200, tint: 'red' } },
    );
    await page.evaluate(() => scrollTo(0, 2000));
    await expect.poll(async () => (await bed.during(5)).frames).toBe(0);
    const frameCount = () => page.evaluate(() => h.dir().rive()!.frameCount);
    const before = await frameCount();
    await bed.set({ width: 300, tint: 'blue' });
    await bed.frames(30);
    expect(await frameCount()).toBe(before);

    const { advanced, passed } = await page.evaluate(async () => {
      const start = performance.now();
      scrollTo(0, 0);
      return { advanced: (await h.during(10)).seconds, passed: (performance.now() - start) / 1000 };
    });
    expect(advanced).toBeGreaterThan(0);
    expect(advanced).toBeLessThan(passed);
    await bed.expectColor('blue');
    expect((await bed.size()).pixels).toEqual([300, 150]);
  });

  test("coming back on screen does not undo the user's pause", async ({ bed, page }) => {
    await bed.show(clock() + spacer);
    await page.evaluate(async () => {
      h.dir().rive()!.pause();
      scrollTo(0, 2000);
      await h.frames(5);
      scrollTo(0, 0);
    });
    expect((await bed.during(15)).seconds).toBe(0);
  });

  test('with zone.js, a looping canvas causes no change detection, and outputs refresh the view @browsers', async ({
    bed,
    page,
  }) => {
    await bed.show(
      `{{ checked() }}<ngx-rive src="/lab.riv" ${box} (riveEvent)="plain = $event.name + inZone()" />${clock('#looping')}
      <button (click)="looping.rive().pause(); looping.rive().play(); looping.directive().bind().color('tint').setValue('blue')">go</button><p>{{ plain }}</p>`,
      { zone: true },
    );
    await page.getByRole('button').click();
    await page.evaluate(() => h.app.whenStable());
    await bed.frames(10);
    const checks = () => page.evaluate(() => h.checks);
    const before = await checks();
    await page.mouse.move(40, 40, { steps: 5 });
    expect((await bed.during(30, 1)).frames).toBeGreaterThan(25);
    expect(await checks()).toBe(before);
    await page.mouse.click(40, 40);
    await expect(page.locator('p')).toHaveText('pressedtrue');
  });

  test('with zone.js, the app is stable while a file is still on its way', async ({
    bed,
    page,
  }) => {
    await hold(page, '**/clock.riv');
    await bed.mount(clock(), { zone: true });
    expect(await page.evaluate(() => h.app.whenStable().then(() => h.dir().status()))).toBe(
      'loading',
    );
  });

  test.describe('on a touch screen', () => {
    test.use({ hasTouch: true });

    test('a swipe scrolls the page unless told otherwise, and a tap works @threads', async ({
      bed,
      page,
      browserName,
    }) => {
      needsChromium(browserName, 'swipe');
      await bed.show(
        `<ngx-rive src="/lab.riv" style="width: 800px" [isTouchScrollEnabled]="s().scrolls" (riveEvent)="log($event.name)" />${spacer}`,
        { state: { scrolls: false } },
      );
      const session = await page.context().newCDPSession(page);
      const swipe = async () => {
        for (const y of [350, 300, 250, 200, 150]) {
          await session.send('Input.dispatchTouchEvent', {
            type: y === 350 ? 'touchStart' : 'touchMove',
            touchPoints: [{ x: 600, y }],
          });
          await bed.frames(1);
        }
        await session.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
        await bed.frames(3);
        return page.evaluate(() => scrollY);
      };
      expect(await swipe()).toBe(0);
      await bed.set({ scrolls: undefined });
      await page.touchscreen.tap(100, 100);
      await expect.poll(() => bed.log()).toEqual(['pressed']);
      expect(await swipe()).toBeGreaterThan(50);
      expect(await bed.log()).toEqual(['pressed']);
    });
  });

  test('reduced motion is followed live, and still shows a picture @threads', async ({
    bed,
    page,
    browserName,
  }) => {
    needsChromium(browserName, 'ask for less motion');
    await page.emulateMedia({ reducedMotion: 'reduce' });
    await bed.show(clock('reducedMotion="pause"'));
    expect([(await bed.during(10)).seconds, await bed.color()]).toEqual([0, 'red']);
    await page.emulateMedia({ reducedMotion: 'no-preference' });
    await expect.poll(async () => (await bed.during(5)).seconds).toBeGreaterThan(0);
    await page.emulateMedia({ reducedMotion: 'reduce' });
    await expect.poll(async () => (await bed.during(5)).seconds).toBe(0);
  });

  test('maxFps takes steps of a tenth of a second at 10 @threads @core @browsers', async ({
    bed,
  }) => {
    await bed.show(clock('maxFps="10"'));
    const { frames, seconds } = await bed.during(90);
    expect(seconds / frames).toBeGreaterThan(0.085);
    expect(frames).toBeGreaterThan(10);
  });

  test('thirty canvases draw, with one download @core', async ({ bed, page }) => {
    const downloads: string[] = [];
    page.on(
      'request',
      (request) => request.url().endsWith('.riv') && downloads.push(request.url()),
    );
    await bed.show(
      `<div style="display: flex; flex-wrap: wrap">@for (n of s().all; track $index) { <ngx-rive src="/lab.riv" ${box} [values]="{ tint: $odd ? 'blue' : 'yellow' }" /> }</div>`,
      { state: { all: Array(30).fill(0) } },
    );
    for (let index = 0; index < 30; index++)
      await bed.expectColor(index % 2 ? 'blue' : 'yellow', 0.25, 0.5, index);
    expect(downloads).toHaveLength(1);
  });

  test('lazy canvases start only near the screen, and none is dropped on the way back @threads @browsers', async ({
    bed,
    page,
    riveThread,
  }) => {
    await bed.mount(
      `<div id="list" style="height: 400px; overflow: auto">@for (n of s().all; track $index) { <ngx-rive src="/red.riv" loading="lazy" ${box} /> }</div>`,
      { state: { all: Array(200).fill(0) } },
    );
    const started = () =>
      page.evaluate(() => h.all().filter((each) => each.status() !== 'idle').length);
    for (const index of [3, 199, 100, 0]) {
      await bed.canvas(index).scrollIntoViewIfNeeded();
      await bed.expectColor('red', 0.5, 0.5, index);
    }
    expect(await started()).toBeLessThan(30);
    await expect
      .poll(async () => (await bed.size(199)).pixels[0], 'a far one keeps no picture')
      .toBe(riveThread === 'main' ? 0 : 1);
    expect((await bed.size(199)).css).toEqual([200, 100]);
  });

  test('a page whose canvases are all lazy and far away fetches nothing', async ({ bed, page }) => {
    const urls: string[] = [];
    page.on(
      'request',
      (request) => /\/wasm\/|\.riv$|\/rive-/.test(request.url()) && urls.push(request.url()),
    );
    await bed.mount(spacer + clock('loading="lazy"'));
    await bed.frames(10);
    expect(urls).toEqual([]);
    await bed.canvas().scrollIntoViewIfNeeded();
    await bed.expectColor('red');
    expect(urls).toHaveLength(3);
  });

  test('a vector scene draws with canvas-lite', async ({ bed, pageLog }) => {
    await bed.show(clock(`[values]="{ tint: 'blue' }"`), { build: 'canvas-lite' });
    expect([await bed.color(), pageLog.problems()]).toEqual(['blue', []]);
    expect((await bed.during(10)).seconds).toBeGreaterThan(0);
  });
});
