import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { artboard, encode, fill, pose, riv } from '../../projects/playground/scenes/writer';
import { changedShare, colorAt, decodePng, screenPicture, type Picture } from '../support';
import { colorName, expect, hold, needsChromium, test } from './harness/bed';

/** 80 by 40, with a block in each corner and nothing between. The last is half clear, so it would darken if it showed twice. */
const blocks = encode(
  artboard(
    { name: 'Blocks', width: 80, height: 40 },
    ['#ff0000', '#00ff00', '#0000ff', '#00000080'].map((color, at) =>
      riv.Shape(
        { x: (at % 2) * 48, y: at < 2 ? 0 : 24 },
        riv.Rectangle({ width: 32, height: 16, originX: 0, originY: 0 }),
        fill(color),
      ),
    ),
    pose('still'),
  ),
);
let blocksPoster: Buffer;

test.beforeAll(() => {
  const folder = test.info().outputPath();
  const [file, poster] = ['blocks.riv', 'blocks.svg'].map((name) => join(folder, name));
  mkdirSync(folder, { recursive: true });
  writeFileSync(file, blocks);
  execFileSync(process.execPath, ['dist/ngx-rive/cli/main.mjs', 'render', file, '--out', poster]);
  blocksPoster = readFileSync(poster);
});

test.beforeEach(async ({ page }) => {
  await page.route('**/blocks.riv', (route) => route.fulfill({ body: Buffer.from(blocks) }));
  await page.route('**/blocks.svg', (route) =>
    route.fulfill({ body: blocksPoster, contentType: 'image/svg+xml' }),
  );
});

const tag = (attributes: string) =>
  `<ngx-rive src="/blocks.riv" poster="/blocks.svg" ${attributes} />`;

const screen = async (page: Page) => decodePng(await page.screenshot());

const postersLoaded = (page: Page) =>
  page.waitForFunction(() => [...document.images].every(({ complete }) => complete));

const allDrawn = (page: Page) =>
  page.waitForFunction(() => [...document.images].every((image) => !image.checkVisibility()));

const boxes = (page: Page) =>
  page.$$eval('ngx-rive', (all) => all.map((each) => each.getBoundingClientRect().toJSON()));

/** The colour that a visitor sees in the middle of the first `<ngx-rive>`. */
async function seen(page: Page): Promise<string> {
  return colorName(colorAt(await screenPicture(page.locator('ngx-rive').first()), 0.5, 0.5));
}

function crop({ width, data }: Picture, box: DOMRect): Picture {
  const rows = Array.from({ length: box.height }, (_, row) => {
    const start = ((box.y + row) * width + box.x) * 4;
    return data.subarray(start, start + box.width * 4);
  });
  return { width: box.width, height: box.height, data: Buffer.concat(rows) };
}

test('lies where the artboard will, for each fit and alignment @browsers', async ({
  bed,
  page,
}) => {
  const fits = ['contain', 'cover', 'fill', 'fitWidth', 'fitHeight', 'none', 'scaleDown'];
  const alignments = [
    ...['topLeft', 'topCenter', 'topRight', 'centerLeft', 'center', 'centerRight'],
    ...['bottomLeft', 'bottomCenter', 'bottomRight'],
  ];
  // One box is wider than the artboard and one narrower, so each side is cut off and left over.
  const cases = ['width: 120px; height: 20px', 'width: 40px; height: 60px'].flatMap((size) =>
    fits.flatMap((fit) => alignments.map((alignment) => ({ size, fit, alignment }))),
  );
  const release = await hold(page, '**/blocks.riv');
  await bed.mount(
    `<div dir="rtl" style="display: flex; flex-wrap: wrap; gap: 4px; background: #fe8">
      @for (it of s().cases; track it) {
        ${tag('[fit]="it.fit" [alignment]="it.alignment" [style]="it.size + s().frame"')}
      }
    </div>`,
    { state: { cases, frame: '; box-sizing: content-box; padding: 2px 4px' } },
  );
  // Most pages have such a rule.
  await page.addStyleTag({ content: 'img { display: inline; max-width: 100%; height: auto }' });
  await postersLoaded(page);
  const [places, before] = [await boxes(page), await screen(page)];
  release();
  await allDrawn(page);
  const after = await screen(page);

  expect(await boxes(page)).toEqual(places);
  const differs = (place: DOMRect) => changedShare(crop(before, place), crop(after, place)) > 0;
  expect(cases.filter((_, at) => differs(places[at]))).toEqual([]);
  expect(colorName(colorAt(crop(before, places[cases.length / 2]), 0.2, 0.06))).toBe('red');
});

