import type { Locator, Page } from '@playwright/test';
import { files } from '../../projects/ngx-rive/test-support/fixtures';
import { sharedFiles } from '../../projects/ngx-rive/test-support/shared-files';
import { canvasPicture, colorAt } from '../support/pixels';
import { expect, inBrowser } from './browser';
import type { App } from './create-app';

const RED = [255, 0, 0, 255];
const GREEN = [0, 255, 0, 255];
const BLUE = [0, 0, 255, 255];

/** Does each job of docs/recipes.md, in an app with Angular Material that is rendered on the server. */
export function checkMaterial(app: App): Promise<void> {
  return inBrowser(app, async (page, problems) => {
    const jobs = [useCard, useIcons, useRows, useTwins, usePrivateFile];
    for (const job of sharedFiles.length ? [...jobs, useEditorIcons] : jobs) {
      await job(page);
      expect(problems).toEqual([]);
    }
  });
}

async function open(page: Page, name: string): Promise<void> {
  const response = await page.goto(`material/${name}`);
  // The rows are the exception: the server has no viewport to fill.
  if (name !== 'rows')
    expect(await response?.text()).toMatch(/<ngx-rive[^>]* (width|height)="\d+"/);
}

const expectColor = (view: Locator, color: number[], x = 0.1) =>
  expect
    .poll(async () => [...colorAt(await canvasPicture(view.locator('canvas')), x, 0.1)])
    .toEqual(color);

async function useCard(page: Page) {
  await open(page, 'card');
  const button = (name: string) => page.getByRole('button', { name });
  for (const heard of ['ring;touched;', 'ring;touched;ring;touched;']) {
    await expect(page.locator('#state')).toHaveText('success 0');
    await button('Ring').click();
    await expect(page.locator('#state')).toHaveText('success 42');
    await page.locator('#lamp').click();
    await expect(page.locator('#heard')).toHaveText(heard);
    await button('Toggle').click();
    await expect(page.locator('#lamp')).toBeHidden();
    await button('Toggle').click();
  }

  await expect(page.locator('#folded')).toHaveText('idle');
  await button('More').click();
  await expect(page.locator('#folded')).toHaveText('success');
}

async function useIcons(page: Page) {
  const [text, round] = [page.locator('#text'), page.locator('#round')];
  const scripts = (url: URL) => url.pathname.endsWith('.js');
  await page.route(scripts, (route) => route.fulfill({ contentType: 'text/javascript' }));
  await open(page, 'icon');
  expect(await text.locator('canvas').boundingBox()).toMatchObject({ width: 20, height: 20 });
  await page.unroute(scripts);

  await open(page, 'icon');
  const colors = new Set<string>();
  for (const colorScheme of ['light', 'dark', 'light'] as const) {
    await page.emulateMedia({ colorScheme });
    const color = await text.evaluate((button) => getComputedStyle(button).color);
    colors.add(color);
    await expectColor(text, [...color.match(/\d+/g)!.map(Number), 255]);
  }
  expect(colors.size).toBe(2);

  await expectColor(round, RED);
  await expectCentred(round, { width: 24, height: 12 });
  await round.hover();
  await expectColor(round, GREEN);
  await round.click();
  await expectColor(round, BLUE);

  // Material's touch target lies over the canvas.
  const listening = page.locator('#listening');
  await expectColor(listening, RED);
  await listening.click();
  await expectColor(listening, GREEN);
}

async function expectCentred(button: Locator, size: { width: number; height: number }) {
  const outer = (await button.boundingBox())!;
  const inner = (await button.locator('canvas').boundingBox())!;
  expect(inner).toMatchObject(size);
  const offset = inner.y + inner.height / 2 - (outer.y + outer.height / 2);
  expect(Math.abs(offset)).toBeLessThanOrEqual(1);
}

async function useEditorIcons(page: Page) {
  await open(page, 'avatars');
  const [profile, night] = ['Profile', 'Night'].map((name) => page.getByRole('button', { name }));
  await expect(page.locator('output')).toContainText('idle');
  await expectCentred(profile, { width: 24, height: 24 });
  await expectCentred(night, { width: 36, height: 30 });
  await profile.hover();
  await expect(page.locator('output')).toContainText('happy');
  await night.click();
  await expect(page.locator('output')).toContainText(/to (Night|Day)/);
}

