import type { Page } from '@playwright/test';
import { decodePng, expectChanged } from '../support/pixels';
import { expect, needsChromium, needsEditorFiles, test } from './harness/bed';

test.use({ deviceScaleFactor: 2, viewport: { width: 1000, height: 700 } });

/** An anchor that covers nothing, is larger than the dot that it is on, and has a point at its centre. */
const ANCHOR =
  '<p ngxRiveAnchor="Dot" style="width: 30px; height: 20px; display: grid; place-items: center"><i></i></p>';

/** How far the centre of each anchor is from that of the red pixels around it, on the screen. */
async function misses(page: Page): Promise<number[]> {
  const { data, width } = decodePng(await page.screenshot());
  const { ratio, boxes } = await page.evaluate(() => ({
    ratio: devicePixelRatio,
    boxes: [...document.querySelectorAll('p')].map((it) =>
      [it, it.firstElementChild!].map((each) => each.getBoundingClientRect().toJSON()),
    ),
  }));
  return boxes.map(([{ left, right, top, bottom }, centre]) => {
    const sum = { x: 0, y: 0, count: 0 };
    for (let y = Math.floor(top * ratio); y < bottom * ratio; y++) {
      for (let x = Math.floor(left * ratio); x < right * ratio; x++) {
        const at = (y * width + x) * 4;
        if (data[at] > 200 && data[at + 1] < 128) {
          Object.assign(sum, { x: sum.x + x + 0.5, y: sum.y + y + 0.5, count: sum.count + 1 });
        }
      }
    }
    const [x, y] = [sum.x, sum.y].map((total) => total / sum.count / ratio);
    return Math.hypot(x - centre.x, y - centre.y);
  });
}

async function expectOnDots(page: Page, labels: string[]) {
  const wrong = async () =>
    (await misses(page)).flatMap((miss, at) => (miss < 1 ? [] : `${labels[at]}: ${miss}`));
  await expect(page.locator('p:visible')).toHaveCount(labels.length);
  await expect.poll(wrong).toEqual([]);
}

