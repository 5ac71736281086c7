import { changedShare, expectChanged, expectDrawn } from '../support';
import { expect, needsEditorFiles, sharedFiles, test } from './harness/bed';

const view = (name: string, attributes = '') =>
  `<ngx-rive src="/shared/${name}.riv" style="width: 500px; height: 400px" ${attributes} />`;

test.describe('files from the editor', () => {
  needsEditorFiles();

  test('all load, with no word but of assets that they lack @core', async ({
    bed,
    page,
    pageLog,
  }) => {
    test.slow();
    await bed.mount(`<ngx-rive [src]="s().src" style="width: 300px; height: 200px" />`);
    const warnings = [];
    for (const name of sharedFiles) {
      await bed.set({ src: `/shared/${name}` });
      await bed.ready();
      await bed.frames(2);
      expect([name, await page.evaluate(() => h.dir().status())]).toEqual([name, 'success']);
      const assets = await page.evaluate(() => h.dir().contents()!.assets);
      if (assets.some(({ location }) => location !== 'embedded')) {
        warnings.push(expect.stringContaining(`${name} does not hold its`));
      }
    }
    // Browsers note that sound waits for a gesture, and that WebGL runs in software.
    expect(
      pageLog.problems().filter((text) => !/AudioContext|ScriptProcessor|WebGL/.test(text)),
    ).toEqual(warnings);
  });

  // Paused, so that only the binding can change the picture.
  const drives: [file: string, ...steps: (() => unknown)[]][] = [
    [
      'stocks',
      () => h.dir().bind({ viewModel: 'Dashboard' }).string('title').setValue('Signals'),
      () => h.dir().bind().color('rootColor').setValue('tomato'),
      () => h.dir().bind().string('apple/name').setValue('PEAR'),
      () => h.dir().bind().number('tesla/stockChange').setValue(-42),
    ],
    [
      'person_databinding_test',
      () => h.dir().bind({ instance: { name: 'Jane' } }),
      () => h.dir().bind().number('age').setValue(99),
      () => h.dir().bind({ instance: { name: 'Steve' } }),
      () => h.dir().bind().string('favDrink/name').setValue('Cocoa'),
    ],
    [
      'db_list_test',
      () =>
        h
          .dir()
          .bind()
          .list('items')
          .setItems('TodoItem', [{ text: 'First' }, { text: 'Second' }]),
      () => h.dir().bind().list('items').swap(0, 1),
      () => h.dir().bind().list('items').items()[0].string('text').setValue('Edited'),
      () => h.dir().bind().list('items').removeInstanceAt(0),
    ],
    [
      'image_db_test',
      () => h.dir().bind().image('image').setValue('/cyan.png'),
      async () =>
        h
          .dir()
          .bind()
          .image('image')
          .setValue(await (await fetch('/yellow.png')).blob()),
      () => h.dir().bind().image('image').setValue(null),
    ],
    [
      'artboard_db_test',
      () => h.dir().bind().artboard('artboard_1').setValue('ArtboardGreen'),
      () =>
        h
          .dir()
          .bind()
          .artboard('artboard_2')
          .setValue(h.dir().rive()!.getBindableArtboard('ArtboardGreen')!),
    ],
    ['font_db_test', () => h.dir().bind().font('fontProperty').setValue('/font/900Black')],
    [
      'global_variables_test',
      () => h.dir().bind({ global: 'Colors' }).color('backgroundColor').setValue('red'),
    ],
  ];
  for (const [name, ...steps] of drives) {
    test(`${name}.riv is driven through its bindings @core`, async ({ bed, page, pageLog }) => {
      await bed.show(view(name, 'paused'));
      await bed.frames(3);
      let picture = await bed.picture();
      for (const step of steps) {
        await test.step(String(step), async () => {
          await page.evaluate(`void (${step})()`);
          picture = await expectChanged(bed.canvas(), picture, bed.take);
        });
      }
      expect(pageLog.problems().filter((text) => !/WebGL/.test(text))).toEqual(
        name === 'image_db_test'
          ? [expect.stringContaining('does not hold its image "desert"')]
          : [],
      );
    });
  }

  test('truck.riv plays its state machine, not its first animation @core @browsers', async ({
    bed,
    page,
  }) => {
    await bed.show(view('truck'));
    expect(await page.evaluate(() => h.dir().rive()!.playingStateMachineNames)).toEqual(['drive']);
    await expectChanged(bed.canvas(), await expectDrawn(bed.canvas(), bed.take), bed.take);
  });

  test('a file with a Luau script plays', async ({ bed }) => {
    await bed.show(view('scripted-path-effect'));
    await expectChanged(bed.canvas(), await expectDrawn(bed.canvas()));
  });

  test('layout_test.riv reflows with fit="layout"', async ({ bed, page }) => {
    await bed.show(
      `<ngx-rive src="/shared/layout_test.riv" fit="layout" style="height: 300px" [style.width.px]="s().width" />`,
      { state: { width: 600 } },
    );
    await bed.set({ width: 250 });
    await expect
      .poll(() => page.evaluate(() => h.dir().rive()!.bounds))
      .toMatchObject({ maxX: 250, maxY: 300 });
    await expectDrawn(bed.canvas());
  });

  test("fallback fonts draw the glyphs that the file's font lacks @threads @browsers", async ({
    bed,
  }) => {
    const draw = async (text: string, fallbackFonts: string[]) => {
      await bed.show(view('fallback-fonts-3', `paused [values]="{ text: '${text}' }"`), {
        config: { fallbackFonts },
      });
      return bed.picture();
    };
    const fonts = ['/font/400Regular'];
    // With no fallback, every missing glyph looks the same.
    expect(changedShare(await draw('ЖЖЖ', []), await draw('ДДД', []))).toBe(0);
    expect(changedShare(await draw('ЖЖЖ', fonts), await draw('ДДД', fonts))).toBeGreaterThan(0);
  });

  test('audio is supplied by name, and what is no audio is refused @browsers', async ({
    bed,
    page,
  }) => {
    await bed.show(view('audio_test', '[assets]="s()"'));
    const name = await page.evaluate(
      () =>
        h
          .dir()
          .contents()!
          .assets.find(({ kind }) => kind === 'audio')!.name,
    );
    await page.evaluate(async () => {
      const native = await (await h.runtime()).RuntimeLoader.awaitInstance();
      const original = native.AudioAsset.prototype.setAudioSource;
      native.AudioAsset.prototype.setAudioSource = function (source: unknown) {
        h.log.push('set');
        original.call(this, source);
      };
    });
    await bed.set({ [name]: '/tone.wav' });
    await expect.poll(() => bed.log()).toEqual(['set']);
    await bed.set({ [name]: '/cyan.png' });
    await expect.poll(() => page.evaluate(() => h.dir().error()?.message)).toContain('is not WAV');
    expect(await bed.log()).toEqual(['set']);
  });

  test("Rive's own semantics and focus work, and our role does not hide them @browsers", async ({
    bed,
    page,
  }) => {
    await bed.show(
      view(
        'semantic_warning_exp4',
        `role="img" ariaLabel="Warning" [riveOptions]="{ semanticsMode: 'enabled' }"`,
      ),
    );
    await expect(page.getByRole('img', { name: 'Warning', exact: true })).toHaveJSProperty(
      'localName',
      'canvas',
    );
    const button = page.locator('ngx-rive').getByRole('button').first();
    await expect(button).toBeAttached();
    expect(await button.evaluate((it) => it.closest('[role=img], [aria-hidden=true]'))).toBeNull();
    await expect
      .poll(async () => {
        await page.keyboard.press('Tab');
        return page.evaluate(
          () => document.activeElement!.closest('ngx-rive [role=button]') !== null,
        );
      })
      .toBe(true);
  });
});
