import AxeBuilder from '@axe-core/playwright';
import { changedShare, expectChanged, expectDrawn } from '../support';
import { expect, hold, needsChromium, needsEditorFiles, test } from './harness/bed';

const SIZE = 'style="width: 200px; height: 100px"';

test.describe('a form control @threads', () => {
  const form = () => ({
    value: h.control.value,
    dirty: h.control.dirty,
    touched: h.control.touched,
  });

  test('is one Tab stop, takes keys and clicks, and passes axe @browsers', async ({
    bed,
    page,
  }) => {
    await bed.show(
      `<main><h1>Form</h1><button>Before</button>
      <ngx-rive src="/switch.riv" ngxRiveControl="lit" ariaLabel="Light" ${SIZE} [formControl]="h.control" />
      <button>After</button></main>`,
    );
    const light = page.getByRole('switch', { name: 'Light' });
    await expect(light).not.toBeChecked();
    await page.getByText('Before').focus();
    await page.keyboard.press('Tab');
    await page.keyboard.press('Space');
    await bed.expectColor('green');
    await expect(light).toBeChecked();
    await page.keyboard.press('Tab');
    await expect(page.getByText('After')).toBeFocused();
    expect(await page.evaluate(form)).toEqual({ value: true, dirty: true, touched: true });

    await page.evaluate(() => h.control.reset());
    await bed.expectColor('red');
    expect(await page.evaluate(form)).toEqual({ value: null, dirty: false, touched: false });
    await light.click();
    await expect(light).toBeChecked();
    await expect(light).toBeFocused();
    expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);

    await page.evaluate(() => h.control.reset({ value: false, disabled: true }));
    await bed.expectColor('red');
    await light.click({ force: true });
    await page.getByText('Before').focus();
    await page.keyboard.press('Tab');
    await expect(page.getByText('After')).toBeFocused();
    await bed.frames(10);
    expect([await bed.color(), await page.evaluate(() => h.control.value)]).toEqual(['red', false]);
  });

  test('takes back in the picture what the form refuses, each time', async ({ bed, page }) => {
    await bed.show(
      `<ngx-rive src="/door.riv" ngxRiveControl="open" ${SIZE} speed="10" [ngModel]="false" (ngModelChange)="log($event)" />
      <ngx-rive src="/switch.riv" ngxRiveControl="lit" ${SIZE} [ngModel]="false" (ngModelChange)="log($event)" />`,
    );
    for (const [round, index] of [0, 0, 1, 1].entries()) {
      await bed.canvas(index).click();
      await expect.poll(bed.log).toEqual(Array(round + 1).fill(true));
      await expect(bed.canvas(index)).not.toBeChecked();
      await bed.frames(5);
      await bed.expectColor('red', 0.5, 0.5, index);
    }
    expect(await page.evaluate(() => h.dir().bind().boolean('open').value())).toBe(false);
  });

  test("keeps the form's value through another instance and a stretch far away", async ({
    bed,
    page,
  }) => {
    await bed.mount(
      `<ngx-rive src="/lab.riv" loading="nearby" ngxRiveControl="level" ${SIZE} [instance]="s().name" [formControl]="h.control" />
      <div style="height: 5000px"></div>`,
    );
    await page.evaluate(() => h.control.setValue(3));
    const level = () => page.evaluate(() => h.dir().bind().number('level').value());
    await expect(bed.canvas()).toHaveAttribute('data-rive-status', 'success');
    await bed.set({ name: 'Grace' });
    await bed.expectColor('blue');
    await page.evaluate(() => scrollTo(0, 3000));
    await expect(bed.canvas()).toHaveAttribute('data-rive-status', 'idle');
    await page.evaluate(() => (h.control.setValue(4), scrollTo(0, 0)));
    await expect(bed.canvas()).toHaveAttribute('data-rive-status', 'success');
    await bed.frames(5);
    expect([await level(), await page.evaluate(form)]).toEqual([
      4,
      { value: 4, dirty: false, touched: false },
    ]);
  });

  test.describe('on a touch screen', () => {
    test.use({ hasTouch: true });

    test("is a designer's star rating", async ({ bed, page, browserName }) => {
      needsEditorFiles();
      needsChromium(browserName, 'touch');
      await bed.show(
        `<ngx-rive src="/shared/rating.riv" width="400" ngxRiveControl="rating" [range]="{ min: 1, max: 3 }" [formControl]="h.control" />`,
      );
      const { width, height } = (await bed.canvas().boundingBox())!;
      for (const [across, stars] of [
        [0.36, '2'],
        [0.78, '3'],
      ] as const) {
        await page.touchscreen.tap(width * across, height / 2);
        await expect(page.getByRole('slider')).toHaveAttribute('aria-valuenow', stars);
      }
    });
  });
});