async function useRows(page: Page) {
  // A string, since the tool that runs this file would put helpers of its own into a function.
  await page.addInitScript(`{
    const { instantiate } = WebAssembly;
    WebAssembly.instantiate = async (...given) => {
      const result = await instantiate(...given);
      const all = Object.values((result.instance ?? result).exports);
      window.wasmMemory = all.find((each) => each instanceof WebAssembly.Memory);
      return result;
    };
  }`);
  await open(page, 'rows');
  const clicked = page.locator('.row').nth(1).locator('ngx-rive').nth(1);
  await expectColor(clicked, RED);
  await clicked.click();
  await expectColor(clicked, GREEN);

  const browser = await page.context().newCDPSession(page);
  const heaps = [];
  for (const step of [10, -10, 10, -10]) {
    expect(await page.evaluate(`(${SCROLL_THROUGH})(${step})`)).toEqual({ rows: 1000, wrong: [] });
    // What a finalizer lets go of is collected only in the next round.
    for (let round = 0; round < 3; round++) {
      await browser.send('HeapProfiler.collectGarbage');
      await page.evaluate('new Promise(requestAnimationFrame)');
    }
    const { usedSize } = await browser.send('Runtime.getHeapUsage');
    heaps.push({ script: usedSize, wasm: await page.evaluate('wasmMemory.buffer.byteLength') });
  }
  expect(heaps[3].wasm).toBe(heaps[0].wasm);
  // Between these two, 4,000 instances come and go. In the first pass, code is still being compiled.
  expect(heaps[3].script - heaps[1].script).toBeLessThan(1_000_000);
}

/** Scrolls to the other end, and looks at each row on each frame. A canvas may be blank, but not wrong. */
const SCROLL_THROUGH = `async (rowsAStep) => {
  const viewport = document.querySelector('cdk-virtual-scroll-viewport');
  const probe = new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true });
  const [seen, wrong] = [new Set(), []];
  const isAllDrawn = () => [...viewport.querySelectorAll('.row')].map((row) => {
    const id = Number(row.textContent);
    const right = [row.dataset.tint ?? 'rgb(255, 0, 0)', 'rgb(255, 0, 0)'];
    const isDrawn = [...row.querySelectorAll('canvas')].map((canvas, at) => {
      probe.clearRect(0, 0, 1, 1);
      probe.drawImage(canvas, -5, -5);
      const [red, green, blue, alpha] = probe.getImageData(0, 0, 1, 1).data;
      const color = 'rgb(' + [red, green, blue].join(', ') + ')';
      const isTheClicked = id === 1 && at === 1 && rowsAStep > 0;
      if (alpha && color !== right[at] && !isTheClicked) wrong.push([id, at, color]);
      return alpha > 0;
    }).every(Boolean);
    if (isDrawn) seen.add(id);
    return isDrawn;
  }).every(Boolean);
  for (let before; before !== viewport.scrollTop; ) {
    before = viewport.scrollTop;
    viewport.scrollTop += rowsAStep * 30;
    for (let frame = 0; !isAllDrawn() || frame < 3; frame++) await new Promise(requestAnimationFrame);
  }
  return { rows: seen.size, wrong: wrong.slice(0, 5) };
}`;

async function useTwins(page: Page) {
  await open(page, 'twins');
  const [first, second] = [page.locator('#first'), page.locator('#second')];
  await expectColor(first, RED);
  await expectColor(second, RED);
  await second.click({ position: { x: 10, y: 10 } });
  await expectColor(first, GREEN);

  await page.getByRole('button').click();
  await expect(first).toBeHidden();
  await page.getByRole('button').click();
  await expectColor(first, GREEN);
}

async function usePrivateFile(page: Page) {
  await page.route('**/api/*', (route) => {
    const request = route.request();
    const body = Buffer.from(files[request.url().replace(/.*\/api/, '')]);
    const isSignedIn = request.headers()['authorization'] === 'Bearer key';
    return route.fulfill(isSignedIn ? { body } : { status: 401 });
  });
  await open(page, 'private');
  await expectColor(page.locator('ngx-rive'), [0, 255, 255, 255], 0.75);
}
