import { colorAt, decodePng, expectChanged, expectDrawn } from '../support';
import { colorName, expect, hold, test } from './harness/bed';

// What an app sees of a canvas without the runtime's own objects. It is the same on either thread.

const box = 'style="width: 200px; height: 100px"';
const tag = (file: string, attributes = '') =>
  `<ngx-rive src="/${file}.riv" ${box} ${attributes} />`;

test.describe('on either thread @threads', () => {
  test('a canvas says what it holds and where it runs @browsers', async ({
    bed,
    page,
    riveThread,
    pageLog,
  }) => {
    await bed.show(tag('lab', '(riveReady)="log(1)"'));
    await bed.expectColor('red');
    expect(
      await page.evaluate(() => ({
        thread: h.dir().thread(),
        status: h.dir().status(),
        isPlaying: h.dir().isPlaying(),
        artboards: h
          .dir()
          .contents()!
          .artboards.map(({ name }) => name),
        objects: [h.dir().rive(), h.dir().bind().viewModelInstance(), h.log[0]].filter(Boolean)
          .length,
      })),
    ).toEqual({
      thread: riveThread,
      status: 'success',
      isPlaying: true,
      artboards: ['Lab', 'Badge', 'Pet'],
      objects: riveThread === 'main' ? 3 : 0,
    });
    expect(pageLog.problems()).toEqual([]);
  });

  test('refs read at once, read their writes back at once, and refuse wrong ones', async ({
    bed,
    page,
    pageLog,
  }) => {
    await bed.show(tag('lab', 'paused'));
    const read = () =>
      page.evaluate(() => {
        const lab = h.dir().bind();
        const refs = [
          lab.number('level'),
          lab.string('pet/name'),
          lab.boolean('on'),
          lab.enum('mood'),
          lab.color('tint'),
        ];
        return refs.map((ref) => ref.value());
      });
    expect(await read()).toEqual([10, 'Rex', false, 'calm', 0xffff0000]);

    const written = [16777216, 'Tom', true, 'happy', 0xff0000ff];
    expect(
      await page.evaluate(() => {
        const lab = h.dir().bind();
        lab.number('level').setValue(16777217);
        lab.string('pet/name').setValue('Tom');
        lab.boolean('on').value.update((on) => !on);
        lab.enum('mood').setValue('happy');
        lab.enum('mood').setValue('cross');
        lab.color('tint').setRgb(0, 0, 255);
        const refs = [
          lab.number('level'),
          lab.string('pet/name'),
          lab.boolean('on'),
          lab.enum('mood'),
          lab.color('tint'),
        ];
        return [
          ...refs.map((ref) => ref.value()),
          lab.enum('mood').values(),
          lab.number('levl').value(),
        ];
      }),
    ).toEqual([...written, ['calm', 'happy'], null]);
    await bed.expectColor('blue');
    expect(await read()).toEqual(written);
    await expect
      .poll(() => pageLog.problems())
      .toEqual([
        expect.stringMatching(/"cross".*"calm", "happy"/),
        expect.stringMatching(/"levl".*It has: .*"level"/),
      ]);
  });

  test('a value that is written on every frame never reads back an older one', async ({
    bed,
    page,
  }) => {
    await bed.show(tag('lab'));
    const stale = await page.evaluate(async () => {
      const level = h.dir().bind().number('level');
      const found = [];
      for (let count = 0; count < 200; count++) {
        level.setValue(count);
        await new Promise((resolve) => setTimeout(resolve));
        if (level.value() !== count) found.push(count);
      }
      return found;
    });
    expect(stale).toEqual([]);
  });

  test('what is written and fired before the load is in the first picture', async ({
    bed,
    page,
  }) => {
    const release = await hold(page, '**/lab.riv');
    await bed.mount(
      tag('lab', `paused [values]="{ photo: '/cyan.png' }" (riveStateChange)="log($event)"`),
    );
    const picture = page.evaluate(async () => {
      h.dir().bind().color('tint').setRgb(0, 0, 255);
      h.dir().fire('go');
      return [...new Uint8Array(await (await h.dir().snapshot({ width: 50 })).arrayBuffer())];
    });
    await bed.frames(2);
    release();
    const first = decodePng(Buffer.from(await picture));
    expect([first.width, first.height]).toEqual([50, 25]);
    expect([0.25, 0.75].map((x) => colorName(colorAt(first, x, 0.5)))).toEqual(['blue', 'cyan']);
    await expect.poll(async () => (await bed.log()).flat()).toContain('gone');
  });

  test('a click reaches the file, and its changes reach refs, values and outputs @browsers', async ({
    bed,
    page,
  }) => {
    await bed.show(
      `<ngx-rive #view src="/lab.riv" style="width: 200px; height: 100px; margin: 100px; rotate: 180deg"
        [values]="s().values" (valuesChange)="h.set({ values: $event })" (riveTrigger)="log($event)"
        (riveEvent)="log($event.name, $event.properties)" />
      <p>{{ view.bind().number('level').value() }} {{ view.bind().trigger('tapped').fired() }} {{ view.bind().trigger('go').fired() }}</p>`,
      { state: { values: { level: 1, tint: 'red', pet: { name: 'Bo' } } } },
    );
    await page.evaluate(() => void ((h.log.length = 0), ((h as any).pet = h.state().values.pet)));
    await bed.frames(3);
    await page.mouse.click(150, 150);
    await page.mouse.click(250, 150);
    await page.evaluate(() => h.dir().bind().trigger('go').trigger());
    await expect(page.locator('p')).toHaveText('77 1 1');
    await expect
      .poll(() => page.evaluate(() => h.state().values))
      .toEqual({ level: 77, tint: '#00ff00', pet: { name: 'Bo' } });
    expect(await page.evaluate(() => h.state().values.pet === (h as any).pet)).toBe(true);
    await expect
      .poll(async () => (await bed.log()).map((entry) => JSON.stringify(entry)).sort())
      .toEqual(['"go"', '"tapped"', '["pressed",{"amount":3}]']);
    await expect(page.locator('p')).toHaveText('77 1 1');
  });

  test('the app and the file can change different keys of values at the same time', async ({
    bed,
    page,
  }) => {
    await bed.show(
      tag('clock', '[values]="s()" (valuesChange)="h.state.set($event); log($event.x)"'),
      {
        state: { x: 0, tint: 'red' },
      },
    );
    const overwritten = await page.evaluate(async () => {
      const found = [];
      for (let blue = 200; blue < 256; blue++) {
        h.set({ tint: 0xff000000 + blue });
        await h.frames(1);
        if (h.state().tint !== 0xff000000 + blue) found.push(blue);
      }
      return found;
    });
    expect(overwritten).toEqual([]);
    await bed.expectColor('blue');
    const places = await bed.log();
    expect(places.length).toBeGreaterThan(3);
    expect(places.slice(0, 30)).toEqual(places.slice(0, 30).sort((a, b) => a - b));
  });

  test('inputs and text runs are written, and the file reports its changes', async ({
    bed,
    page,
  }) => {
    await bed.show(
      tag('switch', '[inputs]="s().inputs" (inputsChange)="log($event)"') +
        tag('text', 'paused [textRuns]="s().runs"'),
      { state: { inputs: { lit: true, count: 5 }, runs: { caption: 'One' } } },
    );
    await bed.expectColor('green');
    await bed.set({ inputs: { lit: false, count: 5 } });
    await bed.expectColor('red');
    await page.mouse.click(50, 50);
    await expect.poll(() => bed.log()).toEqual([{ lit: true, count: 0.1 }]);
    await page.evaluate(() => h.dir().fire('flash'));
    await bed.expectColor('blue');

    const before = await expectDrawn(bed.canvas(1), bed.take);
    await expect.poll(() => page.evaluate(() => h.dir(1).textRun('caption').value())).toBe('One');
    expect(
      await page.evaluate(
        () => (h.dir(1).textRun('caption').setValue('Two'), h.dir(1).textRun('caption').value()),
      ),
    ).toBe('Two');
    await expectChanged(bed.canvas(1), before, bed.take);
  });

  test('another instance is shown by the input or by bind(), and a write follows it', async ({
    bed,
    page,
  }) => {
    await bed.show(tag('lab', '[instance]="s().instance"'));
    const label = () => page.evaluate(() => h.dir().bind().string('label').value());
    expect(await label()).toBe('Ada');
    await bed.set({ instance: 'Grace' });
    await bed.expectColor('blue');
    await expect.poll(label).toBe('Grace');

    await page.evaluate(() => {
      h.dir()
        .bind({ instance: { name: 'Ada' } })
        .color('tint')
        .setValue('yellow');
      h.dir().bind().string('label').setValue('Written');
    });
    await bed.expectColor('yellow');
    await expect.poll(label).toBe('Written');
    await page.evaluate(() => h.dir().bind({ instance: { name: 'Grace' } }));
    await bed.expectColor('blue');
    await expect.poll(label).toBe('Grace');

    await bed.set({ instance: 'Nobody' });
    await expect.poll(() => page.evaluate(() => h.dir().error()?.code)).toBe('unknown-instance');
    await bed.set({ instance: undefined });
    await expect.poll(() => page.evaluate(() => h.dir().error())).toBe(null);
  });

  test('rows with no id keep their instance as they move, and a list ref edits them', async ({
    bed,
    page,
  }) => {
    await bed.show(tag('table', 'paused [values]="s()"'), {
      state: { rows: [{ tint: 'red' }, { tint: 'blue' }] },
    });
    const rows = () =>
      page.evaluate(() =>
        h
          .dir()
          .bind()
          .list('rows')
          .items()
          .map((row) => row.string('text').value()),
      );
    await expect.poll(rows).toEqual(['', '']);
    await page.evaluate(() => {
      h.dir().bind().list('rows').items()[0].string('text').setValue('was first');
      h.set({ rows: [...h.state().rows].reverse() });
    });
    await expect.poll(rows).toEqual(['', 'was first']);
    await bed.expectColor('blue', 0.5, 0.1);

    await page.evaluate(() => {
      const added = h.dir().bind({ viewModel: 'Row', instance: { name: 'Two' }, autoBind: false });
      added.color('tint').setValue('yellow');
      h.dir().bind().list('rows').addInstanceAt(added, 0);
      h.dir().bind().list('rows').removeInstanceAt(1);
    });
    await expect.poll(rows).toEqual(['two', 'was first']);
    await bed.expectColor('yellow', 0.5, 0.1);

    await page.evaluate(() =>
      h
        .dir()
        .bind()
        .list('rows')
        .setItems('Row', [{ text: 'a' }, { text: 'b' }, { text: 'c' }], (row) => row.text),
    );
    await expect.poll(rows).toEqual(['a', 'b', 'c']);
  });

  test('an image is a URL, a Blob or bytes, and a bad one is reported and leaves the last @browsers', async ({
    bed,
    page,
  }) => {
    await bed.show(tag('lab', 'paused [values]="s()" (riveLoadError)="log($event.code)"'));
    await page.evaluate(async () => h.set({ photo: await (await fetch('/cyan.png')).blob() }));
    await bed.expectColor('cyan', 0.75, 0.5);
    await page.evaluate(async () =>
      h
        .dir()
        .bind()
        .image('photo')
        .setValue(await (await fetch('/yellow.png')).arrayBuffer()),
    );
    await bed.expectColor('yellow', 0.75, 0.5);
    await bed.set({ photo: '/missing.png' });
    await expect
      .poll(() => page.evaluate(() => h.dir().error()?.message))
      .toMatch(/missing\.png answered HTTP 404/);
    expect([await bed.color(0.75, 0.5), await bed.log()]).toEqual(['yellow', ['http']]);
    await page.evaluate(() => h.set({ photo: new URL('/cyan.png', location.href) }));
    await bed.expectColor('cyan', 0.75, 0.5);
    expect(await page.evaluate(() => h.dir().error())).toBe(null);
  });

  test('a colour follows the theme @browsers', async ({ bed, page }) => {
    await bed.show(
      `<div [style.--accent]="s().accent">${tag('lab', `[values]="{ tint: 'var(--accent)' }"`)}${tag('lab')}</div>`,
      {
        state: { accent: 'blue' },
      },
    );
    expect(
      await page.evaluate(() => {
        const tint = h.dir(1).bind().color('tint');
        tint.setValue('var(--accent)');
        return [h.dir().bind().color('tint').value(), tint.value()];
      }),
    ).toEqual([0xff0000ff, 0xff0000ff]);
    await bed.set({ accent: 'yellow' });
    await bed.expectColor('yellow');
    await bed.expectColor('yellow', 0.25, 0.25, 1);
  });

  test('it pauses, steps, seeks, ends and plays again', async ({ bed, page }) => {
    await bed.show(
      tag('clock', '[time]="s().time" autoplay="false"') +
        tag('lab', `animations="slide" (riveEnd)="log($event)"`),
    );
    const state = () =>
      page.evaluate(() => [h.dir().currentTime(), h.dir().bind().number('x').value()]);
    const near = (...values: number[]) => values.map((value) => expect.closeTo(value, 1));
    await page.evaluate(() => h.dir().advance(2));
    expect(await state()).toEqual(near(2, 36));
    await bed.set({ time: 1 });
    await expect.poll(state).toEqual(near(1, 18));
    await bed.set({ time: undefined });
    expect(
      await page.evaluate(() => [h.dir().isPlaying(), (h.dir().play(), h.dir().isPlaying())]),
    ).toEqual([false, true]);
    await expect.poll(async () => (await state())[0]).toBeGreaterThan(1.1);

    await expect.poll(() => bed.log()).toEqual(['slide']);
    expect(await page.evaluate(() => [h.dir(1).isPlaying(), h.dir(1).duration()])).toEqual([
      false,
      0.5,
    ]);
    await page.evaluate(() => h.dir(1).play());
    await expect.poll(() => bed.log()).toEqual(['slide', 'slide']);
  });

  test('stop() keeps the data, while reset(), resetKey and another file drop it', async ({
    bed,
    page,
  }) => {
    await bed.show(
      `<ngx-rive [src]="s().src" [resetKey]="s().key" [values]="{ label: 'Given' }" ${box} />`,
      {
        state: { src: '/lab.riv' },
      },
    );
    const after = async (act: () => unknown) => {
      await page.evaluate(() => h.dir().bind().number('level').setValue(5));
      await act();
      await bed.ready();
      return page.evaluate(() => [
        h.dir().bind().number('level').value(),
        h.dir().bind().string('label').value(),
      ]);
    };
    expect(await after(() => page.evaluate(() => h.dir().stop()))).toEqual([5, 'Given']);
    expect(await after(() => page.evaluate(() => h.dir().reset()))).toEqual([10, 'Given']);
    expect(await after(() => bed.set({ key: 2 }))).toEqual([10, 'Given']);
    await bed.expectColor('red');
    expect(await after(() => bed.set({ src: '/lab.riv?again' }))).toEqual([10, 'Given']);
    await bed.expectColor('red');
    await bed.set({ src: null });
    await expect.poll(() => bed.color()).not.toBe('red');
  });

  test('a wrong name or a bad file fails with its cause, and the canvas recovers', async ({
    bed,
    page,
    riveThread,
  }) => {
    await bed.show(
      `<ngx-rive [src]="s().src" [artboard]="s().artboard" (riveLoadError)="log($event.code)" ${box} />`,
      {
        state: { src: '/lab.riv', artboard: 'Lap' },
      },
    );
    expect(await page.evaluate(() => h.dir().error()!.message)).toMatch(/no artboard "Lap".*"Lab"/);
    for (const src of ['/bad/half', '/bad/html', '/missing.riv']) {
      await bed.set({ src });
      await bed.ready();
    }
    await bed.set({ src: '/lab.riv', artboard: 'Pet' });
    await bed.expectColor('cyan', 0.5, 0.5);
    expect(await bed.log()).toEqual(['unknown-artboard', 'damaged-file', 'html-page', 'http']);
    expect(await page.evaluate(() => [h.dir().status(), h.dir().thread()])).toEqual([
      'success',
      riveThread,
    ]);
  });

  test('it follows its size, and stands still off screen @browsers', async ({ bed, page }) => {
    await bed.show(
      `<ngx-rive src="/clock.riv" [style.width.px]="s().width" customDevicePixelRatio="2" /><div style="height: 3000px"></div>`,
      { state: { width: 100 } },
    );
    await bed.set({ width: 300 });
    await expect.poll(() => bed.size()).toEqual({ css: [300, 150], pixels: [600, 300] });
    const moves = () =>
      page.evaluate(async () => {
        const before = h.dir().currentTime();
        await h.frames(10);
        return h.dir().currentTime() > before;
      });
    await expect.poll(moves).toBe(true);
    await page.evaluate(() => scrollTo(0, 2000));
    await expect.poll(moves).toBe(false);
    await page.evaluate(() => scrollTo(0, 0));
    await expect.poll(moves).toBe(true);
  });
});
