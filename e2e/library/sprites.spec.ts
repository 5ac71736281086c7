import { colorAt, expectChanged } from '../support';
import { expect, test } from './harness/bed';

test.use({ deviceScaleFactor: 2 });

const SURFACE = `<canvas class="mirror" [ngxRiveSprites]="s().sprites" (spriteClick)="log($event.id, inZone())"
  style="width: 400px; height: 200px" [style]="s().style"></canvas>`;

const sources = (...names: string[]) =>
  names
    .map(
      (name) =>
        `<ngx-rive src="/${name}.riv" [paused]="s().paused" [useOffscreenRenderer]="false" width="80" style="visibility: hidden" />`,
    )
    .join('');

/** Sets the list, with each `source` as the index of a tag. */
const draw = (page, sprites: any[]) =>
  page.evaluate(
    (list) => h.set({ sprites: list.map((it) => it && { ...it, source: h.dir(it.source) }) }),
    sprites,
  );

test.describe('sprites', () => {
  test('are placed, scaled, turned and faded, in order @threads @core @browsers', async ({
    bed,
    page,
  }) => {
    await bed.show(SURFACE + sources('red', 'blue', 'clock'));
    await draw(page, [
      { source: 0, x: 100, y: 50 },
      { source: 1, x: 140, y: 50, scale: 0.5 },
      { source: 1, x: 300, y: 100, scale: 2, rotation: Math.PI / 4 },
      { source: 0, x: 100, y: 150, opacity: 0.5 },
      { source: 0, x: 200, y: 20, opacity: -1 },
    ]);
    await bed.expectColor('blue', 0.75, 0.5);
    await bed.expectColor('red', 0.25, 0.25);
    const at = (x: number, y: number) => bed.color(x / 400, y / 200);
    const outside = await at(5, 5);
    expect([await at(58, 50), await at(62, 32), await at(62, 28)]).toEqual([
      outside,
      'red',
      outside,
    ]);
    expect([await at(118, 50), await at(122, 50), await at(122, 38)]).toEqual([
      'red',
      'blue',
      'red',
    ]);
    expect([await at(350, 150), await at(350, 50), await at(200, 20)]).toEqual([
      'blue',
      outside,
      outside,
    ]);
    // A screenshot has the page's white behind it.
    const [, green, , alpha] = colorAt(await bed.picture(), 0.25, 0.75);
    expect(alpha - green).toBeCloseTo(127.5, -1);

    await draw(page, [{ source: 2, x: 200, y: 100, scale: 4 }]);
    await bed.expectColor('red', 0.5, 0.3);
    await expectChanged(bed.canvas(), await bed.picture(), bed.take);
    await bed.set({ sprites: null });
    await bed.expectColor(outside, 0.5, 0.3);
  });

  test('run their sources only while they are listed and on screen @threads', async ({
    bed,
    page,
  }) => {
    await bed.show(SURFACE + sources('clock', 'clock'));
    const running = async () => [
      (await bed.during(6, 0)).seconds > 0,
      (await bed.during(6, 1)).seconds > 0,
    ];
    await draw(page, [{ source: 0, x: 200, y: 100 }]);
    await expect.poll(running).toEqual([true, false]);
    await draw(page, [{ source: 1, x: 200, y: 100 }]);
    await expect.poll(running).toEqual([false, true]);
    await bed.set({ style: 'margin-top: 3000px' });
    await expect.poll(running).toEqual([false, false]);

    await bed.set({ paused: true });
    await draw(page, [{ source: 0, x: 100, y: 100, scale: 2 }]);
    await bed.set({ style: '' });
    await bed.expectColor('red', 0.25, 0.4);
    await bed.set({ style: 'padding-right: 200px' });
    await expect.poll(() => bed.size()).toEqual({ css: [400, 200], pixels: [400, 400] });
  });

  test('draw once in each frame, do nothing else for a new list, and rest @browsers', async ({
    bed,
    page,
  }) => {
    await bed.show(`${SURFACE + sources('clock', 'clock')}{{ checked() }}`, { zone: true });
    await draw(
      page,
      [0, 1].map((source) => ({ source, x: 200, y: 100, scale: 4 })),
    );
    await bed.expectColor('red', 0.5, 0.3);
    const count = (moves: boolean) =>
      page.evaluate(async (isMoving) => {
        const counts = { draws: 0, others: 0, checks: -h.checks };
        const context = document.querySelector('canvas')!.getContext('2d')!;
        const undo = [
          [context, 'clearRect', 'draws'],
          [ResizeObserver.prototype, 'observe', 'others'],
          [IntersectionObserver.prototype, 'observe', 'others'],
          [document, 'createElement', 'others'],
        ].map(([owner, name, kind]: any) => {
          const original = owner[name];
          owner[name] = function (...given) {
            counts[kind]++;
            return original.apply(this, given);
          };
          return () => (owner[name] = original);
        });
        for (let frame = 0; frame < 20; frame++) {
          if (isMoving) h.set({ sprites: h.state().sprites.map((it) => ({ ...it, x: it.x + 1 })) });
          await h.frames(1);
        }
        undo.forEach((each) => each());
        return { ...counts, checks: counts.checks + h.checks };
      }, moves);

    // The count begins and ends within a frame.
    const everyFrame = expect.closeTo(20, -0.5);
    expect(await count(false)).toEqual({ draws: everyFrame, others: 0, checks: 0 });
    expect(await count(true)).toMatchObject({ draws: everyFrame, others: 0 });
    await bed.set({ paused: true });
    await expect.poll(async () => (await count(false)).draws).toBe(0);
  });

  test('tell of the topmost one that has drawn under a click @browsers', async ({ bed, page }) => {
    await bed.show(SURFACE + sources('red', 'blue', 'puppet'), {
      zone: true,
      state: {
        paused: true,
        style: 'box-sizing: content-box; border: 10px solid; padding: 10px; scale: -1 1',
      },
    });
    await draw(page, [
      { id: 'under', source: 0, x: 100, y: 100 },
      { id: 'over', source: 1, x: 140, y: 100, rotation: Math.PI / 2 },
      { id: 'mostly clear', source: 2, x: 100, y: 100 },
      { id: 'unseen', source: 0, x: 100, y: 100, scale: 9, opacity: 0 },
    ]);
    await bed.expectColor('blue', 0.35, 0.5);
    await bed.expectColor('red', 0.25, 0.5);
    const box = (await bed.canvas().boundingBox())!;
    for (const [x, y] of [
      [125, 100],
      [115, 100],
      [170, 100],
      [140, 135],
    ]) {
      await page.mouse.click(box.x + box.width - 20 - x, box.y + 20 + y);
    }
    expect(await bed.log()).toEqual([
      ['over', true],
      ['under', true],
      ['over', true],
    ]);
  });

  test('skip each entry that cannot be drawn, with one warning', async ({ bed, page }) => {
    await bed.show(SURFACE + sources('red', 'blue'), { logger: true });
    const blue = { source: 1, x: 100, y: 50 };
    await draw(page, [
      { source: 0, x: 100, y: 50 },
      { ...blue, x: NaN },
      { ...blue, y: '50' },
      { ...blue, scale: Infinity },
      { ...blue, opacity: NaN },
      { ...blue, source: 9 },
      null,
      { source: 1, x: 300, y: 50 },
    ]);
    await bed.expectColor('blue', 0.75, 0.25);
    expect(await bed.color(0.25, 0.25)).toBe('red');
    await bed.set({ sprites: 'fish' });
    await bed.expectColor('blank', 0.25, 0.25);
    expect(await page.evaluate(() => h.entries.map(({ message }) => message))).toEqual([
      'Entry 1 of "ngxRiveSprites" is skipped: its "x" takes a finite number, not NaN.',
      '"ngxRiveSprites" takes an array, not "fish".',
    ]);
  });
});
