import { expect, needsChromium, needsEditorFiles, test } from './harness/bed';

test.use({ deviceScaleFactor: 2 });

const forms = {
  component: (attributes: string) => `<ngx-rive src="/red.riv" ${attributes} />`,
  directive: (attributes: string) => `<canvas ngxRive src="/red.riv" ${attributes}></canvas>`,
};

test.describe("the app's aspect-ratio @browsers", () => {
  const tall = 'width: 320px; height: 300px';
  const cases: [parent: string, own: string, size: number[]][] = [
    [tall, 'aspect-ratio: 16/9', [320, 180]],
    [tall, 'aspect-ratio: 2', [320, 160]],
    [tall, 'height: 40px; aspect-ratio: 1', [40, 40]],
    [tall, 'width: 40px; aspect-ratio: 1', [40, 40]],
    [tall, 'width: 40px; height: 20px; aspect-ratio: 1', [40, 20]],
    [`${tall}; display: flex; align-items: center`, 'aspect-ratio: 4', [320, 80]],
    ['width: 320px', 'height: 40px; aspect-ratio: 1', [40, 40]],
    [tall, 'height: 40px', [320, 40]],
    [tall, '', [320, 300]],
  ];

  for (const [form, markup] of Object.entries(forms)) {
    test(`wins on the ${form}, inline or from a stylesheet`, async ({ bed, page }) => {
      const inParents = (own: (index: number) => string) =>
        cases.map(([parent], index) => `<div style="${parent}">${markup(own(index))}</div>`);
      const boxes = [
        ...inParents((at) => `style="${cases[at][1]}"`),
        ...inParents((at) => `class="c${at}"`),
      ];
      await bed.mount(`@if (s().on) { ${boxes.join('')} }`);
      await page.addStyleTag({
        content: cases.map(([, own], at) => `.c${at} { ${own} }`).join(''),
      });
      await bed.set({ on: true });
      const sizes = () =>
        page.evaluate(() => h.all().map(({ canvas }) => [canvas.clientWidth, canvas.clientHeight]));
      const expected = [...cases, ...cases].map(([, , size]) => size);
      expect(await sizes()).toEqual(expected);
      await bed.ready();
      await bed.frames(5);
      expect(await sizes()).toEqual(expected);
    });
  }
});

test.describe('a container @browsers', () => {
  for (const [where, open, close] of [
    ['its child', '', ''],
    ['further down', '<div>', '</div>'],
  ]) {
    test(`shows no scroll bars while it shrinks, with the canvas ${where}`, async ({
      bed,
      page,
    }) => {
      await bed.show(
        `<div #box id="box" style="width: 400px; height: 300px; overflow: auto">${open}${forms.directive('[container]="box"')}${close}</div>`,
      );
      const overflows = await page.evaluate(async () => {
        const box = document.getElementById('box')!;
        const seen: number[] = [];
        addEventListener('error', ({ message }) => h.log.push(message));
        // The last observer to be made is the last to run before the paint.
        new ResizeObserver(() =>
          seen.push(box.scrollWidth - box.offsetWidth + box.scrollHeight - box.offsetHeight),
        ).observe(box, { box: 'border-box' });
        for (const width of [360, 320, 280]) {
          Object.assign(box.style, { width: `${width}px`, height: `${width / 2}px` });
          await h.frames(2);
        }
        return seen;
      });
      expect([new Set(overflows), await bed.log()]).toEqual([new Set([0]), []]);
      await expect.poll(() => bed.size()).toEqual({ css: [280, 140], pixels: [560, 280] });
    });
  }
});

