import { expect, test as base } from './harness/bed';

// Without these, a headless Chromium keeps no canvas on the GPU.
const withGpu = ['--use-angle=swiftshader', '--enable-gpu-rasterization', '--ignore-gpu-blocklist'];

const test = base.extend({
  launchOptions: [
    ({ launchOptions }, use) =>
      use({ ...launchOptions, args: [...launchOptions.args!, ...withGpu] }),
    { scope: 'worker' },
  ],
});

test('images and mirrors are back after a GPU reset @threads', async ({ bed, page, browser }) => {
  await bed.show(
    `<ngx-rive #source src="/lab.riv" [values]="{ photo: '/cyan.png' }" width="400" />
     <ngx-rive src="/embedded.riv" paused width="200" />
     <canvas class="mirror" [ngxRiveMirror]="source" style="width: 400px"></canvas>`,
  );
  const colors = () =>
    Promise.all([bed.color(0.75, 0.5), bed.color(0.5, 0.5, 1), bed.color(0.75, 0.5, 2)]);
  await expect.poll(colors).toEqual(['cyan', 'blue', 'cyan']);
  await page.evaluate(() =>
    document
      .querySelector('.mirror')!
      .addEventListener('contextrestored', () => h.log.push('restored')),
  );
  await (await browser.newBrowserCDPSession()).send('Browser.crashGpuProcess');
  await expect.poll(bed.log).toEqual(['restored']);
  await expect.poll(colors).toEqual(['cyan', 'blue', 'cyan']);
});
