import { decodePng, colorAt, expectChanged, expectDrawn } from '../support';
import { colorName, expect, hold, test } from './harness/bed';

const box = 'style="width: 200px; height: 100px"';
const lab = (attributes = '') => `<ngx-rive src="/lab.riv" ${box} ${attributes} />`;

/** Logs each new pair of colours that the screen gets, from the two halves of the first canvas. */
function logPictures() {
  const watch = () => {
    const { canvas } = h.dir();
    const pixel = (x: number) => [
      ...canvas.getContext('2d')!.getImageData(canvas.width * x, canvas.height / 2, 1, 1).data,
    ];
    const now = [pixel(0.25), pixel(0.75)];
    if (String(now) !== String(h.log.at(-1))) h.log.push(now);
    // After this frame's drawing, whoever asked for the frame first.
    requestAnimationFrame(() => setTimeout(watch));
  };
  watch();
}
const pictures = (log: number[][][]) => log.map((pair) => pair.map(colorName).join(' '));

test.describe('data', () => {
  test('a write while paused is drawn, by ref, values or the runtime @core', async ({
    bed,
    page,
  }) => {
    await bed.show(lab(`autoplay="false" [values]="s().values"`));
    await bed.expectColor('red');
    await page.evaluate(() => h.dir().bind().color('tint').setValue('blue'));
    await bed.expectColor('blue');
    await bed.set({ values: { tint: 'yellow', photo: '/cyan.png' } });
    await bed.expectColor('yellow');
    await bed.expectColor('cyan', 0.75, 0.5);
    await page.evaluate(() => h.dir().rive()!.viewModelInstance!.color('tint')!.rgb(0, 255, 0));
    await bed.expectColor('green');
    await page.evaluate(() => h.dir().bind().artboard('slot').setValue('Badge'));
    await bed.expectColor('magenta', 0.05, 0.1);
    expect(await page.evaluate(() => h.dir().rive()!.isPlaying)).toBe(false);
  });

  test('a write before load is on the first frame', async ({ bed, page }) => {
    const release = await hold(page, '**/lab.riv');
    await bed.mount(lab('(riveReady)="log($event.frameCount)"'));
    await page.evaluate(() => h.dir().bind().color('tint').setValue('blue'));
    await page.evaluate(logPictures);
    release();
    await expect.poll(async () => (await bed.log()).length).toBe(3);
    const [before, framesAtReady, first] = await bed.log();
    expect([framesAtReady, ...pictures([before, first])]).toEqual([0, 'blank blank', 'blue white']);
  });

  test("the file's defaults never flash, and a colour and an image change together @browsers", async ({
    bed,
    page,
  }) => {
    const releaseFirst = await hold(page, '**/cyan.png');
    const releaseSecond = await hold(page, '**/yellow.png');
    await bed.mount(lab('[values]="s()"'), { state: { tint: 'blue', photo: '/cyan.png' } });
    await page.evaluate(logPictures);
    await page.evaluate(() => h.until(() => h.dir().contents()).then(() => h.frames(10)));
    releaseFirst();
    await expect.poll(async () => (await bed.log()).length).toBe(2);
    await bed.set({ tint: 'lime', photo: '/yellow.png' });
    await bed.frames(10);
    releaseSecond();
    await bed.expectColor('yellow', 0.75, 0.5);
    await bed.frames(3);
    expect(pictures(await bed.log())).toEqual(['blank blank', 'blue cyan', 'green yellow']);
  });

  test('ngModel works on a ref, both ways', async ({ bed, page, pageLog }) => {
    await bed.show(
      `${lab('#view')} @let level = view.directive().bind().number('level'); <input type="number" [(ngModel)]="level.value" />`,
    );
    await expect(page.locator('input')).toHaveValue('10');
    await page.locator('input').fill('');
    await page.locator('input').fill('0.1');
    expect(
      await page.evaluate(() => h.dir().rive()!.viewModelInstance!.number('level')!.value),
    ).toBeCloseTo(0.1);
    await expect(page.locator('input')).toHaveValue('0.1');
    await page.mouse.click(40, 40);
    await expect(page.locator('input')).toHaveValue('77');
    expect(pageLog.problems()).toEqual([]);
  });

  test('any CSS colour is understood @browsers', async ({ bed, page }) => {
    await bed.show(lab());
    const parsed = await page.evaluate(() => {
      const tint = h.dir().bind().color('tint');
      return [
        'tomato',
        'hsl(120 100% 50% / 20%)',
        'oklch(0.628 0.2577 29.23)',
        'color-mix(in srgb, #f00 20%, #00f)',
        'var(--x)',
      ].map((text) => (tint.setValue(text), tint.value()!.toString(16)));
    });
    expect(parsed).toEqual(['ffff6347', '3300ff00', 'ffff0000', 'ff3300cc', 'ff3300cc']);
  });

  test('rows are drawn in order, also while paused @core', async ({ bed }) => {
    const rows = (...tints: string[]) => ({ rows: tints.map((tint) => ({ id: tint, tint })) });
    await bed.show(`<ngx-rive src="/table.riv" ${box} paused [values]="s()" />`, {
      state: rows('red', 'blue'),
    });
    await bed.expectColor('blue', 0.5, 0.3);
    await bed.set(rows('blue', 'yellow', 'red'));
    for (const [index, name] of ['blue', 'yellow', 'red'].entries())
      await bed.expectColor(name, 0.5, 0.1 + index * 0.2);
  });

  test('snapshot() gives the picture with the latest write, even off screen @threads @core @browsers', async ({
    bed,
    page,
  }) => {
    await bed.mount(`<div style="height: 3000px"></div>${lab()}`);
    const bytes = await page.evaluate(async () => {
      await h.dir().snapshot();
      h.dir().bind().color('tint').setValue('blue');
      return [...new Uint8Array(await (await h.dir().snapshot()).arrayBuffer())];
    });
    expect(colorName(colorAt(decodePng(Buffer.from(bytes)), 0.25, 0.5))).toBe('blue');
  });

  test('a text run is read and written, also while paused', async ({ bed, page, pageLog }) => {
    await bed.show('<ngx-rive src="/text.riv" paused />');
    const before = await expectDrawn(bed.canvas());
    const read = await page.evaluate(() => {
      const caption = h.dir().textRun('caption');
      const first = caption.value();
      caption.setValue('Changed');
      return [first, caption.value(), h.dir().textRun('captoin').value()];
    });
    expect(read).toEqual(['Hello', 'Changed', null]);
    await expectChanged(bed.canvas(), before);
    expect(pageLog.problems()).toEqual([expect.stringMatching(/"captoin".*It has: "caption"/)]);
  });
});

