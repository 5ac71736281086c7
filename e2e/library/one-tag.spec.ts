import { expect, needsChromium, test } from './harness/bed';

test.describe('width and height @browsers', () => {
  const cases = [
    ['width="120"', [120, 60]],
    ['height="20"', [40, 20]],
    ['width="30" height="50"', [30, 50]],
    ['height="40" style="aspect-ratio: 1"', [40, 40]],
    ['width="900" height="450" class="fluid"', [300, 150]],
    ['height="20" artboard="Badge"', [20, 20]],
  ] as const;

  test('size the component as they do an image, in a block and in a full flex row', async ({
    bed,
  }) => {
    const views = cases.map(([given]) => `<ngx-rive src="/lab.riv" ${given} />`).join('');
    await bed.show(`
      <style>.fluid { max-width: 300px; height: auto }</style>
      <div style="height: 400px">${views}</div>
      <div style="display: flex; align-items: start; width: 50px">${views}</div>`);
    for (const [index, [, css]] of [...cases, ...cases].entries()) {
      await expect.poll(() => bed.size(index)).toEqual({ css, pixels: css });
    }
  });

  test('are live, and stand in a line of text', async ({ bed, page }) => {
    await bed.show('<p>A <ngx-rive src="/lab.riv" [height]="s().height" /> <b>B</b></p>', {
      state: { height: 10 },
    });
    expect((await page.locator('p').boundingBox())!.height).toBeLessThan(30);
    await bed.set({ height: 50 });
    await expect.poll(() => bed.size()).toEqual({ css: [100, 50], pixels: [100, 50] });
  });
});

