import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { files } from '../../projects/ngx-rive/test-support/fixtures';
import { colorAt, screenPicture } from '../support';
import { expect, hold, needsChromium, needsEditorFiles, test } from './harness/bed';

const button = (attributes = '') =>
  `<ngx-rive src="/button.riv" loading="interaction" width="200" style="margin: 100px"
    (riveTrigger)="log($event)" ${attributes} />`;

const status = (page: Page) => page.evaluate(() => h.dir().status());

const flags = (page: Page) => () =>
  page.evaluate(() => ['pressed', 'hovered'].map((it) => h.dir().bind().boolean(it).value()));

test('fetches nothing until the pointer comes, and the click that woke it reaches the file @threads @browsers', async ({
  bed,
  page,
}) => {
  const release = await hold(page, '**/button.riv');
  await bed.show(
    `<div style="height: 300px; overflow: auto">${button('(mousedown)="log(\'page\')"')}<p style="height: 900px"></p></div>`,
  );
  const requests: string[] = [];
  page.on('request', (request) => requests.push(request.url()));
  await page.mouse.click(20, 20);
  await bed.frames(5);
  expect([await status(page), requests]).toEqual(['idle', []]);
  const scripts = await page.evaluate(() => performance.getEntriesByType('resource'));
  expect(scripts.filter(({ name }) => /wasm|\.riv|dom-|engine-/.test(name))).toEqual([]);

  await page.mouse.dblclick(150, 110);
  await page.mouse.move(20, 20);
  await page.locator('div').evaluate((it) => (it.scrollTop = 95));
  release();
  await expect.poll(bed.log).toContain('clicked');
  await expect.poll(flags(page)).toEqual([false, false]);
  expect(await bed.log()).toEqual(['page', 'page', 'clicked']);
});

test('a press that is held until the file has come is one click @threads', async ({
  bed,
  page,
}) => {
  const release = await hold(page, '**/button.riv');
  await bed.show(button());
  await page.mouse.move(150, 150);
  await page.mouse.down();
  release();
  await expect.poll(flags(page)).toEqual([true, true]);
  await page.mouse.up();
  await expect.poll(flags(page)).toEqual([false, true]);
  await expect.poll(bed.log).toEqual(['clicked']);
});

test('a press that ends elsewhere is none', async ({ bed, page }) => {
  const release = await hold(page, '**/button.riv');
  await bed.show(button());
  await page.mouse.move(150, 150);
  await page.mouse.down();
  await page.mouse.move(20, 20);
  await page.mouse.up();
  release();
  await bed.ready();
  await bed.frames(5);
  expect([await flags(page)(), await bed.log()]).toEqual([[false, false], []]);
});

for (const attributes of ['pointerSource="section"', 'clickThrough']) {
  test(`wakes for the element around it, with ${attributes}`, async ({ bed, page }) => {
    await bed.show(`<section>${button(attributes)}</section>`);
    expect(await status(page)).toBe('idle');
    await page.mouse.move(20, 20);
    await expect.poll(() => status(page)).toBe('success');
  });
}

test.describe('by touch', () => {
  test.use({ hasTouch: true });

  test('the tap that woke it reaches the file @threads', async ({ bed, page, browserName }) => {
    needsChromium(browserName, 'touch the screen');
    const release = await hold(page, '**/button.riv');
    await bed.show(button('(click)="log(\'page\')"'));
    await page.touchscreen.tap(150, 150);
    await expect.poll(bed.log).toEqual(['page']);
    release();
    await expect.poll(bed.log).toEqual(['page', 'clicked']);
    await expect.poll(flags(page)).toEqual([false, false]);
  });
});

test('the keyboard wakes it, and it keeps the focus until that moves on @browsers', async ({
  bed,
  page,
}) => {
  await bed.show(`<button>Before</button>${button()}<button>After</button>`);
  await page.getByText('Before').focus();
  await page.keyboard.press('Tab');
  await expect.poll(() => status(page)).toBe('success');
  await expect(bed.canvas()).toBeFocused();
  await page.keyboard.press('Tab');
  await expect(page.getByText('After')).toBeFocused();
  await expect(bed.canvas()).not.toHaveAttribute('tabindex');
});

test('in a button it is no Tab stop, and wakes with the button', async ({ bed, page }) => {
  await bed.show(`<button>${button('pointerSource="button"')}</button>`);
  await expect(bed.canvas()).not.toHaveAttribute('tabindex');
  await page.keyboard.press('Tab');
  await expect.poll(() => status(page)).toBe('success');
});

