import { expect, test } from './harness/bed';

test("an older runtime's time does not jump by the worker's age @browsers", async ({
  bed,
  page,
}) => {
  await bed.show(
    `<ngx-rive src="/clock.riv" [width]="s().width" /> @if (s().on) { <ngx-rive src="/clock.riv" width="100" /> }`,
    { build: 'canvas-lite', thread: 'worker', state: { width: 100 } },
  );
  await page.evaluate(() => h.until(() => h.dir().currentTime() > 1));
  const { thread, gains } = await page.evaluate(async () => {
    const [start, before] = [performance.now(), h.dir().currentTime()];
    // A first frame and a new size are both drawn outside the frame loop.
    h.set({ on: true, width: 120 });
    await h.until(() => h.dir(1).currentTime() > 0.1);
    const passed = (performance.now() - start) / 1000;
    return {
      thread: h.dir(1).thread(),
      gains: [h.dir().currentTime() - before, h.dir(1).currentTime()].map((it) => it - passed),
    };
  });
  expect(thread).toBe('worker');
  // However slow the machine, neither can be ahead of the clock. The first may have been told late.
  expect(Math.max(...gains)).toBeLessThan(0.8);
});
