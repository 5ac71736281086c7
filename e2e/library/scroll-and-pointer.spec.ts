import type { Page } from '@playwright/test';
import { framesRequested } from '../support';
import { expect, needsChromium, test } from './harness/bed';

/** Gives `#it` to the helper, or nothing if there is none. */
const follow = (page: Page, helper: 'scrollProgress' | 'pointerPosition') =>
  page.evaluate(async (name) => {
    const element = h.root.querySelector('#it') ?? undefined;
    h.set({ value: (await h.viewport())[name](element, { injector: h.app.injector }) });
  }, helper);

const expectValue = (page: Page) => expect.poll(() => page.evaluate(() => h.state().value()));
const at = (x: number, y: number) => ({ x: expect.closeTo(x), y: expect.closeTo(y) });
const gap = (pixels: number) =>
  `<div style="flex: none; width: ${pixels}px; height: ${pixels}px"></div>`;
const it = gap(100).replace('<div', '<div id="it"');

test.describe('scrollProgress @browsers', () => {
  for (const [name, style, side, sign] of [
    ['downwards', 'flex-direction: column; overflow: hidden auto', 'top', 1],
    ['upwards', 'flex-direction: column-reverse; overflow: hidden auto', 'top', -1],
    ['sideways', 'overflow: auto hidden', 'left', 1],
    ['from right to left', 'direction: rtl; overflow: auto hidden', 'left', -1],
  ] as const) {
    test(`follows a nested scroller ${name}, in a shadow tree`, async ({ bed, page }) => {
      const box = `display: flex; width: 300px; height: 300px; border: 7px solid; ${style}`;
      const content = `${gap(500)}<div style="flex: none; overflow: auto">${it}</div>${gap(500)}`;
      await bed.mount(`${gap(50)}<div id="box" style="${box}">${content}</div>${gap(2000)}`, {
        shadow: true,
      });
      await follow(page, 'scrollProgress');
      for (const [offset, progress] of [
        [300, 0.25],
        [100, 0],
        [500, 0.75],
        [700, 1],
      ]) {
        await page
          .locator('#box')
          .evaluate((box, to) => box.scrollTo(to), { [side]: offset * sign });
        await expectValue(page).toBeCloseTo(progress);
      }
    });
  }

  test('spans 0 to 1 at the ends of a page too, and follows the layout', async ({ bed, page }) => {
    await page.setViewportSize({ width: 400, height: 400 });
    await bed.mount(
      `<div [style.height.px]="s().above"></div>${it}<div [style.height.px]="s().below"></div>`,
      {
        state: { above: 0, below: 1000 },
      },
    );
    await page.addStyleTag({ content: 'html { overflow-anchor: none } body { margin: 0 }' });
    await follow(page, 'scrollProgress');
    await page.evaluate(() => scrollTo(0, 25));
    await expectValue(page).toBeCloseTo(0.25);

    await bed.set({ above: 2000, below: 0 });
    await expectValue(page).toBe(0);
    await page.evaluate(() => scrollTo(0, 9999));
    await expectValue(page).toBe(1);
  });
});

test.describe('pointerPosition', () => {
  test('is null off its element, and follows a scroll under the pointer @browsers', async ({
    bed,
    page,
  }) => {
    const child = '<div style="height: 100px" (pointermove)="$event.stopPropagation()"></div>';
    await bed.mount(`${gap(100)}<div id="it" style="width: 200px">${child}</div>${gap(2000)}`);
    await follow(page, 'pointerPosition');
    const { x, y } = (await page.locator('#it').boundingBox())!;
    await page.mouse.move(x + 50, y + 50, { steps: 3 });
    await expectValue(page).toEqual(at(0.25, 0.5));
    await page.evaluate(() => scrollTo(0, 25));
    await expectValue(page).toEqual(at(0.25, 0.75));
    await page.mouse.move(x + 300, y);
    await expectValue(page).toBeNull();
  });

  test('spans the viewport, and follows the first finger until it lifts', async ({
    bed,
    page,
    browserName,
  }) => {
    needsChromium(browserName, 'hold a finger down');
    await page.setViewportSize({ width: 400, height: 200 });
    await bed.mount('');
    await page.addStyleTag({ content: 'html { touch-action: none }' });
    await follow(page, 'pointerPosition');
    const session = await page.context().newCDPSession(page);
    const touchPoints = [
      { id: 0, x: 100, y: 150 },
      { id: 1, x: 300, y: 50 },
    ];
    await session.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints });
    await expectValue(page).toEqual(at(0.25, 0.75));
    await session.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
    await expectValue(page).toBeNull();
  });
});

test('scroll and pointer check no template, and ask for no frames at rest', async ({
  bed,
  page,
}) => {
  await bed.mount(`{{ checked() }}${it}${gap(2000)}`, { zone: true });
  await follow(page, 'scrollProgress');
  await follow(page, 'pointerPosition');
  await bed.frames(2);
  const before = await page.evaluate(() => h.checks);
  await page.evaluate(() => scrollTo(0, 20));
  await page.mouse.move(50, 50, { steps: 5 });
  await expectValue(page).not.toBeNull();
  expect(await page.evaluate(() => h.checks)).toBe(before);
  await expect.poll(() => framesRequested(page)).toBe(0);
});