test('leaveWith plays an exit under animate.leave, and nothing outlives the element @threads', async ({
  bed,
  page,
}) => {
  await bed.show(
    `<style>.out { animation: out 1000s } @keyframes out { to { color: red } }</style>
    @if (s().open) {
      <ngx-rive src="/switch.riv" leaveWith="flash" animate.leave="out" ${SIZE} />
    }`,
    { state: { open: true } },
  );
  await bed.expectColor('red');
  await page.evaluate(() => h.log.push(h.dir()));
  await bed.set({ open: false });
  await bed.expectColor('blue');
  await page.evaluate(() => document.getAnimations().forEach((each) => each.finish()));
  await expect(bed.canvas()).toHaveCount(0);
  await page.evaluate(() =>
    h.until(() => h.log[0].status() === 'idle' && h.workers.every((it) => it.isEnded)),
  );
});

test('a logger gets what would reach the console, and what an output heard @threads', async ({
  bed,
  page,
  pageLog,
}) => {
  await bed.show(
    `<ngx-rive src="/lab.riv" [values]="{ levle: 1, photo: '/bad/html' }" (riveLoadError)="log(1)" animations="spin" />
    <ngx-rive src="/text.riv" [textRuns]="{ caption: 'Łukasz 李雷' }" />`,
    { logger: true },
  );
  const entries = () =>
    page.evaluate(() => h.entries.map(({ level, code, src }) => `${level} ${code} ${src}`).sort());
  await expect
    .poll(entries)
    .toEqual([
      'error invalid-asset /lab.riv',
      'warning missing-glyph /text.riv',
      'warning runtime-output undefined',
      'warning unknown-property /lab.riv',
    ]);
  expect(pageLog.problems()).toEqual([]);
});

test.describe('with loading="nearby" @threads', () => {
  for (const [place, style] of [
    ['the page', ''],
    ['a box that scrolls', 'height: 90vh; overflow: auto'],
  ]) {
    test(`a row in ${place} is freed only when far, and returns as it was @browsers`, async ({
      bed,
      page,
    }) => {
      await bed.mount(
        `<div id="box" style="${style}">
          <ngx-rive src="/lab.riv" loading="nearby" style="width: 200px; height: auto" [values]="s()" />
          <div style="height: 5000px"></div>
        </div>`,
        { state: { photo: '/cyan.png' } },
      );
      const scroll = async (top: number) => {
        await page.evaluate(
          (y) => (scrollTo(0, y), document.querySelector('#box')!.scrollTo(0, y)),
          top,
        );
        await bed.frames(4);
      };
      await bed.expectColor('cyan', 0.75);
      await bed.canvas().click({ position: { x: 50, y: 50 } });
      await bed.expectColor('green');
      await page.evaluate(() => {
        const { canvas } = h.dir();
        new MutationObserver(() => h.log.push(canvas.dataset['riveStatus'])).observe(canvas, {
          attributeFilter: ['data-rive-status'],
        });
      });
      for (const top of [50, 150, 250, 480, 50, 480, 250]) await scroll(top);
      expect(await bed.log()).toEqual([]);

      await scroll(560);
      await expect.poll(bed.log).toEqual(['idle']);
      await expect.poll(async () => (await bed.size()).pixels[0]).toBeLessThanOrEqual(1);
      expect((await bed.size()).css).toEqual([200, 100]);
      for (const top of [750, 340, 750]) await scroll(top);
      expect(await bed.log()).toEqual(['idle']);
      await bed.set({ photo: '/yellow.png' });
      await scroll(0);
      await expect.poll(bed.log).toEqual(['idle', 'loading', 'success']);
      await bed.expectColor('green');
      await bed.expectColor('yellow', 0.75);
    });
  }

  test('a far canvas stays for as long as a mirror shows it', async ({ bed, page }) => {
    await bed.mount(
      `@if (s().mirror) { <canvas class="mirror" [ngxRiveMirror]="far"></canvas> }
      <ngx-rive #far src="/red.riv" loading="nearby" width="200" style="margin-top: 4000px" />`,
      { state: { mirror: true } },
    );
    const far = page.locator('ngx-rive canvas');
    await expect(far).toHaveAttribute('data-rive-status', 'success');
    await bed.expectColor('red', 0.5, 0.5);
    await bed.set({ mirror: false });
    await expect(far).toHaveAttribute('data-rive-status', 'idle');
  });
});

test('a far row holds nothing of its instance, though it has a ref and has fired', async ({
  bed,
  page,
}) => {
  await bed.mount(
    `<ngx-rive #row src="/lab.riv" loading="nearby" width="200" (riveReady)="log($event)" />
    <p style="height: 5000px">{{ row.bind().number('level').value() }}</p>`,
  );
  await bed.expectColor('red');
  await page.evaluate(() => {
    h.dir().fire('go');
    h.log[0] = new WeakRef(h.log[0]);
    scrollTo(0, 3000);
  });
  await expect(bed.canvas()).toHaveAttribute('data-rive-status', 'idle');
  await expect(page.locator('p')).toHaveText('10');
  await expect
    .poll(async () => (await page.requestGC(), page.evaluate(() => !h.log[0].deref())))
    .toBe(true);
});

