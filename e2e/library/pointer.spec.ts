import { expect, needsChromium, test } from './harness/bed';

// The left half of lab.riv answers a click, which fires `tapped`.
const lab = (more: string) =>
  `<ngx-rive src="/lab.riv" width="200" (riveTrigger)="log($event)" ${more} />`;
const overButton = (view: string) => `
  <button style="position: absolute; inset: 0; width: 400px; height: 200px" (click)="log('beneath')"
    (pointerdown)="log('down beneath')"></button>
  <div style="position: absolute; top: 0; left: 0; display: flex; pointer-events: none">
    <div style="display: contents; pointer-events: auto">${view}</div>
  </div>`;

test.describe('pointerSource', () => {
  const covered = (source: string) => `
    <button #around style="position: relative; padding: 20px; border: 0">
      ${lab(source)}
      <span style="position: absolute; inset: 0"></span>
    </button>`;

  for (const source of ['pointerSource="button"', '[pointerSource]="around"']) {
    test(`${source} lets the file hear a pointer over what covers it @threads @browsers`, async ({
      bed,
      page,
    }) => {
      await bed.show(covered(source));
      const { x, y } = (await bed.canvas().boundingBox())!;
      for (const across of [110, -10, 90]) await page.mouse.click(x + across, y + 50);
      await bed.expectColor('green');
      expect(await bed.log()).toEqual(['tapped']);
    });
  }

  test('is live, warns of a wrong selector, and leaves no listener behind', async ({
    bed,
    page,
  }) => {
    await bed.show(covered('[pointerSource]="s().source"'), { state: { source: 'button' } });
    const click = async () => {
      await page.mouse.click(70, 70);
      await bed.frames(3);
    };
    await click();
    const warning = page.waitForEvent('console', (it) => it.text().includes('"pointerSource"'));
    await bed.set({ source: 'main >' });
    await warning;
    await click();
    await bed.set({ source: 'button' });
    await click();
    expect(await bed.log()).toEqual(['tapped', 'tapped']);
  });
});

test.describe('hoverCursor', () => {
  test('shows over what answers a press, under a transform, and not while paused @threads @browsers', async ({
    bed,
    page,
  }) => {
    await bed.show(
      lab('hoverCursor="pointer" [paused]="s().paused" style="transform: scaleX(-1)"') +
        '{{ checked() }}',
      { zone: true },
    );
    await bed.frames(10);
    const checks = await page.evaluate(() => h.checks);
    for (const [x, cursor] of [
      [150, 'pointer'],
      [50, 'auto'],
      [150, 'pointer'],
    ] as const) {
      await page.mouse.move(x, 50);
      await expect(bed.canvas()).toHaveCSS('cursor', cursor);
    }
    await bed.frames(10);
    expect([(await bed.during(10)).frames, await page.evaluate(() => h.checks)]).toEqual([
      0,
      checks,
    ]);
    await page.evaluate(() => h.state.set({ paused: true }));
    await expect(bed.canvas()).toHaveCSS('cursor', 'auto');
  });
});

test.describe('clickThrough', () => {
  test('gives the mouse to the file over what answers, and to what lies beneath elsewhere @browsers', async ({
    bed,
    page,
  }) => {
    await bed.show(overButton(lab('[clickThrough]="s().on"')), { state: { on: true } });
    await page.mouse.click(150, 50);
    await page.mouse.click(50, 50);
    await bed.expectColor('green');
    await page.mouse.click(150, 50);
    await bed.set({ on: false });
    await page.mouse.click(150, 50);
    expect(await bed.log()).toEqual([
      'down beneath',
      'beneath',
      'tapped',
      'down beneath',
      'beneath',
    ]);
  });

  test('and the cursor follow a file that moves under a still pointer @browsers', async ({
    bed,
    page,
  }) => {
    const view = `<ngx-rive src="/alarm.riv" width="200" clickThrough hoverCursor="grab" [time]="s().time" />`;
    await bed.show(overButton(view), { state: { time: 0 } });
    await page.mouse.move(150, 50);
    const under = () =>
      page.evaluate(() => {
        const element = document.elementFromPoint(150, 50)!;
        return `${element.localName} ${getComputedStyle(element).cursor}`;
      });
    for (const [time, expected] of [
      [0, 'button default'],
      [3, 'canvas grab'],
      [0, 'button default'],
    ]) {
      await bed.set({ time });
      await expect.poll(under).toBe(expected);
    }
  });

  test.describe('with touch', () => {
    test.use({ hasTouch: true });

    test('gives each tap to one of the two, and none that a dialog covers', async ({
      bed,
      page,
      browserName,
    }) => {
      needsChromium(browserName, 'touch the screen');
      await bed.show(
        `${overButton(lab(`clickThrough (click)="log('own click')"`))}
         <p style="position: absolute; inset: 0 auto auto 0; width: 30px; height: 100px; margin: 0" (click)="log('cover')"></p>`,
      );
      const heard = [];
      for (const x of [70, 150, 70, 10]) {
        await page.touchscreen.tap(x, 50);
        await expect.poll(async () => (await bed.log()).join()).toMatch(/click|,beneath|cover/);
        await bed.frames(3);
        heard.push(await page.evaluate(() => h.log.splice(0).sort()));
      }
      expect(heard).toEqual([
        ['own click', 'tapped'],
        ['beneath', 'down beneath'],
        ['own click', 'tapped'],
        ['cover'],
      ]);
    });
  });
});
