import { colorAt, colorShare } from '../support';
import { colorName, expect, needsChromium, needsEditorFiles, test } from './harness/bed';

const forms = {
  component: (attributes = '') => `<ngx-rive src="/red.riv" ${attributes} />`,
  directive: (attributes = '') => `<canvas ngxRive src="/red.riv" ${attributes}></canvas>`,
};
const heading = '<h2 style="margin: 0; height: 40px; width: 100px; flex: none">Title</h2>';

// The artboard is 200 by 100.
const layouts: [name: string, parent: string, own: string, size: number[], before?: string][] = [
  ['only a width', '', 'style="width: 300px"', [300, 150]],
  ['no size at all', 'width: 500px', '', [500, 250]],
  ['a parent with a size', 'width: 300px; height: 300px', '', [300, 300]],
  ['a parent that shrinks to fit', 'display: inline-block', '', [200, 100]],
  ['a flex row', 'display: flex; width: 500px', '', [400, 200], heading],
  [
    'a flex column',
    'display: flex; flex-direction: column; width: 300px; height: 240px',
    '',
    [300, 200],
    heading,
  ],
  [
    'a centring flex box',
    'display: flex; align-items: center; justify-content: center; width: 300px',
    '',
    [300, 150],
  ],
  [
    'a grid',
    'display: grid; grid-template-columns: 100px 1fr; width: 500px',
    '',
    [400, 200],
    heading,
  ],
  ['a heading in a parent with no height', 'width: 400px', '', [400, 200], heading],
  ["the app's own ratio", 'width: 300px', 'style="aspect-ratio: 1"', [300, 300]],
  ['a maximum height', 'width: 400px', 'style="max-height: 50px"', [400, 50]],
  [
    'fitCanvasToArtboardHeight',
    'width: 400px',
    'fitCanvasToArtboardHeight style="height: 33px"',
    [400, 200],
  ],
];

