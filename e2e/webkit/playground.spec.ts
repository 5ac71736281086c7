import { expect } from '@playwright/test';
import { routes } from '../playground/routes';
import { serveLocally } from '../support/local-server';
import { colorShare, decodeDataUrl, drawnShare, type Rgb } from '../support/pixels';
import { serveRecorded } from './recording-proxy';
import { test as base } from './test';
import type { Session } from './webdriver';

const test = base.extend<object, { site: string }>({
  site: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from here.
    async ({}, use, { project }) => {
      const proxy = await serveRecorded(project.use.baseURL!);
      await use(proxy.url);
      await proxy.close();
    },
    { scope: 'worker' },
  ],
});

async function picture(webkit: Session) {
  const url = await webkit.evaluate(() => {
    const canvas = document.querySelector('canvas')!;
    canvas.scrollIntoView({ block: 'nearest' });
    return canvas.toDataURL();
  });
  return decodeDataUrl(url);
}

async function expectDrawn(webkit: Session) {
  try {
    await expect
      .poll(async () => drawnShare(await picture(webkit)), 'the canvas is drawn')
      .toBeGreaterThan(0.01);
  } catch (cause) {
    const state = await webkit.evaluate(() => ({
      canvas: document.querySelector('canvas')!.outerHTML,
      problems: window.recorded.problems,
      downloads: performance.getEntriesByType('resource').map(({ name }) => name),
    }));
    throw new Error(`The canvas stayed blank: ${JSON.stringify(state, null, 2)}`, { cause });
  }
}

for (const { path, heading, failsFirst, waits, logs } of routes) {
  test(`${path} hydrates the server's canvas in silence, and draws`, async ({ site, webkit }) => {
    await webkit.goto(site + path);
    if (waits) await webkit.click('//canvas');
    if (failsFirst) {
      await expect
        .poll(() => webkit.evaluate(() => !!document.querySelector('[role=alert]')))
        .toBe(true);
      await webkit.click('//button[contains(., "A good file")]');
    }
    await expectDrawn(webkit);

    const page = await webkit.evaluate(() => ({
      heading: document.querySelector('h1')!.textContent!.trim(),
      problems: window.recorded.problems,
      keptCanvases: [
        ...new Set(window.recorded.serverCanvases.map((canvas) => canvas.isConnected)),
      ],
    }));
    expect(page).toMatchObject({ heading, keptCanvases: [true] });
    expect(page.problems.filter((text) => !logs?.test(text))).toEqual([]);
  });
}

test('a binding changes the picture', async ({ site, webkit }) => {
  const magenta: Rgb = [255, 0, 255];
  await webkit.goto(`${site}/data-binding`);
  await expectDrawn(webkit);
  expect(colorShare(await picture(webkit), magenta)).toBe(0);

  // WebDriver cannot work the system's colour chooser.
  await webkit.evaluate(() => {
    const accent = document.querySelector<HTMLInputElement>('input[type=color]')!;
    accent.value = '#ff00ff';
    accent.dispatchEvent(new Event('input'));
  });
  await expect.poll(async () => colorShare(await picture(webkit), magenta)).toBeGreaterThan(0.005);
});

test('a logged error and a request to another origin would both be noticed', async ({
  site,
  webkit,
}) => {
  let requests = 0;
  const other = await serveLocally((_, response) => response.end(String(++requests)));
  await webkit.goto(`${site}/simple`);
  await webkit.evaluate((url) => {
    console.error(new Error('NG0500'));
    fetch(url).catch(() => {});
  }, other.url);

  await expect
    .poll(() => webkit.evaluate(() => window.recorded.problems))
    .toEqual(['Error: NG0500', expect.stringContaining(`blocked ${other.url}`)]);
  await other.close();
  expect(requests).toBe(0);
});
