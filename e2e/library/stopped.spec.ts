import type { Page } from '@playwright/test';
import { expect, needsChromium, needsEditorFiles, test } from './harness/bed';

test.describe('a canvas that cannot be seen @browsers', () => {
  const clock = (attributes = '') => `<ngx-rive src="/clock.riv" ${attributes} />`;
  const hidings = {
    'a collapsed panel': 'height: 0; overflow: hidden; visibility: hidden',
    'a box with no height': 'height: 0; overflow: hidden',
    'visibility: hidden': 'visibility: hidden',
  };

  for (const [name, hidden] of Object.entries(hidings)) {
    test(`stops in ${name}, and a lazy one there waits @threads`, async ({ bed, page }) => {
      await bed.show(
        `<div [style]="s().style"><div style="width: 200px">${clock()}${clock('loading="lazy"')}</div></div>`,
        { state: { style: hidden } },
      );
      const frames = async () => (await bed.during(20)).frames;
      await expect.poll(frames).toBe(0);
      expect(await page.evaluate(() => h.dir(1).status())).toBe('idle');
      await bed.set({ style: '' });
      await expect.poll(frames).toBeGreaterThan(10);
      await expect.poll(() => page.evaluate(() => h.dir(1).status())).toBe('success');
      await bed.set({ style: hidden });
      await expect.poll(frames).toBe(0);
    });
  }

  test('is not mistaken for one that is positioned outside a folded box', async ({ bed, page }) => {
    await bed.mount(
      `<div style="height: 0; overflow: hidden">${clock('loading="lazy" style="position: fixed; width: 200px; height: 100px"')}</div>`,
    );
    await expect.poll(() => page.evaluate(() => h.dir().status())).toBe('success');
    await expect.poll(async () => (await bed.during(20)).frames).toBeGreaterThan(10);
  });
});

test.describe('a sound that has begun', () => {
  test.beforeEach(({ browserName }) => needsChromium(browserName, 'play sound with no device'));

  /** The loudest sample that reaches the speakers, over a few blocks of sound. */
  const loudness = (page: Page) =>
    page.evaluate(async () => {
      const [device] = (window as any).miniaudio?.devices ?? [];
      const mixer = Object.values(device ?? {}).find((it) => it instanceof ScriptProcessorNode);
      if (!mixer) return null;
      const meter = new AnalyserNode(mixer.context);
      mixer.connect(meter);
      const until = mixer.context.currentTime + 0.2;
      await h.until(() => mixer.context.currentTime > until);
      const samples = new Float32Array(meter.fftSize);
      meter.getFloatTimeDomainData(samples);
      mixer.disconnect(meter);
      return Math.max(...samples);
    });
  const view = (name: string) =>
    `<ngx-rive src="/sound.riv" [assets]="{ beep: '/long.wav' }" [paused]="s().${name} === 'paused'" [volume]="s().${name} === 'muted' ? 0 : 1" style="width: 200px" />`;

  test('is silenced by a pause and by volume 0, once no canvas wants to be heard', async ({
    bed,
    page,
  }) => {
    await bed.show(`${view('a')}${view('b')}<ngx-rive src="/clock.riv" />`, {
      state: { b: 'muted' },
    });
    await page.mouse.click(50, 50);
    await page.mouse.click(50, 50);
    await expect.poll(() => loudness(page)).toBeGreaterThan(0.1);
    for (const a of ['paused', 'muted']) {
      await bed.set({ a });
      await expect.poll(() => loudness(page)).toBe(0);
      await bed.set({ a: 'heard' });
      await expect.poll(() => loudness(page)).toBeGreaterThan(0.1);
    }
  });
});

test.describe('input', () => {
  for (const stop of ['paused', 'deaf']) {
    test(`of any kind goes unheard by a ${stop} canvas @browsers`, async ({ bed, page }) => {
      needsEditorFiles();
      await bed.show(
        `<ngx-rive src="/shared/semantic_warning_exp4.riv" [riveOptions]="{ semanticsMode: 'enabled' }" [paused]="s().paused" [shouldDisableRiveListeners]="s().deaf" style="width: 400px" />`,
      );
      await expect(page.getByRole('button').first()).toBeAttached();
      await page.evaluate(async () => {
        const { StateMachineInstance } = await (await h.runtime()).RuntimeLoader.awaitInstance();
        const inputs =
          /^(pointer|focusNext|keyInput|textInput|fireSemanticAction|focusSemanticNode|.*gamepad)/i;
        for (const name of Object.keys(StateMachineInstance.prototype).filter((it) =>
          inputs.test(it),
        )) {
          const original = StateMachineInstance.prototype[name];
          // A proxy keeps the table by which an overloaded method finds its variants.
          StateMachineInstance.prototype[name] = new Proxy(original, {
            apply: (...call) => (h.log.push(name), Reflect.apply(...call)),
          });
        }
      });
      const tryEverything = async () => {
        await page.evaluate(async () => {
          // A write has a paused canvas draw a frame, for which it counts as playing.
          h.dir().rive()!.resizeToCanvas();
          await h.frames(3);
          h.log.length = 0;
          // The runtime takes keys from when the focus enters the canvas from outside.
          (document.activeElement as HTMLElement).blur();
          h.dir().canvas.focus();
        });
        await page.keyboard.press('Tab');
        await page.mouse.click(20, 20);
        await page.getByRole('button').first().dispatchEvent('click');
        const hasGamepads = await page.evaluate(
          () => !!(h.dir().rive() as any)._gamepadInteractions,
        );
        return { heard: await bed.log(), hasGamepads };
      };

      await bed.set({ [stop]: true });
      expect(await tryEverything()).toEqual({ heard: [], hasGamepads: false });
      await bed.set({ [stop]: false });
      expect(await tryEverything()).toEqual({
        heard: expect.arrayContaining(['focusNext', 'pointerDown', 'fireSemanticAction']),
        hasGamepads: true,
      });
    });
  }
});
