import type { Page } from '@playwright/test';
import { expect, needsChromium, test } from './harness/bed';

const button = (attributes = '') =>
  `<ngx-rive src="/button.riv" width="200" (riveTrigger)="log($event)" ${attributes} />`;

const isSet = (page: Page, name: string) => () =>
  page.evaluate((path) => h.dir().bind().boolean(path).value(), name);

/** Gives a function that tells the browser which fingers are down, each as `[x, y, id]`. */
async function fingersOn(page: Page) {
  const session = await page.context().newCDPSession(page);
  return (type: 'touchStart' | 'touchMove' | 'touchEnd', ...fingers: number[][]) =>
    session.send('Input.dispatchTouchEvent', {
      type,
      touchPoints: fingers.map(([x, y, id = 0]) => ({ x, y, id })),
    });
}

test.describe('a finger', () => {
  test.use({ hasTouch: true });
  test.beforeEach(({ browserName }) => needsChromium(browserName, 'touch the screen'));

  for (const attributes of ['', 'clickThrough']) {
    test(`that scrolls the page ends its press with no click ${attributes || '@threads'}`, async ({
      bed,
      page,
    }) => {
      await bed.show(
        `<div style="height: 300px"></div>${button(attributes)}<div style="height: 3000px"></div>`,
      );
      const touch = await fingersOn(page);
      await touch('touchStart', [50, 350]);
      await expect.poll(isSet(page, 'pressed')).toBe(true);
      for (let y = 340; y >= 200; y -= 10) await touch('touchMove', [50, y]);
      await touch('touchEnd');
      await expect.poll(isSet(page, 'pressed')).toBe(false);
      await bed.frames(5);
      expect([await page.evaluate(() => scrollY > 50), await bed.log()]).toEqual([true, []]);
    });
  }

  test('clicks once though its tap changes the fit @threads', async ({ bed, page }) => {
    await bed.show(
      `<ngx-rive src="/button.riv" width="200" [fit]="s().fit" (riveTrigger)="log($event); h.set({ fit: 'cover' })" (click)="log('page')" />`,
    );
    await page.touchscreen.tap(50, 50);
    await expect.poll(bed.log).toEqual(expect.arrayContaining(['clicked', 'page']));
    await bed.frames(10);
    expect((await bed.log()).sort()).toEqual(['clicked', 'page']);
  });

  test('with clickThrough, lets go though another touches the page meanwhile', async ({
    bed,
    page,
  }) => {
    await bed.show(
      `<div style="height: 400px" (touchend)="log('page')">${button('clickThrough')}</div>`,
    );
    const touch = await fingersOn(page);
    await touch('touchStart', [50, 50]);
    await expect.poll(isSet(page, 'pressed')).toBe(true);
    await touch('touchStart', [50, 50], [150, 300, 1]);
    await touch('touchEnd');
    await expect.poll(isSet(page, 'pressed')).toBe(false);
    expect(await bed.log()).toContain('page');
  });
});

test('a hover ends when the listeners are turned off @threads @browsers', async ({ bed, page }) => {
  await bed.show(button('[shouldDisableRiveListeners]="s().off"'));
  await page.mouse.move(50, 50);
  await expect.poll(isSet(page, 'hovered')).toBe(true);
  await bed.set({ off: true });
  await expect.poll(isSet(page, 'hovered')).toBe(false);
});

test('clickThrough lets the pointer through before any of its code has come @browsers', async ({
  bed,
  page,
}) => {
  await page.route('**/scripts/*ngx-rive-{dom,engine}*', () => undefined);
  await bed.mount(button('clickThrough'));
  expect(await page.evaluate(() => document.elementFromPoint(50, 50)!.closest('ngx-rive'))).toBe(
    null,
  );
});