test("gives the artboard's ratio, so that nothing shifts @browsers", async ({
  bed,
  page,
  browserName,
}) => {
  // The default ratio is 2, so this artboard is square.
  const square = (attributes: string) =>
    `<ngx-rive src="/lab.riv" artboard="Pet" poster="/cyan.png" ${attributes} />`;
  const cases: [parent: string, own: string, size: number[]][] = [
    ['', '', [60, 60]],
    ['', 'fit="fitHeight"', [60, 60]],
    ['', 'height="20"', [20, 20]],
    ['', 'width="30"', [30, 30]],
    ['', 'style="padding: 5px 10px"', [60, 50]],
    ['', 'style="max-height: 25px"', [60, 25]],
    ['', 'style="min-height: 70px"', [60, 70]],
    ['', 'style="aspect-ratio: 3"', [60, 20]],
    ['height: 30px', '', [60, 30]],
    ['height: 80px', 'fitCanvasToArtboardHeight', [60, 60]],
    ['display: flex', '', [60, 60]],
    ['display: grid', '', [60, 60]],
    ['width: fit-content', '', [100, 100]],
  ];
  const release = await hold(page, '**/lab.riv');
  await bed.mount(
    cases
      .map(([parent, own]) => `<div style="width: 60px; ${parent}">${square(own)}</div>`)
      .join(''),
  );
  await postersLoaded(page);
  await bed.frames(2);
  const before = await boxes(page);
  expect(before.map(({ width, height }) => [width, height])).toEqual(cases.map((each) => each[2]));

  // Only Chromium reports layout shifts.
  if (browserName === 'chromium') {
    await page.evaluate(() =>
      new PerformanceObserver((list) => h.log.push(...list.getEntries())).observe({
        type: 'layout-shift',
      }),
    );
  }
  release();
  await allDrawn(page);
  await bed.frames(3);
  expect(await boxes(page)).toEqual(before);
  expect(await bed.log()).toEqual([]);
});

test('is on every frame that the canvas is blank on, and on no other @browsers', async ({
  bed,
  page,
}) => {
  // This poster is square and the files are not, which must not spoil their first frames.
  await bed.mount(
    `<ngx-rive [src]="s().src" [time]="s().time" [resetKey]="s().key" poster="/yellow.png" width="200" />`,
  );
  const changes = await page.evaluate(async () => {
    const { canvas } = h.dir();
    const states: string[] = [];
    const look = () => {
      const isDrawn = canvas.getContext('2d')!.getImageData(10, 10, 1, 1).data[3] > 0;
      const hasPoster = document.images[0].checkVisibility();
      const state = [isDrawn && 'canvas', hasPoster && 'poster'].filter(Boolean).join(' and ');
      if (state !== states.at(-1)) states.push(state);
    };
    // Resize observers run last before a paint, after every animation frame's callbacks.
    const ruler = document.body.appendChild(document.createElement('div'));
    new ResizeObserver(() => {
      look();
      requestAnimationFrame(() => (ruler.style.height = `${1 - ruler.offsetHeight}px`));
    }).observe(ruler);
    await h.until(() => states.length);

    for (const act of [
      () => h.set({ src: '/red.riv' }),
      () => h.set({ src: '/clock.riv', time: 5 }),
      () => h.dir().reload(),
      () => h.set({ key: 1 }),
    ]) {
      act();
      h.app.tick();
      look();
      await h.until(() => states.at(-1) === 'canvas');
    }
    h.dir().reset();
    await h.frames(5);
    return states;
  });
  expect(changes).toEqual(Array(4).fill(['poster', 'canvas']).flat());
});

