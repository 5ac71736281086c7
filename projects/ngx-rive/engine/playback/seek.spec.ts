import {
  artboard,
  encode,
  keys,
  loop,
  riv,
  viewModel,
  prop,
} from '../../../playground/scenes/writer';
import { setUp } from '../../test-support/mount';

/** A linear animation of two seconds that tells its place through `x`. */
function swing(loopValue: number) {
  const model = viewModel('Swing', { x: prop.number() });
  const dot = riv.Node().bind('x', model.path('x'), 'write');
  const motion = loop('swing', 120, keys(dot, { x: { 0: 0, 120: 2 } })).set({ loopValue });
  return encode(
    artboard({ name: 'Swing', width: 9, height: 9, viewModelId: model.object }, dot, motion),
  );
}

async function showTimed(src: string, inputs = {}) {
  const { show, rive, logged } = setUp({
    files: { '/loop.riv': swing(1), '/bounce.riv': swing(2) },
  });
  const view = await show({ src, ...inputs });
  const seconds = () => view.shown().number('x')!.value / (src === '/clock.riv' ? 18 : 1);
  return { ...view, rive, logged, seconds };
}

describe('seek()', () => {
  it.each(['/clock.riv', '/loop.riv'])(
    'draws a moment of %s, and stays paused or plays on',
    async (src) => {
      const { component, seconds, rive } = await showTimed(src, { paused: true });
      for (const moment of [1.5, 0.25, 0.5]) {
        await component.seek(moment);
        await rive.step(3);
        expect([seconds(), component.currentTime()]).toEqual([expect.closeTo(moment, 3), moment]);
      }
      component.play();
      await component.seek(1);
      await rive.step(31);
      expect([seconds(), component.isPlaying()]).toEqual([expect.closeTo(1.5, 1), true]);
    },
  );

  it('shows a linear animation between two steps', async () => {
    const { component, seconds } = await showTimed('/loop.riv', { paused: true });
    await component.seek(0.51);
    expect(seconds()).toBeCloseTo(0.51, 4);
  });

  it('lets the last call win, also over advance(), and resolves them all', async () => {
    const { component, seconds } = await showTimed('/clock.riv', { paused: true });
    await Promise.all([component.seek(500), component.advance(200), component.seek(2)]);
    expect([seconds(), component.currentTime()]).toEqual([expect.closeTo(2, 3), 2]);
  });

  it('waits for the file', async () => {
    const { add, rive } = setUp();
    const { component } = add({ src: '/clock.riv', paused: true });
    await Promise.all([component.seek(3), rive.ready()]);
    expect(component.currentTime()).toBe(3);
  });

  it('starts an animation that has ended again', async () => {
    const { component, rive } = await showTimed('/lab.riv', { animations: 'slide' });
    await rive.advance(1);
    await component.seek(0.1);
    await rive.step(7);
    expect([component.currentTime(), component.isPlaying()]).toEqual([
      expect.closeTo(0.2, 1),
      true,
    ]);
  });

  it.each([NaN, Infinity, '1'])('to %p moves nothing, and warns', async (moment) => {
    const { component, logged } = await showTimed('/clock.riv', { paused: true });
    await component.seek(moment as number);
    expect([component.currentTime(), logged.warn]).toEqual([
      0,
      [expect.stringContaining('seek()')],
    ]);
  });

  it('goes back in a linear animation without replaying it', async () => {
    const { component, seconds } = await showTimed('/loop.riv', { paused: true });
    await component.seek(601);
    const advance = jest.spyOn(component.rive() as any, 'advanceAndReportChanges');
    await component.seek(600.5);
    expect(seconds()).toBeCloseTo(0.5, 2);
    expect(advance.mock.calls.length).toBeLessThan(10);
  });
});

describe('a long move', () => {
  it('goes on after time is unset, and currentTime() is its goal all the way', async () => {
    const { component, set, rive, seconds } = await showTimed('/clock.riv', { paused: true });
    // Each slice of work then takes one step.
    let now = performance.now();
    jest.spyOn(performance, 'now').mockImplementation(() => (now += 20));
    for (const time of [1, 0.5]) {
      set({ time });
      await rive.step();
      set({ time: null });
      await rive.step();
      expect(component.currentTime()).toBe(time);
      await component.advance(0);
      expect(seconds()).toBeCloseTo(time, 3);
    }
  });
});

describe('a ping-pong animation', () => {
  it('keeps its direction when it is held at its own time and let go', async () => {
    const { component, set, rive, seconds } = await showTimed('/bounce.riv');
    await rive.advance(2.5);
    set({ time: component.currentTime() });
    await component.advance(0);
    const held = seconds();
    set({ time: null });
    await rive.step(31);
    expect([held, seconds()]).toEqual([expect.closeTo(1.5, 1), expect.closeTo(1, 1)]);
  });
});