test.describe('size', () => {
  test.use({ deviceScaleFactor: 2 });

  for (const [form, markup] of Object.entries(forms)) {
    test(`the ${form} is visible, settles and never grows, in any layout @core @browsers`, async ({
      bed,
    }) => {
      await bed.show(
        layouts
          .map(
            ([, parent, own, , before = '']) =>
              `<div style="${parent}">${before}${markup(own)}</div>`,
          )
          .join(''),
      );
      for (const [index, [name, , , css]] of layouts.entries()) {
        await bed.canvas(index).scrollIntoViewIfNeeded();
        await expect
          .poll(() => bed.size(index), name)
          .toEqual({ css, pixels: css.map((side) => side * 2) });
        await bed.expectColor('red', 0.5, 0.5, index);
      }
      await bed.frames(20);
      for (const [index, [name, , , css]] of layouts.entries()) {
        expect((await bed.size(index)).css, name).toEqual(css);
      }
    });
  }

  test('any rule of the app wins over ours, even in a layer @browsers', async ({ bed, page }) => {
    await bed.mount(`@if (s().on) { ${forms.component()} }`);
    await page.addStyleTag({
      content: '@layer utilities { :where(ngx-rive) { width: 120px; height: 90px } }',
    });
    await bed.set({ on: true });
    await bed.ready();
    expect((await bed.size()).css).toEqual([120, 90]);
  });

  test('a container is filled, and one with no height does not push the canvas on @browsers', async ({
    bed,
  }) => {
    await bed.show(
      `
      <div #fixed [style.width.px]="s().width" style="height: 120px"><span><canvas ngxRive src="/red.riv" [container]="fixed"></canvas></span></div>
      <div #open [style.width.px]="s().width">${heading}<canvas ngxRive src="/red.riv" [container]="open"></canvas></div>`,
      { state: { width: 300 } },
    );
    for (const width of [300, 200]) {
      await bed.set({ width });
      await expect
        .poll(async () => [(await bed.size(0)).pixels, (await bed.size(1)).pixels])
        .toEqual([
          [width * 2, 240],
          [width * 2, width],
        ]);
      await bed.frames(10);
      expect((await bed.size(1)).css).toEqual([width, width / 2]);
    }
  });

  test('width and height attributes are left alone when asked', async ({ bed }) => {
    await bed.show(
      `<div [hidden]="s().hidden">${forms.directive('width="80" height="40" shouldResizeCanvasToContainer="false"')}</div>`,
      { state: { hidden: true } },
    );
    await bed.set({ hidden: false });
    await bed.frames(5);
    expect(await bed.size()).toEqual({ css: [80, 40], pixels: [80, 40] });
    await bed.expectColor('red');
  });

  for (const [ratio, attribute] of [
    [2, ''],
    [1.5, 'customDevicePixelRatio="1.5"'],
  ] as const) {
    const sharp = { css: [200, 100], pixels: [200 * ratio, 100 * ratio] };

    test(`made under display: none, it is sharp at ratio ${ratio} once shown @core @browsers`, async ({
      bed,
    }) => {
      await bed.show(
        `<div [hidden]="s().hidden" style="width: 200px">${forms.component(`paused ${attribute}`)}</div>`,
        { state: { hidden: true } },
      );
      for (const hidden of [false, true, false]) {
        await bed.set({ hidden });
        await bed.frames(3);
      }
      await expect.poll(() => bed.size()).toEqual(sharp);
      expect(colorShare(await bed.picture(), [255, 0, 0])).toBe(1);
    });

    test(`in a dialog that scales in, it is sharp at ratio ${ratio} @browsers`, async ({
      bed,
      page,
    }) => {
      await bed.show(
        `<dialog style="width: 200px; transform: scale(0.3)">${forms.component(attribute)}</dialog>`,
      );
      await page.locator('dialog').evaluate((dialog: HTMLDialogElement) => dialog.showModal());
      await expect.poll(() => bed.size()).toEqual(sharp);
      await page.locator('dialog').evaluate((dialog) => (dialog.style.transform = 'none'));
      await bed.frames(3);
      expect([await bed.size(), await bed.color()]).toEqual([sharp, 'red']);
    });
  }

  test('paused, it follows the pixel ratio and is never blank', async ({
    bed,
    page,
    browserName,
  }) => {
    needsChromium(browserName, 'change the pixel ratio');
    await bed.show(
      `<div style="width: 200px">${forms.component('paused')}${forms.component('paused customDevicePixelRatio="1.5"')}</div>`,
    );
    await page.evaluate(async () => {
      const watch = () => {
        h.all().forEach(
          ({ canvas }) =>
            canvas.getContext('2d')!.getImageData(5, 5, 1, 1).data[3] || h.log.push('blank'),
        );
        requestAnimationFrame(watch);
      };
      watch();
    });
    const session = await page.context().newCDPSession(page);
    for (const [step, deviceScaleFactor] of [1, 2, 3, 1, 4].entries()) {
      // Chromium reports an emulated ratio to media queries only along with a new size.
      await session.send('Emulation.setDeviceMetricsOverride', {
        width: 800 + step,
        height: 600,
        deviceScaleFactor,
        mobile: false,
      });
      await expect
        .poll(async () => (await bed.size()).pixels[0])
        .toBe(200 * Math.min(deviceScaleFactor, 3));
      expect((await bed.size(1)).pixels[0]).toBe(300);
    }
    expect(await bed.log()).toEqual([]);
  });

  test("past the browser's size limit, it lowers its pixel ratio @browsers", async ({ bed }) => {
    await bed.show(forms.component('fit="fill" style="width: 40000px; height: 100px"'));
    expect((await bed.size()).pixels).toEqual([16384, 41]);
    const pixel = await bed
      .canvas()
      .evaluate((it: HTMLCanvasElement) => [
        ...it.getContext('2d')!.getImageData(16000, 20, 1, 1).data,
      ]);
    expect(colorName(pixel)).toBe('red');
  });

  test('fit "none" draws at the CSS size on a dense screen @core @browsers', async ({ bed }) => {
    await bed.show(
      forms.component('fit="none" alignment="topLeft" style="width: 400px; height: 200px"'),
    );
    const picture = await bed.picture();
    expect(colorShare(picture, [255, 0, 0])).toBeCloseTo(0.25, 2);
    expect(colorName(colorAt(picture, 0.45, 0.45))).toBe('red');
  });

  for (const shadow of [false, true]) {
    test(`a click hits its target after a change of fit or size${shadow ? ', in shadow DOM' : ''} @core @browsers`, async ({
      bed,
      page,
    }) => {
      await bed.show(
        `<div [style.width.px]="s().width" style="height: 300px"><ngx-rive src="/lab.riv" [fit]="s().fit" [alignment]="s().alignment" (riveEvent)="log($event.name)" /></div>`,
        { shadow, state: { width: 300 } },
      );
      for (const [state, miss, hit] of [
        [{ fit: 'contain' }, [20, 20], [20, 150]],
        [{ fit: 'fill' }, [170, 20], [20, 20]],
        [{ width: 600 }, [320, 20], [280, 20]],
        [{ fit: 'none', alignment: 'bottomRight' }, [390, 210], [410, 210]],
      ] as const) {
        await bed.set(state);
        await bed.frames(4);
        await page.evaluate(() => (h.log.length = 0));
        await page.mouse.click(miss[0], miss[1]);
        await page.mouse.click(hit[0], hit[1]);
        await expect.poll(() => bed.log()).toEqual(['pressed']);
        await bed.expectColor('green', hit[0] / (await bed.size()).css[0], hit[1] / 300);
      }
    });
  }

  test('a click on a star of rating.riv still hits that star, in shadow DOM', async ({
    bed,
    page,
  }) => {
    needsEditorFiles();
    await bed.show(
      `<div [style.width.px]="s().width" style="height: 400px"><ngx-rive src="/shared/rating.riv" [fit]="s().fit" [alignment]="s().alignment" /></div>`,
      { shadow: true, state: { width: 400 } },
    );
    const { maxX, maxY } = await page.evaluate(() => h.dir().rive()!.bounds);
    const rating = () =>
      page.evaluate(() => h.dir().stateMachineInput('State Machine 1', 'rating')()!.value);
    const clickStar = async (
      star: number,
      width: number,
      height: number,
      left: number,
      top: number,
    ) => {
      await bed.frames(4);
      await page.mouse.click(left + width * (0.5 + (star - 3) * 0.14), top + height / 2);
      await expect.poll(rating).toBe(star);
    };
    const height = (400 * maxY) / maxX;
    await clickStar(2, 400, height, 0, (400 - height) / 2);
    await bed.set({ fit: 'fill', width: 900 });
    await clickStar(5, 900, 400, 0, 0);
    await bed.set({ fit: 'fitHeight', alignment: 'centerLeft' });
    await clickStar(1, (400 * maxX) / maxY, 400, 0, 0);
  });
});
