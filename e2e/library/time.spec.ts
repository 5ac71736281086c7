import { decodePng, type Picture } from '../support';
import { expect, needsChromium, needsEditorFiles, test } from './harness/bed';

test.describe('a moment', () => {
  const plays = [
    ...['truck', 'birb', 'avatars', 'stocks', 'db_list_test', 'runtime_nested_inputs'].map(
      (name) => `src="/shared/${name}.riv"`,
    ),
    'src="/shared/avatars.riv" artboard="All Avatars"',
    'src="/shared/rating.riv" animations="5_stars"',
  ];
  for (const given of plays) {
    test(`has the same pixels however it was reached: ${given}`, async ({
      bed,
      page,
      browserName,
    }) => {
      needsEditorFiles();
      needsChromium(browserName, 'compare pixels at little cost');
      await bed.show(`<ngx-rive ${given} width="200" height="200" [time]="s().time" />`, {
        state: { time: 0.708 },
      });
      const pictures = await page.evaluate(async () => {
        const all = [];
        for (const way of [[], [3, 0.708], [0, 0.1, 0.333, 0.5, 0.7, 0.708], [null, 0.708]]) {
          for (const time of way) {
            h.set({ time });
            await h.frames(time === null ? 9 : 1);
            await h.dir().snapshot();
          }
          const bytes = await (await h.dir().snapshot()).arrayBuffer();
          all.push(new Uint8Array(await crypto.subtle.digest('SHA-1', bytes)).join());
        }
        return all;
      });
      expect(pictures).toEqual(pictures.map(() => pictures[0]));
    });
  }

  test('of a linear animation is exact, between two steps too', async ({ bed, page }) => {
    await bed.show('<ngx-rive src="/clock.riv" animations="run" width="2000" [time]="s().time" />');
    const barAt = async (time: number) => {
      await bed.set({ time });
      return page.evaluate(async () => {
        await h.dir().snapshot();
        const { data } = h.dir().canvas.getContext('2d')!.getImageData(0, 750, 2000, 1);
        return data.findIndex((red, at) => at % 4 === 0 && red < 128) / 4;
      });
    };
    expect([await barAt(5), await barAt(5.011), await barAt(1)]).toEqual([900, 902, 180]);
  });

  test('is drawn when an off-screen canvas is back, and then no frame follows', async ({
    bed,
    page,
  }) => {
    await bed.show(
      '<div style="height: 3000px"></div><ngx-rive src="/clock.riv" width="200" [time]="s().time" />',
      { state: { time: 0 } },
    );
    await bed.frames(3);
    await bed.set({ time: 5 });
    await bed.canvas().scrollIntoViewIfNeeded();
    await bed.expectColor('black', 0.5, 0.75);
    await page.evaluate(() => h.frames(3));
    expect((await bed.during(10)).frames).toBe(0);
  });

  test('an hour away keeps the old picture and the page alive until it is there', async ({
    bed,
    page,
  }) => {
    await bed.show('<ngx-rive src="/clock.riv" width="200" [time]="s().time" />', {
      state: { time: 0 },
    });
    const { frames, pictures } = await page.evaluate(async () => {
      const seen = new Set<string>();
      let count = 0;
      h.set({ time: 3605 });
      let isThere = false;
      void h
        .dir()
        .advance(0)
        .then(() => (isThere = true));
      for (; !isThere; count++, await h.frames(1)) {
        seen.add(h.dir().canvas.toDataURL());
      }
      return { frames: count, pictures: seen.size };
    });
    expect([frames > 2, pictures]).toEqual([true, 1]);
    await bed.expectColor('black', 0.5, 0.75);
  });
});

test('a negative speed moves the picture backwards', async ({ bed }) => {
  await bed.show('<ngx-rive src="/clock.riv" animations="run" width="200" speed="-2" />');
  await bed.expectColor('black', 0.8, 0.75);
  expect(await bed.color(0.4, 0.75)).toBe('white');
});

test('time causes no change detection while currentTime is unread', async ({ bed, page }) => {
  await bed.show('<ngx-rive src="/clock.riv" width="200" speed="2" />{{ checked() }}', {
    zone: true,
  });
  await bed.frames(5);
  const added = await page.evaluate(async () => {
    const before = h.checks;
    await h.frames(10);
    return h.checks - before;
  });
  expect(added).toBe(0);
});

test.describe('a snapshot at another size', () => {
  const take = (page: any, options: object) =>
    page
      .evaluate(async (given: object) => {
        const blob = await h.dir().snapshot(given);
        return [...new Uint8Array(await blob.arrayBuffer())];
      }, options)
      .then((bytes: number[]) => decodePng(Buffer.from(bytes)));
  const pixel = ({ data, width }: Picture, x: number, y: number) =>
    data
      .subarray((y * width + x) * 4)
      .slice(0, 4)
      .join();

  test('is drawn anew, and leaves the canvas as it was @threads @browsers', async ({
    bed,
    page,
  }) => {
    await bed.show('<ngx-rive src="/lab.riv" width="200" paused />');
    const [wide, square] = [
      await take(page, { width: 1000 }),
      await take(page, { width: 40, height: 40 }),
    ];
    expect([wide.height, pixel(wide, 499, 9), pixel(wide, 500, 9)]).toEqual([
      500,
      '255,0,0,255',
      '255,255,255,255',
    ]);
    expect([square.height, pixel(square, 5, 5), pixel(square, 5, 20)]).toEqual([
      40,
      '0,0,0,0',
      '255,0,0,255',
    ]);
    expect([await bed.size(), await bed.color(0.45), await bed.color(0.55)]).toEqual([
      { css: [200, 100], pixels: [200, 100] },
      'red',
      'white',
    ]);
  });

  test('is refused for a size that cannot be drawn @browsers', async ({ bed, page }) => {
    await bed.show('<ngx-rive src="/lab.riv" width="200" />');
    await expect(take(page, { width: 0 })).rejects.toThrow(/width of a snapshot takes/);
    await expect(take(page, { height: 1e6 })).rejects.toThrow(/a size that a browser can draw/);
  });
});
