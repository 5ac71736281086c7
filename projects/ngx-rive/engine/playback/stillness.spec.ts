import { door } from '../../test-support/fixtures';
import { setUp } from '../../test-support/mount';

async function showStill(inputs = {}, outputs = {}) {
  const { show, rive } = setUp({ files: { '/restless.riv': door({ restless: true }) } });
  rive.setReducedMotion(true);
  const view = await show({ src: '/door.riv', reducedMotion: 'pause', ...inputs }, outputs);
  const framesIn = async (steps: number) => {
    const before = view.component.rive()!.frameCount;
    await rive.step(steps);
    return view.component.rive()!.frameCount - before;
  };
  return { ...view, rive, framesIn, progress: () => view.shown().number('shown')!.value };
}

describe('for a visitor who asks for less motion, a canvas', () => {
  it.each(['/door.riv', '/restless.riv'])(
    'with %s begins after the intro, and stands still',
    async (src) => {
      const { progress, component, framesIn } = await showStill({ src });
      expect([progress(), component.isPlaying(), await framesIn(10)]).toEqual([1, false, 0]);
    },
  );

  it('jumps within a frame after each change and each click', async () => {
    const { progress, set, click, rive, framesIn } = await showStill({ values: { open: true } });
    expect(progress()).toBe(2);
    set({ values: { open: false } });
    await rive.step();
    expect(progress()).toBe(1);
    await click();
    expect([progress(), await framesIn(10)]).toEqual([2, 0]);
  });

  it('that never rests waits for a lull between jumps, which would flicker', async () => {
    const { progress, set, rive, component } = await showStill({ src: '/restless.riv' });
    const first = component.currentTime();
    for (const open of [true, false, true]) {
      set({ values: { open } });
      await rive.step();
    }
    expect(component.currentTime()).toBe(first);
    while (progress() !== 2) await new Promise((resolve) => setTimeout(resolve, 50));
    expect(component.currentTime()).toBeCloseTo(first + 12);
  });

  it('shows a change that was made off screen when it is back', async () => {
    const { progress, set, rive, directive } = await showStill();
    rive.setVisible(directive.canvas, false);
    set({ values: { open: true } });
    await rive.step(2);
    rive.setVisible(directive.canvas, true);
    await rive.step(2);
    expect(progress()).toBe(2);
  });

  it('shows the end of a one-shot animation, and says that it has ended', async () => {
    const ended: string[] = [];
    const { component, rive } = await showStill(
      { src: '/lab.riv', animations: 'slide' },
      { riveEnd: (name: string) => ended.push(name) },
    );
    await rive.step();
    expect([component.currentTime(), ended]).toEqual([0.5, ['slide']]);
  });

  it.each([{ paused: true }, { time: 0 }, { speed: 0 }])(
    'with %o stays where the app holds it',
    async (inputs) => {
      const { progress, rive } = await showStill(inputs);
      await rive.step(3);
      expect(progress()).toBe(0);
    },
  );
});
