import type { Page } from '@playwright/test';
import { sharedFile } from '../../projects/ngx-rive/test-support/shared-files';
import { changedShare } from '../support';
import { expect, needsChromium, needsEditorFiles, test } from './harness/bed';

const statuses = (page: Page) => () =>
  page.evaluate(() => h.all().map((each) => each.error()?.code ?? each.status()));

const serve = (page: Page, path: string, changes: Record<number, number>) =>
  page.route('**/spoilt.riv', (route) =>
    route.fulfill({ body: Buffer.from(sharedFile(path, changes)) }),
  );

test.describe('with less motion', () => {
  test.beforeEach(async ({ page, browserName }) => {
    needsChromium(browserName, 'ask for less motion');
    await page.emulateMedia({ reducedMotion: 'reduce' });
  });

  test('the still is where the file comes to rest, also after a click @threads', async ({
    bed,
    page,
  }) => {
    await bed.show('<ngx-rive src="/door.riv" width="200" reducedMotion="pause" />');
    await bed.expectColor('red');
    await page.mouse.click(50, 50);
    await bed.expectColor('green');
    expect((await bed.during(10)).frames).toBe(0);
  });

  test('nutriscore.riv shows the grade that it would play to @threads', async ({ bed, page }) => {
    needsEditorFiles();
    const view = (attribute: string) =>
      `<ngx-rive src="/cases/nutriscore.riv" width="200" [inputs]="s()" ${attribute} />`;
    await bed.show(view('reducedMotion="pause"') + view('paused'), { state: { value: 3 } });
    const pictures = [];
    for (const value of [3, 1]) {
      await bed.set({ value });
      await page.evaluate(() => h.dir(1).advance(10));
      await expect
        .poll(async () => changedShare(await bed.picture(0), await bed.picture(1)))
        .toBe(0);
      pictures.push(await bed.picture(0));
    }
    expect(changedShare(pictures[0], pictures[1])).toBeGreaterThan(0.05);
  });
});

test.describe('a spoilt file', () => {
  test.beforeEach(needsEditorFiles);

  test('that crashes the runtime fails alone @threads @core @browsers', async ({ bed, page }) => {
    await serve(page, 'riv/switch_event_example.riv', { 2133: 126 });
    await bed.show(
      `<ngx-rive src="/clock.riv" width="200" /><ngx-rive src="/frame.riv" width="100" [assets]="{ picture: '/cyan.png' }" />
       <ngx-rive [src]="s().src" width="200" />`,
    );
    await page.evaluate(() => h.dir().bind().color('tint').setValue('yellow'));
    await bed.set({ src: '/spoilt.riv' });
    await expect.poll(statuses(page)).toEqual(['success', 'success', 'damaged-file']);
    await bed.expectColor('yellow');
    await bed.expectColor('cyan', 0.5, 0.5, 1);
    await expect.poll(async () => (await bed.during(5)).seconds).toBeGreaterThan(0);
    await bed.set({ src: '/blue.riv' });
    await bed.expectColor('blue', 0.5, 0.5, 2);
  });

  test('that hangs a worker is not tried on the main thread', async ({ bed, page }) => {
    await serve(page, 'riv/runtime_nested_inputs.riv', { 303: 32 });
    await bed.mount('<ngx-rive src="/spoilt.riv" worker width="200" />');
    await expect.poll(statuses(page)).toEqual(['renderer']);
    expect(await page.evaluate(() => [h.dir().thread(), h.dir().error()!.message])).toEqual([
      'worker',
      expect.stringMatching(/spoilt.riv has stopped: the worker has not answered/),
    ]);
  });
});

test.describe('the focus @browsers', () => {
  test.beforeEach(needsEditorFiles);
  const tabStop = (page: Page) => () =>
    page.evaluate(() => h.dir().canvas.getAttribute('tabindex'));

  test('stops at a canvas only while its file takes it', async ({ bed, page }) => {
    await bed.show(
      '<ngx-rive [src]="s().src" [shouldDisableRiveListeners]="s().off" width="200" />',
      {
        state: { src: '/cases/text_input.riv' },
      },
    );
    await bed.canvas().focus();
    await page.evaluate(() => h.dir().reset());
    await bed.ready();
    await expect(bed.canvas()).toBeFocused();
    for (const [changes, expected] of [
      [{ off: true }, null],
      [{ off: false }, '0'],
      [{ src: '/shared/truck.riv' }, null],
    ] as const) {
      await bed.set(changes);
      await bed.ready();
      await expect.poll(tabStop(page)).toBe(expected);
    }
  });

  test('passes a canvas that is hidden from screen readers', async ({ bed, page }) => {
    const view = (attributes: string) =>
      `<ngx-rive src="/cases/focus_test.riv" width="200" ${attributes} />`;
    await bed.show(
      view('role="presentation"') + view('aria-hidden="true"') + view('ariaLabel="Form"'),
    );
    await page.keyboard.press('Tab');
    await expect(bed.canvas(2)).toBeFocused();
  });

  test('goes by a click to a canvas that has left the worker, which has its name', async ({
    bed,
    page,
  }) => {
    await bed.show(
      '<ngx-rive worker [src]="s().src" ariaLabel="Form" width="200" height="200" />',
      {
        state: { src: '/red.riv' },
      },
    );
    await bed.set({ src: '/cases/focus_test.riv' });
    const standIn = page.locator('[data-rive-stand-in][tabindex]');
    await expect(standIn).toHaveAccessibleName('Form');
    await page.mouse.click(100, 100);
    await expect(standIn).toBeFocused();
  });
});