test('a canvas under a CSS zoom is sharp with a pixel ratio to match', async ({ bed }) => {
  await bed.show(
    `<div style="zoom: 2"><ngx-rive src="/lab.riv" ${SIZE} [customDevicePixelRatio]="2" /></div>`,
  );
  expect([(await bed.canvas().boundingBox())!.width, (await bed.size()).pixels]).toEqual([
    400,
    [400, 200],
  ]);
  await bed.canvas().click({ position: { x: 190, y: 100 } });
  await bed.expectColor('green');
});

test('split web fonts draw as their TTF does, and each is fetched when text needs it @threads @browsers', async ({
  bed,
  page,
  pageLog,
}) => {
  const template = `<ngx-rive src="/scenes/photo-card.riv" paused style="width: 400px" [values]="s()" [assets]="{ Heading: '/letters/ukasz .sfnt', Stamp: null }" />`;
  await bed.show(template, {
    state: { title: 'Łukasz Жук' },
    config: { fallbackFonts: ['/font/900Black'] },
  });
  const whole = await expectDrawn(bed.canvas(), bed.take);

  const fetched: string[] = [];
  page.on('request', (request) => fetched.push(...(/\.woff2?$/.exec(request.url()) ?? [])));
  const release = await hold(page, '**/*.woff2');
  const fallbackFonts = [
    { src: '/letters/Ł.woff', unicodeRange: 'U+0100-02AF' },
    { src: '/letters/Жук.woff2', unicodeRange: 'U+04??' },
    { src: '/letters/αβγ.woff', unicodeRange: 'U+0370-03FF' },
  ];
  await bed.show(template, { state: { title: 'ukasz' }, config: { fallbackFonts }, woff2: true });
  const plain = await expectDrawn(bed.canvas(), bed.take);
  expect(fetched).toEqual([]);
  await bed.set({ title: 'Łukasz Жук' });
  expect(changedShare(await expectChanged(bed.canvas(), plain, bed.take), whole)).toBeGreaterThan(
    0,
  );
  release();
  await expect.poll(async () => changedShare(await bed.picture(), whole)).toBe(0);
  expect([fetched.sort(), pageLog.problems()]).toEqual([['.woff', '.woff2'], []]);
});

test('globals and slots are plain objects @threads', async ({ bed, page, pageLog }) => {
  const left = { artboard: 'Card', values: { tint: 'blue' } };
  const right = { artboard: 'Clock', src: '/clock.riv', values: { tint: 'var(--tint)' } };
  await bed.show(
    `<ngx-rive src="/cards.riv" ${SIZE} [globals]="{ Theme: { accent: s().accent } }" [values]="s().values" />`,
    { state: { accent: 'yellow', values: { left } } },
  );
  const colors = async () => [
    await bed.color(0.25, 0.25),
    await bed.color(0.75, 0.25),
    await bed.color(0.25, 0.75),
  ];
  await expect.poll(colors).toEqual(['blue', 'yellow', 'yellow']);
  await page.evaluate(() => document.body.style.setProperty('--tint', 'lime'));
  await bed.set({ accent: 'cyan', values: { left: { ...left, values: { tint: 'red' } }, right } });
  await expect.poll(colors).toEqual(['red', 'green', 'cyan']);
  await bed.set({ values: { left: 'Plain', right: left } });
  await expect.poll(colors).toEqual(['magenta', 'blue', 'cyan']);
  expect(pageLog.problems()).toEqual([]);
});

test("a slot's other file leaves the WASM with its artboard, and with the canvas", async ({
  bed,
  page,
  pageLog,
}) => {
  await bed.show(
    `@if (!s().isGone) { <ngx-rive src="/cards.riv" ${SIZE} [values]="{ left: s().left }" /> }`,
  );
  const used = async (changes: object) => {
    await bed.set(changes);
    await bed.frames(5);
    return page.evaluate(() => h.wasmInUse());
  };
  const before = await used({ left: 'Plain' });
  // Nearly all of this file is a font of 300 KB.
  const text = { artboard: 'Text', src: '/text.riv' };
  for (const change of [{ left: 'Plain' }, { isGone: true }]) {
    await expect.poll(async () => (await used({ left: text })) - before).toBeGreaterThan(250_000);
    // With no poll, since the garbage collector would free it in the end.
    expect((await used(change)) - before).toBeLessThan(100_000);
  }

  // The collector must not free it a second time.
  await page.requestGC();
  await bed.set({ isGone: false });
  await expect.poll(async () => (await used({ left: text })) - before).toBeGreaterThan(250_000);
  expect(pageLog.problems()).toEqual([]);
});
