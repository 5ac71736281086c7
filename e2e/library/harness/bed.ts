import type { Page } from '@playwright/test';
import { sharedFiles } from '../../../projects/ngx-rive/test-support/shared-files';
import { canvasPicture, colorAt, expect, screenPicture, test as base } from '../../support';
import type { MountOptions } from './page';

export { hold } from '../../support';
export { expect, sharedFiles };

const COLORS: Record<string, string> = {
  '1,0,0': 'red',
  '0,1,0': 'green',
  '0,0,1': 'blue',
  '1,1,0': 'yellow',
  '0,1,1': 'cyan',
  '1,0,1': 'magenta',
  '1,1,1': 'white',
  '0,0,0': 'black',
};

/** The name of a pure colour, `blank`, or the channels of any other. */
export function colorName(rgba: number[]): string {
  const pure = rgba.every((channel) => channel < 8 || channel > 247);
  const key = rgba.slice(0, 3).map((channel) => Math.round(channel / 255));
  return rgba[3] < 8 ? 'blank' : pure ? COLORS[key.join()] : rgba.join();
}

function createBed(page: Page, build: 'canvas' | 'webgl2', thread: 'main' | 'worker') {
  // A WebGL canvas cannot be read back after its frame, nor in every browser one that a worker has.
  const take = build === 'canvas' && thread === 'main' ? canvasPicture : screenPicture;
  const canvas = (index = 0) => page.locator('canvas:not([data-rive-stand-in])').nth(index);
  const picture = (index = 0) => take(canvas(index));
  const color = async (x = 0.25, y = 0.25, index = 0) =>
    colorName(colorAt(await picture(index), x, y));
  const ready = () =>
    page.evaluate(async () => {
      h.app.tick();
      await h.until(() => h.all().every((each) => each.status() !== 'loading'));
      // The effects that follow a start, such as the one for `pointerSource`, must precede a test's input.
      h.app.tick();
    });

  async function mount(template: string, options: MountOptions = {}) {
    await page.goto(options.zone ? '/?zone' : '/');
    await page.waitForFunction(() => 'h' in window);
    await page.evaluate(([text, given]) => h.mount(text, given), [
      template,
      { build, thread, ...options },
    ] as const);
  }

  return {
    take,
    canvas,
    picture,
    color,
    ready,
    mount,
    async show(template: string, options?: MountOptions) {
      await mount(template, options);
      await ready();
    },
    set: (changes: object) => page.evaluate((given) => h.set(given), changes),
    log: () => page.evaluate(() => h.log),
    frames: (count: number) => page.evaluate((given) => h.frames(given), count),
    during: (frames: number, index = 0) =>
      page.evaluate(([n, at]) => h.during(n, at), [frames, index]),
    /** The CSS size, and that of the backing store. */
    size: (index = 0) =>
      canvas(index).evaluate((it: HTMLCanvasElement) => ({
        css: [it.clientWidth, it.clientHeight],
        pixels: [it.width, it.height],
      })),
    expectColor: (name: string, x?: number, y?: number, index?: number) =>
      expect.poll(() => color(x, y, index)).toBe(name),
  };
}

/** Playwright's `test` with the harness as `bed`. An uncaught error or rejection fails it. */
export const test = base.extend<{ bed: ReturnType<typeof createBed> }>({
  bed: async ({ page, riveBuild, riveThread, pageLog }, use) => {
    await use(createBed(page, riveBuild, riveThread));
    // A stock Firefox reports its own note of a CORS refusal as an error of the page.
    const thrown = pageLog.pageErrors.filter(({ name }) => name !== 'Cross-Origin Request Blocked');
    expect(thrown).toEqual([]);
  },
});

/** Skips the test, or the group, where the editor-made files are absent. */
export function needsEditorFiles(): void {
  test.skip(!sharedFiles.length, 'The editor-made files are not beside the repository.');
}

/** Skips a test that needs what only Chromium lets a test do. */
export function needsChromium(browserName: string, what: string): void {
  test.skip(browserName !== 'chromium', `Only Chromium lets a test ${what}.`);
}
