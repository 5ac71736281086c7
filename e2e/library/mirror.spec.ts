import { expectChanged } from '../support';
import { expect, test } from './harness/bed';

test.describe('a mirror', () => {
  test('shows a source that is off screen, through each change of it @threads @core @browsers', async ({
    bed,
  }) => {
    await bed.show(
      `<canvas class="mirror" [ngxRiveMirror]="s().isOff ? null : source" style="width: 100px; height: 100px"></canvas>
       <ngx-rive #source [src]="s().src" [values]="s().values" [paused]="s().paused"
         [useOffscreenRenderer]="false" width="200" style="position: absolute; top: 3000px" />`,
      { state: { src: '/clock.riv' } },
    );
    // The picture is twice as wide as it is high, and lies in the middle.
    await bed.expectColor('red', 0.5, 0.3);
    expect(await bed.color(0.5, 0.1)).not.toBe('red');
    await expectChanged(bed.canvas(), await bed.picture(), bed.take);

    await bed.set({ paused: true, values: { tint: 'lime' } });
    await bed.expectColor('green', 0.5, 0.3);

    await bed.set({ isOff: true });
    await expect.poll(() => bed.color(0.5, 0.3)).not.toBe('green');
    await bed.set({ isOff: false });
    await bed.expectColor('green', 0.5, 0.3);

    await bed.set({ src: '/blue.riv', values: undefined });
    await bed.expectColor('blue', 0.5, 0.3);

    await bed.set({ src: null });
    await expect.poll(() => bed.color(0.5, 0.3)).not.toBe('blue');
  });

  test("has its source's ratio, and the same picture in the same frame @browsers", async ({
    bed,
    page,
  }) => {
    await bed.show(
      `<canvas ngxRive #source="ngxRive" src="/clock.riv" style="width: 300px; height: 200px"></canvas>
       <div style="width: 300px"><canvas class="mirror" [ngxRiveMirror]="source"></canvas></div>`,
    );
    await expect.poll(() => bed.size(1)).toEqual({ css: [300, 200], pixels: [300, 200] });

    const areSame = await page.evaluate(async () => {
      const [source, mirror] = document.querySelectorAll('canvas');
      const results = [];
      for (let frame = 0; frame < 10; frame++) {
        await h.frames(1);
        results.push(source.toDataURL() === mirror.toDataURL());
      }
      return results;
    });
    expect(areSame).toEqual(Array(10).fill(true));
  });

  test('causes no change detection while it plays', async ({ bed, page }) => {
    await bed.show(
      `<ngx-rive #source src="/clock.riv" width="200" />{{ checked() }}
       <canvas class="mirror" [ngxRiveMirror]="source" style="width: 100px"></canvas>`,
      { zone: true },
    );
    await bed.expectColor('red', 0.5, 0.25, 1);
    await bed.frames(5);

    const before = await page.evaluate(() => h.checks);
    await bed.frames(20);
    expect(await page.evaluate(() => h.checks)).toBe(before);
  });
});