test.describe('a colour of the theme', () => {
  const themed = (tint: string) => `
    <style>* { transition: none !important; animation: none !important }</style>
    <div [style]="s().style" [hidden]="s().hidden" (transitionend)="log('heard')">
      <canvas ngxRive src="/lab.riv" [paused]="s().paused" style="width: 200px"
        [values]="{ tint: s().tint ?? '${tint}' }" (valuesChange)="log($event)"></canvas>
    </div>{{ checked() }}`;
  const cases = [
    ['currentColor', 'color: blue', 'color: yellow'],
    ['var(--accent)', '--accent: blue', '--accent: oklch(from yellow l c h)'],
    ['color-mix(in srgb, currentColor 50%, currentColor)', 'color: blue', 'color: yellow'],
    ['rgb(from currentColor b g r)', 'color: red', 'color: cyan'],
    ['light-dark(blue, yellow)', 'color-scheme: light', 'color-scheme: dark'],
  ];

  for (const [tint, before, after] of cases) {
    test(`such as ${tint} follows a change, and the app hears nothing of it @browsers`, async ({
      bed,
    }) => {
      await bed.show(themed(tint), { state: { style: before, paused: true } });
      expect(await bed.color()).toBe('blue');
      await bed.set({ style: after });
      await bed.expectColor('yellow');

      await bed.set({ hidden: true });
      await bed.frames(2);
      await bed.set({ style: before });
      await bed.frames(2);
      await bed.set({ hidden: false });
      await bed.expectColor('blue');
      expect(await bed.log()).toEqual([]);
    });
  }

  test('of any form is the one that CSS gives, in each scheme @threads @browsers', async ({
    bed,
    page,
    pageLog,
  }) => {
    const texts = [
      ...'AccentColor AccentColorText ActiveText ButtonBorder ButtonFace ButtonText Canvas CanvasText Field FieldText GrayText Highlight HighlightText LinkText Mark MarkText SelectedItem SelectedItemText VisitedText ActiveBorder AppWorkspace Background InactiveCaption Menu Scrollbar ThreeDFace Window'.split(
        ' ',
      ),
      'color-mix(in srgb, currentColor 50%, transparent)',
      'color-mix(in srgb, currentColor 4%, transparent)',
      'color-mix(in srgb, Canvas 20%, var(--accent))',
      'rgb(from currentColor calc(r * 2) g b / 20%)',
      'light-dark(currentColor, Field)',
      'env(absent, currentColor)',
      'var(--absent, transparent)',
    ];
    await bed.show(`<style>span { color: red }</style>${themed('red')}`);
    for (const scheme of ['light', 'dark']) {
      await bed.set({ style: `color: #336699; --accent: #fa0; color-scheme: ${scheme}` });
      const [ours, css] = await page.evaluate((all) => {
        const tint = h.dir().bind().color('tint');
        const sample = document
          .querySelector('canvas')!
          .parentElement!.appendChild(document.createElement('b'));
        const known = all.filter((text) => CSS.supports('color', text));
        const channelsOf = (text: string) => {
          sample.style.color = `color(from ${text} srgb r g b / alpha)`;
          const [red, green, blue, alpha = 1] = getComputedStyle(sample)
            .color.match(/[\d.]+/g)!
            .map(Number);
          return [alpha, red, green, blue].map((share) => Math.round(share * 255));
        };
        const bytesOf = (argb: number) => [24, 16, 8, 0].map((shift) => (argb >>> shift) & 255);
        return [
          known.map(
            (text) => (tint.setValue(1), tint.setValue(text), `${text} ${bytesOf(tint.value()!)}`),
          ),
          known.map((text) => `${text} ${channelsOf(text)}`),
        ];
      }, texts);
      expect(ours).toEqual(css);
      expect(ours).toContain('color-mix(in srgb, currentColor 4%, transparent) 10,51,102,153');
    }
    expect(pageLog.problems()).toEqual([]);
  });

  test('follows forced colours, as text does @threads', async ({ bed, page, browserName }) => {
    needsChromium(browserName, 'force colours');
    await page.emulateMedia({ colorScheme: 'dark' });
    await bed.show(themed('currentColor'), { state: { style: 'color: blue; --accent: cyan' } });
    await bed.expectColor('blue');
    await page.emulateMedia({ forcedColors: 'active' });
    await bed.expectColor('white');
    await page.emulateMedia({ colorScheme: 'light' });
    await bed.expectColor('black');
    await bed.set({ tint: 'rgb(from currentColor r 255 b)' });
    await bed.expectColor('green');
    await bed.set({ tint: 'var(--accent)' });
    await bed.expectColor('cyan');
    await bed.set({ tint: 'currentColor', style: 'color: blue; forced-color-adjust: none' });
    await bed.expectColor('blue');
  });

  test("follows the visitor's scheme with no change detection, then rests", async ({
    bed,
    page,
    browserName,
  }) => {
    needsChromium(browserName, 'change the colour scheme');
    await bed.show(themed('light-dark(blue, yellow)'), {
      state: { style: 'color-scheme: light dark' },
      zone: true,
    });
    await bed.frames(10);
    const checks = await page.evaluate(() => h.checks);
    await page.emulateMedia({ colorScheme: 'dark' });
    await bed.expectColor('yellow');
    await bed.frames(10);
    expect([(await bed.during(10)).frames, await page.evaluate(() => h.checks)]).toEqual([
      0,
      checks,
    ]);
  });

  test('gives way to a later write, by the app or the file', async ({ bed, page }) => {
    await bed.show(themed('currentColor'), { state: { style: 'color: blue' } });
    await bed.canvas().click({ position: { x: 20, y: 20 } });
    await bed.expectColor('green');
    await bed.set({ style: 'color: yellow' });
    await bed.frames(5);
    expect([await bed.color(), await bed.log()]).toEqual(['green', [{ tint: '#00ff00' }]]);

    await page.evaluate(() => h.dir().bind().color('tint').setValue('currentcolor'));
    await bed.expectColor('yellow');
    await bed.set({ tint: 'cyan' });
    await bed.expectColor('cyan');
    await expect(page.locator('canvas *')).toHaveCount(0);
  });

  test('that is not defined warns, and applies once it is @browsers', async ({ bed, page }) => {
    const warning = page.waitForEvent('console', (it) => it.text().includes('var(--later)'));
    await bed.show(themed('var(--later)'));
    expect([(await warning).text(), await bed.color()]).toEqual([
      expect.stringContaining('gives a colour at the canvas'),
      'red',
    ]);
    await bed.set({ style: '--later: blue' });
    await bed.expectColor('blue');
  });
});

test.describe('resetKey', () => {
  test('wipes the earlier row at once, also one that was clicked or is running', async ({
    bed,
    page,
  }) => {
    await bed.show(
      `<ngx-rive src="/switch.riv" width="200" [resetKey]="s().row" />
       <ngx-rive src="/clock.riv" width="200" [resetKey]="s().row" [values]="{ tint: s().tint }" />`,
      { state: { row: 1, tint: 'blue' } },
    );
    await bed.canvas().click();
    await bed.expectColor('green');
    const seen = await page.evaluate(async () => {
      const colors = [new Set(), new Set()];
      h.set({ row: 2, tint: null });
      for (let last = false; !last; await h.frames(1)) {
        last = h.all().every((each) => each.status() === 'success');
        h.all().forEach(({ canvas }, at) =>
          colors[at].add(canvas.getContext('2d')!.getImageData(10, 10, 1, 1).data.join()),
        );
      }
      return colors.map((each) => [...each]);
    });
    expect(seen).toEqual([0, 1].map(() => ['0,0,0,0', '255,0,0,255']));
  });

  test("leaves no asset of the earlier row's", async ({ bed }) => {
    await bed.show(
      '<ngx-rive src="/frame.riv" width="100" [resetKey]="s().url" [assets]="{ picture: s().url }" />',
      { state: { url: '/cyan.png' } },
    );
    await bed.expectColor('cyan');
    await bed.set({ url: null });
    await bed.expectColor('white');
  });
});