test.describe('an anchor', () => {
  test('is on its part under every fit and alignment @browsers', async ({ bed, page }) => {
    const fits = [
      'contain',
      'cover',
      'fill',
      'fitWidth',
      'fitHeight',
      'none',
      'scaleDown',
      'layout',
    ];
    const alignments = [
      'topLeft',
      'topCenter',
      'topRight',
      'centerLeft',
      'center',
      'centerRight',
      'bottomLeft',
      'bottomCenter',
      'bottomRight',
    ];
    const cases = fits.flatMap((fit) =>
      alignments.map((side) => `fit="${fit}" alignment="${side}"`),
    );
    // The dot is at the middle of the artboard, where no case crops it.
    const tags = cases.map(
      (
        each,
      ) => `<ngx-rive src="/puppet.riv" ${each} paused [ngxRiveParts]="{ Dot: { x: ${each.includes('layout') ? 20 : 48}, y: 22 } }"
        style="width: 108px; height: 76px">${ANCHOR}</ngx-rive>`,
    );
    await bed.show(`<div style="display: flex; flex-wrap: wrap">${tags.join('')}</div>`);
    await expectOnDots(page, cases);
  });

  test('is on its part in any box, as time and size change @browsers @threads', async ({
    bed,
    page,
  }) => {
    const cases = [
      '',
      'style="border: 7px solid; border-left-width: 19px; padding: 5px 9px 13px 21px"',
      'style="box-sizing: content-box; width: 70%; height: auto; padding: 10% 0 0 10%"',
      'style="transform: rotate(25deg) scale(0.7, -0.9)"',
      'style="transform: perspective(300px) rotateY(35deg)"',
      'style="zoom: 1.3"',
      'dir="rtl" style="padding-right: 30px"',
      'style="writing-mode: vertical-rl"',
      '[customDevicePixelRatio]="0.7"',
      'fit="layout" layoutScaleFactor="0.8"',
      'class="framed"',
      'class="turned"',
    ];
    const tags = cases.map(
      (each) => `<div [style.width.px]="s().width" style="height: 160px">
        <ngx-rive src="/puppet.riv" [time]="s().time" ${each}>${ANCHOR}</ngx-rive></div>`,
    );
    await bed.show(`<div style="display: flex; flex-wrap: wrap">${tags.join('')}</div>`, {
      state: { time: 1.2, width: 230 },
    });
    await page.addStyleTag({
      content: `.framed canvas { border: 6px solid; padding: 4px 0 0 22px }
        .turned canvas { scale: -1 1; rotate: 10deg; translate: 5% 8px; transform-origin: 45% 40%; padding: 1px }`,
    });
    await expectOnDots(page, cases);
    await bed.set({ time: 0.5 });
    await expectOnDots(page, cases);
    await bed.set({ width: 201.5 });
    await page.evaluate(() => (document.dir = 'rtl'));
    await expectOnDots(page, cases);
  });

  test('is never a frame behind, and causes no change detection @browsers', async ({
    bed,
    page,
  }) => {
    await bed.show(
      `<div id="box" style="width: 400px"><ngx-rive src="/puppet.riv" speed="3">${ANCHOR}</ngx-rive></div>{{ checked() }}`,
      { zone: true },
    );
    await bed.frames(5);
    const { misses, places, checks } = await page.evaluate(async () => {
      const [canvas, anchor, box] = ['canvas', 'p', '#box'].map((it) =>
        document.querySelector<any>(it),
      );
      const seen = { misses: [] as number[], places: new Set<number>(), checks: h.checks };
      const compare = () => {
        const row = canvas
          .getContext('2d')
          .getImageData(0, canvas.height * 0.3, canvas.width, 1).data;
        const reds = Array.from({ length: canvas.width }, (_, x) => x).filter(
          (x) => row[x * 4 + 3] > 128,
        );
        const drawn = ((reds[0] + reds.at(-1)! + 1) / 2 / canvas.width) * canvas.clientWidth;
        const { left, width } = anchor.getBoundingClientRect();
        seen.misses.push(Math.abs(left + width / 2 - canvas.getBoundingClientRect().left - drawn));
        seen.places.add(left);
      };
      // The last observer to be made is the last to run before the paint.
      const ticker = document.body.appendChild(document.createElement('div'));
      new ResizeObserver(compare).observe(ticker);
      let checks = 0;
      for (let frame = 0; frame < 30; frame++) {
        ticker.style.width = `${frame}px`;
        if (frame === 20) checks = h.checks - seen.checks;
        if (frame >= 20) box.style.width = `${400 + (frame % 2) * 100}px`;
        await h.frames(1);
      }
      return { misses: seen.misses, places: seen.places.size, checks };
    });
    expect(places).toBeGreaterThan(15);
    expect(Math.max(...misses)).toBeLessThan(1);
    expect(checks).toBe(0);
  });

  test('can be clicked and focused, also where the pointer passes through', async ({
    bed,
    page,
  }) => {
    await bed.show(
      `<ngx-rive src="/puppet.riv" width="400" paused clickThrough>
        @for (name of ['Dot', 'Nothing', 'Hand']; track name) {
          <button [ngxRiveAnchor]="name" (click)="log(name)">{{ name }}</button>
        }
      </ngx-rive>`,
    );
    await page.keyboard.press('Tab');
    await page.keyboard.press('Tab');
    await page.keyboard.press('Enter');
    await page.getByRole('button', { name: 'Dot' }).click();
    expect(await bed.log()).toEqual(['Hand', 'Dot']);
  });

  test('brings a canvas out of the worker when it comes late', async ({ bed, page }) => {
    await bed.show(
      `<ngx-rive src="/puppet.riv" width="400" worker paused>@if (s().on) { ${ANCHOR} }</ngx-rive>`,
    );
    const thread = () => page.evaluate(() => h.dir().thread());
    expect(await thread()).toBe('worker');
    await bed.set({ on: true });
    await expectOnDots(page, ['late']);
    expect(await thread()).toBe('main');
  });

  for (const [src, name, lever] of [
    ['/shared/truck.riv', 'light_left', 'truck'],
    ['/cases/loops/car_demo.riv', 'Logo', 'Car'],
  ]) {
    test(`stays on "${name}" of ${src} when its parent is turned and scaled`, async ({
      bed,
      page,
    }) => {
      needsEditorFiles();
      await bed.show(
        `<ngx-rive src="${src}" width="400" time="0.5" [ngxRiveParts]="s().parts">${ANCHOR.replace('Dot', name)}</ngx-rive>`,
      );
      const turned = { [lever]: { rotation: 0.3, scaleX: 0.9 } };
      const draw = async (parts: object) => {
        const before = await bed.picture();
        await bed.set({ parts });
        return expectChanged(bed.canvas(), before);
      };
      await expect(page.locator('p')).toBeVisible();
      const whole = await draw(turned);
      const { x, y } = await page
        .locator('i')
        .evaluate((it) => it.getBoundingClientRect().toJSON());
      // Shrinking the part to nothing shows which pixels are its own.
      const without = await draw({ ...turned, [name]: { scaleX: 0, scaleY: 0 } });
      const box = (await bed.canvas().boundingBox())!;
      const changed: number[] = [];
      whole.data.forEach(
        (value, at) => Math.abs(value - without.data[at]) > 20 && changed.push(at >> 2),
      );
      const middle = (places: number[]) => (Math.min(...places) + Math.max(...places)) / 4;
      expect(middle(changed.map((pixel) => pixel % whole.width))).toBeCloseTo(x - box.x, -0.6);
      expect(middle(changed.map((pixel) => pixel / whole.width))).toBeCloseTo(y - box.y, -0.6);
    });
  }

  test('leaks nothing in an hour of frames', async ({ bed, page, browserName }) => {
    needsChromium(browserName, 'draw so many frames in a moment');
    await bed.show(
      `<ngx-rive src="/puppet.riv" width="40" paused [ngxRiveParts]="{ Dot: { x: 1 } }">
        @for (each of [].constructor(60); track $index) { ${ANCHOR} }
      </ngx-rive>`,
    );
    const growth = await page.evaluate(async () => {
      const play = async (frames: number) => {
        while (frames--) await h.dir().advance(1 / 60);
        return h.wasmInUse();
      };
      const before = await play(10);
      // With 60 anchors, a minute's frames read as many positions as one anchor does in an hour.
      return (await play(3600)) - before;
    });
    expect(growth).toBeLessThan(2000);
  });
});