test('stays after a failure, unless there is error content', async ({ bed, page }) => {
  await bed.show(
    `<ngx-rive [src]="s().src" poster="/yellow.png" width="50" (riveLoadError)="log($event.code)">
      @if (s().explains) { <p ngxRiveError></p> }
    </ngx-rive>`,
    { state: { src: '/red.riv' } },
  );
  await expect.poll(() => seen(page)).toBe('red');
  await bed.set({ src: '/absent.riv' });
  await expect.poll(bed.log).toEqual(['http']);
  await expect.poll(() => seen(page)).toBe('yellow');
  const before = await boxes(page);
  await bed.set({ explains: true });
  expect(await seen(page)).toBe('white');
  expect(await boxes(page)).toEqual(before);
});

test('lies beneath a placeholder, and adds nothing for a screen reader @browsers', async ({
  bed,
  page,
}) => {
  await hold(page, '**/red.riv');
  await bed.mount(
    `<ngx-rive src="/red.riv" poster="/yellow.png" fit="fitWidth" width="50" ariaLabel="Red">
      <div ngxRivePlaceholder [style.background]="s().cover"></div>
    </ngx-rive>`,
  );
  await expect.poll(() => seen(page)).toBe('yellow');
  expect(await page.locator('body').ariaSnapshot()).toBe('- img "Red"');
  await bed.set({ cover: 'blue' });
  expect(await seen(page)).toBe('blue');
});

test('shows nothing if it cannot be loaded, and the file plays all the same @browsers', async ({
  bed,
  page,
}) => {
  const release = await hold(page, '**/red.riv');
  const broken = (fit: string) =>
    `<ngx-rive src="/red.riv" poster="/absent.png" fit="${fit}" width="200" />`;
  await bed.mount(`@if (s().on) { ${broken('contain')} ${broken('fitWidth')} }`);
  const empty = await screen(page);
  await bed.set({ on: true });
  await postersLoaded(page);
  const before = await boxes(page);
  expect(changedShare(empty, await screen(page))).toBe(0);
  release();
  await expect.poll(() => seen(page)).toBe('red');
  expect(await boxes(page)).toEqual(before);
});

test('waits with a lazy canvas, and stands in whenever that has no picture @threads', async ({
  bed,
  page,
  browserName,
}) => {
  needsChromium(browserName, 'rely on how near a lazy image must be');
  const requests: string[] = [];
  page.on('request', (request) => requests.push(new URL(request.url()).pathname));
  const release = await hold(page, '**/red.riv');
  await bed.mount(
    `<div style="height: 20000px"></div>
    <ngx-rive src="/red.riv" poster="/yellow.png" loading="lazy" width="50" />`,
  );
  await bed.frames(5);
  expect(requests).not.toContain('/yellow.png');
  await expect.poll(() => seen(page)).toBe('yellow');
  release();
  await expect.poll(() => seen(page)).toBe('red');

  await page.evaluate(() => scrollTo(0, 0));
  await expect(page.locator('img')).toBeVisible();
  await expect.poll(() => seen(page)).toBe('red');
});

test('is not fetched behind a picture, but as soon as it shows @threads @browsers', async ({
  bed,
  page,
}) => {
  const requests: string[] = [];
  page.on('request', (request) => requests.push(request.url().split('/').pop()!));
  await bed.show(`<ngx-rive [src]="s().src" [poster]="s().poster" fit="fitWidth" width="50" />`, {
    state: { src: '/red.riv', poster: '/yellow.png' },
  });
  await allDrawn(page);
  for (const poster of ['/cyan.png?1', '/cyan.png?2']) {
    await bed.set({ poster });
    await bed.frames(5);
  }
  await hold(page, '**/blue.riv');
  await bed.set({ src: '/blue.riv', poster: '/cyan.png?3' });
  await expect.poll(() => seen(page)).toBe('cyan');
  expect([...new Set(requests.filter((url) => url.includes('.png')))]).toEqual([
    'yellow.png',
    'cyan.png?3',
  ]);
});