test.describe('in another window @browsers', () => {
  for (const kind of ['iframe', 'popup']) {
    for (const moment of ['before', 'after']) {
      test(`a canvas moved to the ${kind} ${moment} its load has its size, and runs`, async ({
        bed,
        page,
        browserName,
      }) => {
        if (kind === 'popup') needsChromium(browserName, 'open a window');
        await bed.mount(
          `<ngx-rive [src]="s().src" style="width: 320px" /><iframe width="500" height="400"></iframe>`,
        );
        if (moment === 'after') {
          await bed.set({ src: '/clock.riv' });
          await bed.ready();
        }
        await page.evaluate((isPopup) => {
          const view = isPopup ? open('', '', 'width=500,height=400')! : frames[0];
          h.root = view.document;
          view.document.body.append(document.querySelector('ngx-rive')!);
        }, kind === 'popup');
        await bed.set({ src: '/clock.riv' });
        await bed.ready();
        const size = () =>
          page.evaluate(() => [
            h.dir().canvas.clientWidth,
            h.dir().canvas.width,
            h.dir().canvas.height,
          ]);
        await expect.poll(size).toEqual([320, 640, 320]);
        await expect.poll(async () => (await bed.during(10)).seconds).toBeGreaterThan(0);
        expect(await size()).toEqual([320, 640, 320]);

        await page.evaluate(() => {
          const parent = h.dir().canvas.ownerDocument.createElement('div');
          parent.style.height = '100px';
          h.root.querySelector('body')!.append(parent);
          parent.append(h.root.querySelector('ngx-rive')!);
          h.root.querySelector<HTMLElement>('ngx-rive')!.style.width = '300px';
        });
        await expect.poll(size).toEqual([300, 600, 200]);
      });
    }
  }
});

test.describe('the pointer @browsers', () => {
  const pages = [
    ['transform: scale(0.5)', ''],
    ['transform: rotate(100deg) skewX(20deg)', ''],
    ['rotate: -30deg; scale: -1 0.5', 'transform: rotate(10deg)'],
    ['zoom: 1.5', ''],
    ['', 'border: solid; border-width: 30px 0 0 70px; padding: 20px 5px 0 40px'],
  ];
  // For each fit, where the middle of the artboard is in a box of 300 by 200, from the left.
  const middles = {
    contain: 150,
    fill: 150,
    cover: 200,
    fitHeight: 200,
    none: 100,
    scaleDown: 100,
    layout: 100,
  };

  for (const [outer, own] of pages) {
    test(`lands on the picture with every fit, under ${outer} ${own}`, async ({ bed, page }) => {
      const box = `box-sizing: content-box; width: 300px; height: 200px; ${own}`;
      // The marks share the canvas's box, so the browser says where a point of the picture is.
      const mark = (shift: number) =>
        `<i style="position: absolute; width: 2px; height: 2px; margin-top: 50px" [style.margin-left.px]="s().x + ${shift}"></i>`;
      await bed.show(
        `<div style="position: relative; margin: 100px; width: 420px; ${outer}">
          <div style="position: absolute; pointer-events: none; ${box}">${mark(-8)}${mark(6)}</div>
          <canvas ngxRive src="/lab.riv" [fit]="s().fit" alignment="topLeft" style="${box}" (riveEvent)="log($event.name)"></canvas>
        </div>`,
        { state: { x: 0 } },
      );
      for (const [fit, x] of Object.entries(middles)) {
        await bed.set({ fit, x });
        await bed.frames(3);
        const heard = [];
        for (const index of [1, 0]) {
          const at = await page.evaluate(
            (nth) => document.querySelectorAll('i')[nth].getBoundingClientRect().toJSON(),
            index,
          );
          await page.mouse.click(at.x + at.width / 2, at.y + at.height / 2);
          await bed.frames(3);
          heard.push(await page.evaluate(() => h.log.splice(0).length));
        }
        expect(heard, fit).toEqual([0, 1]);
      }
    });
  }
});

test.describe('the semantics @browsers', () => {
  test('lie on the picture at any pixel ratio, scale and padding', async ({ bed, page }) => {
    needsEditorFiles();
    const canvas = (attributes: string, style = '') =>
      `<canvas ngxRive src="/shared/semantic_warning_exp4.riv" [fit]="s().fit" shouldUseIntersectionObserver="false" [riveOptions]="{ semanticsMode: 'enabled' }" style="box-sizing: content-box; width: 1000px; height: 700px; ${style}" ${attributes}></canvas>`;
    await bed.show(
      [
        canvas('customDevicePixelRatio="1"'),
        canvas(''),
        canvas('', 'padding: 30px 0 0 50px'),
        `<div style="position: relative; transform: scale(0.5)">${canvas('')}</div>`,
      ].join(''),
    );
    // The first button's distances from the far corner, and its width, in tens of CSS pixels.
    const places = () =>
      page.evaluate(() =>
        h.all().map(({ canvas }) => {
          const button = canvas
            .nextElementSibling!.querySelector('[role=button]')
            ?.getBoundingClientRect();
          const { right, bottom, width } = canvas.getBoundingClientRect();
          const scale = width / canvas.offsetWidth;
          return (
            button &&
            [right - button.right, bottom - button.bottom, button.width].map((px) =>
              Math.round(px / scale / 10),
            )
          );
        }),
      );
    for (const fit of ['scaleDown', 'none', 'contain']) {
      await bed.set({ fit });
      await bed.frames(5);
      await expect.poll(async () => (await places())[0]?.[2]).toBeGreaterThan(0);
      await expect.poll(async () => new Set((await places()).map(String)).size, fit).toBe(1);
    }
  });
});