test('a form control stays a Tab stop, and has the key that was pressed while it loaded', async ({
  bed,
  page,
}) => {
  await bed.show(
    `<ngx-rive src="/lab.riv" loading="interaction" ngxRiveControl="on" [(ngModel)]="s().on" />`,
    { state: { on: false } },
  );
  const release = await hold(page, '**/lab.riv');
  await page.keyboard.press('Tab');
  await page.keyboard.press('Space');
  release();
  await expect.poll(() => page.evaluate(() => h.dir().bind().boolean('on').value())).toBe(true);
  await bed.canvas().blur();
  await expect(bed.canvas()).toHaveAttribute('tabindex', '0');
});

test('a file that takes the focus has it, once the keyboard has woken it', async ({
  bed,
  page,
}) => {
  needsEditorFiles();
  await bed.show(`<ngx-rive src="/cases/focus_test.riv" loading="interaction" width="200" />`);
  await page.keyboard.press('Tab');
  const hasFocus = () => (h.dir().rive() as any)?.focusStateMachine.instance.focusState().hasFocus;
  await expect.poll(() => page.evaluate(hasFocus)).toBe(true);
  await expect(bed.canvas()).toHaveAttribute('tabindex', '0');
});

test.describe('a loop as the poster @browsers', () => {
  const loop = { intro: 0, period: 10, still: 5 };
  const poster = { path: 'clock.svg', hash: '1', loop };
  const artboards = [{ name: 'Clock', width: 200, height: 100, poster }];
  const manifest = { version: 1, files: [{ path: 'clock.riv', hash: '2', artboards }] } as const;
  const clock = `<ngx-rive src="clock.riv" poster="auto" loading="interaction" width="200"
    style="margin: 100px" [paused]="s().paused" />`;
  let svg: Buffer;

  test.beforeAll(() => {
    const [file, out] = ['clock.riv', 'clock.svg'].map((name) => test.info().outputPath(name));
    mkdirSync(test.info().outputPath(), { recursive: true });
    writeFileSync(file, files['/clock.riv']);
    const command = ['dist/ngx-rive/cli/main.mjs', 'loop', file, '--time', '5', '--out', out];
    execFileSync(process.execPath, command);
    svg = readFileSync(out);
  });

  test.beforeEach(async ({ page }) => {
    const body = Buffer.from(files['/clock.riv']);
    await page.route('**/clock.riv*', (route) => route.fulfill({ body }));
    await page.route('**/clock.svg*', (route) =>
      route.fulfill({ body: svg, contentType: 'image/svg+xml' }),
    );
  });

  /** The seconds that the clock's bar shows on the screen. */
  async function shown(page: Page): Promise<number> {
    const picture = await screenPicture(page.locator('ngx-rive'));
    const columns = Array.from({ length: 200 }, (_, x) => colorAt(picture, (x + 0.5) / 200, 0.75));
    return columns.findIndex(([red]) => red < 128) / 18;
  }

  test('moves, and the canvas does not go back to the start @threads', async ({ bed, page }) => {
    await bed.show(clock, { manifest });
    await expect.poll(() => shown(page)).toBeGreaterThan(1);
    const [since, before] = [Date.now(), await shown(page)];
    await page.mouse.move(150, 150);
    await expect(bed.canvas()).toHaveAttribute('data-rive-drawn');
    const after = await shown(page);
    // However slow the machine is, the bar has gone on by no more than the time that has passed.
    const gone = ((after - before + 10.5) % 10) - 0.5;
    expect(gone).toBeLessThan((Date.now() - since) / 1000 + 1);
  });

  test('stands still for a visitor who asks for less motion', async ({
    bed,
    page,
    browserName,
  }) => {
    needsChromium(browserName, 'ask for less motion');
    await page.emulateMedia({ reducedMotion: 'reduce' });
    await bed.show(clock, { manifest });
    await expect.poll(() => shown(page)).toBeCloseTo(5, 0);
    const still = await shown(page);
    await bed.frames(20);
    expect(await shown(page)).toBe(still);
  });

  test('stands still while the tag is paused, and so does the canvas', async ({ bed, page }) => {
    await bed.show(clock, { manifest, state: { paused: true } });
    await expect.poll(() => shown(page)).toBeCloseTo(5, 0);
    const still = await shown(page);
    await bed.frames(20);
    expect(await shown(page)).toBe(still);

    await bed.set({ paused: false });
    await expect.poll(() => shown(page)).not.toBe(still);
    await bed.set({ paused: true });
    await expect.poll(() => shown(page)).toBe(still);

    await page.mouse.move(150, 150);
    await expect(bed.canvas()).toHaveAttribute('data-rive-drawn');
    expect(await shown(page)).toBe(still);
  });
});