test.describe('assets', () => {
  const frame = (attributes: string) =>
    `<ngx-rive src="/frame.riv" style="width: 100px" ${attributes} />`;

  test('an embedded image is drawn while paused, and can be replaced @threads @core @browsers', async ({
    bed,
  }) => {
    await bed.show('<ngx-rive src="/embedded.riv" style="width: 100px" paused [assets]="s()" />');
    await bed.expectColor('blue');
    await bed.set({ picture: '/cyan.png' });
    await bed.expectColor('cyan');
  });

  test('two canvases with one src each show their own @threads @core', async ({ bed }) => {
    await bed.show(
      frame(`[assets]="{ picture: '/cyan.png' }"`) +
        frame(`[assets]="{ picture: '/yellow.png' }"`) +
        frame(''),
      {
        config: { assets: { picture: '/cyan.png' } },
      },
    );
    for (const [index, name] of ['cyan', 'yellow', 'cyan'].entries())
      await bed.expectColor(name, 0.5, 0.5, index);
  });

  for (const paused of [false, true]) {
    test(`a swap never flickers, and a bad one leaves the old picture${paused ? ', while paused' : ''} @browsers`, async ({
      bed,
      page,
    }) => {
      await bed.show(frame(`[paused]="${paused}" [assets]="s()"`), {
        state: { picture: '/cyan.png' },
      });
      await page.evaluate(logPictures);
      await bed.set({ picture: '/lab.riv' });
      await expect
        .poll(() => page.evaluate(() => h.dir().error()?.message))
        .toMatch(/lab\.riv is no image/);
      await bed.set({ picture: '/yellow.png' });
      await bed.expectColor('yellow');
      await bed.frames(3);
      expect(pictures(await bed.log())).toEqual(['cyan cyan', 'yellow yellow']);
    });
  }

  for (const paused of [false, true]) {
    test(`an assetLoader's late image is drawn ${paused ? 'while paused' : 'at rest'}`, async ({
      bed,
      page,
    }) => {
      await bed.mount(
        `@if (s().loader) { ${frame(`[paused]="${paused}" [assetLoader]="s().loader"`)} }`,
      );
      await page.evaluate(() => h.set({ loader: (asset: unknown) => !!h.log.push(asset) }));
      await bed.ready();
      await bed.expectColor('white');
      await bed.frames(10);
      await page.evaluate(async () =>
        h.log[0].decode(new Uint8Array(await (await fetch('/cyan.png')).arrayBuffer())),
      );
      await bed.expectColor('cyan');
    });
  }

  test("the app's fetch is used for files and assets, but not for the WASM @threads", async ({
    bed,
    page,
  }) => {
    await bed.mount('');
    await page.evaluate(async () => {
      h.app.destroy();
      document.body.append(document.createElement('app-host'));
      const withAuth = (url: string, init: RequestInit) => (
        h.log.push(new URL(url).pathname),
        fetch(url, init)
      );
      await h.mount(`<ngx-rive src="/lab.riv" [values]="{ photo: '/cyan.png' }" />`, {
        config: { fetch: withAuth },
      });
    });
    await bed.expectColor('cyan', 0.75, 0.5);
    expect(await bed.log()).toEqual(['/lab.riv', '/cyan.png']);
  });

  test('a font is swapped live, and a WOFF is refused @browsers', async ({ bed, page }) => {
    await bed.show(
      '<ngx-rive src="/scenes/photo-card.riv" paused style="width: 400px" [assets]="s()" />',
      { state: { Heading: '/font/400Regular' } },
    );
    const regular = await expectDrawn(bed.canvas());
    await bed.set({ Heading: '/font/900Black' });
    const black = await expectChanged(bed.canvas(), regular);
    await bed.set({ Heading: 'data:font/woff2,wOF2rest' });
    await expect.poll(() => page.evaluate(() => h.dir().error()?.message)).toContain('WOFF');
    expect(Buffer.compare((await bed.picture()).data, black.data)).toBe(0);
  });
});