test.describe('a still picture', () => {
  test('comes back after its context is lost and restored @core @browsers', async ({
    bed,
    page,
  }) => {
    await bed.show(`<ngx-rive src="/red.riv" paused style="width: 200px" />`);
    await page.evaluate(() => {
      // No page can make a browser take a 2D context away, so this does what the browser would.
      const { canvas } = h.dir();
      canvas.dispatchEvent(new Event('contextlost'));
      canvas.getContext('2d')!.reset();
      canvas.dispatchEvent(new Event('contextrestored'));
    });
    await bed.expectColor('red');
  });

  test('is up to date in a printout, though it is far below the fold @browsers', async ({
    bed,
    page,
  }) => {
    const view = (loading: string) =>
      `<ngx-rive src="/lab.riv" loading="${loading}" [values]="s()" style="width: 200px" />`;
    await bed.show(`${view('eager')}${view('lazy')}<div style="height: 5000px"></div>`);
    await bed.expectColor('red', 0.25, 0.25, 1);
    await page.evaluate(() => scrollTo(0, 4000));
    await expect.poll(async () => (await bed.size(1)).pixels[0]).toBe(0);
    await bed.set({ tint: 'blue' });
    const printed = await page.evaluate(() => {
      dispatchEvent(new Event('beforeprint'));
      const pixels = h
        .all()
        .map(({ canvas }) => canvas.getContext('2d')!.getImageData(9, 9, 1, 1).data.join());
      dispatchEvent(new Event('afterprint'));
      return pixels;
    });
    expect(printed).toEqual(['0,0,255,255', '0,0,255,255']);
    await expect.poll(async () => (await bed.size(1)).pixels[0]).toBe(0);
  });

  test('of an instance that two canvases show changes on both @core', async ({ bed, page }) => {
    await bed.show('<ngx-rive src="/lab.riv" style="width: 200px" />'.repeat(2));
    await page.evaluate(async () => {
      h.dir(1).rive()!.bindViewModelInstance(h.dir(0).rive()!.viewModelInstance);
      await h.frames(20);
      h.dir(0).bind().color('tint').setValue('blue');
    });
    await bed.expectColor('blue', 0.25, 0.25, 1);
    await page.mouse.click(50, 150);
    await bed.expectColor('green', 0.25, 0.25, 0);
  });
});

test.describe('with WebGL2', () => {
  test.use({ riveBuild: 'webgl2' });
  test.beforeEach(({ browserName }) => needsChromium(browserName, 'use WebGL2 headless'));

  test('a canvas with a context of its own recovers from losing it', async ({ bed, page }) => {
    await bed.show(
      `<ngx-rive src="/lab.riv" paused useOffscreenRenderer="false" [values]="{ tint: 'blue', photo: '/cyan.png' }" style="width: 200px" />`,
    );
    await bed.expectColor('cyan', 0.75);
    await page.evaluate(async () => {
      const gl = h.dir().canvas.getContext('webgl2')!;
      const extension = gl.getExtension('WEBGL_lose_context')!;
      extension.loseContext();
      await h.frames(5);
      extension.restoreContext();
      await h.until(() => !gl.isContextLost());
    });
    await bed.expectColor('blue');
    await bed.expectColor('cyan', 0.75);
  });

  for (const first of [true, false]) {
    test(`a change of useOffscreenRenderer from ${first} warns, and fails nothing`, async ({
      bed,
      pageLog,
    }) => {
      await bed.show(
        `<ngx-rive src="/red.riv" [useOffscreenRenderer]="s().shared" style="width: 200px" />`,
        { state: { shared: first } },
      );
      await bed.set({ shared: !first });
      await bed.ready();
      await bed.expectColor('red');
      expect(pageLog.problems().join()).toContain('"useOffscreenRenderer" takes');
    });
  }
});
