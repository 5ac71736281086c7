import { EventType } from 'ngx-rive/core';
import { setUp } from '../../test-support/mount';

async function showClock(inputs: object = {}) {
  const bed = setUp();
  const view = await bed.show({ src: '/clock.riv', ...inputs });
  await bed.rive.step();
  /** The frames drawn, and the seconds of animation, while `seconds` pass. */
  const during = async (seconds: number) => {
    const instance = view.directive.rive()!;
    const times: number[] = [];
    const count = ({ data }: any) => times.push(data);
    instance.on(EventType.Advance, count);
    await bed.rive.advance(seconds);
    instance.off(EventType.Advance, count);
    return { frames: times.length, seconds: times.reduce((sum, each) => sum + each, 0) };
  };
  return { ...bed, ...view, during };
}

describe('playback', () => {
  it('stops at rest, and wakes for a write', async () => {
    const { during, directive } = await showClock({ src: '/lab.riv' });
    await during(0.5);
    expect([(await during(0.5)).frames, directive.isPlaying()]).toEqual([0, true]);
    directive.bind().number('level').setValue(1);
    expect((await during(0.5)).frames).toBeGreaterThan(0);
    expect((await during(0.5)).frames).toBe(0);
  });

  it('stays stopped off screen through a write, a resize and play(), and does not jump on return', async () => {
    const { during, directive, rive } = await showClock();
    rive.setVisible(directive.canvas, false);
    expect((await during(1)).frames).toBe(0);
    directive.rive()!.play();
    directive.bind().color('tint').setValue('blue');
    rive.resize(directive.canvas, 50, 50);
    expect((await during(1)).frames).toBe(0);
    rive.setVisible(directive.canvas, true);
    expect((await during(0.5)).seconds).toBeCloseTo(0.5, 1);
    expect(directive.canvas.width).toBe(50);
  });

  it('runs off screen when told not to look', async () => {
    const { during, directive, rive } = await showClock({ shouldUseIntersectionObserver: false });
    rive.setVisible(directive.canvas, false);
    expect((await during(0.5)).frames).toBe(30);
  });

  it.each<[string, (view: any) => void]>([
    ['pause()', ({ directive }) => directive.pause()],
    ['the input', ({ set }) => set({ paused: true })],
    ["the runtime's pause()", ({ directive }) => directive.rive().pause()],
  ])('keeps a pause by %s when it comes back on screen', async (_, pause) => {
    const view = await showClock();
    const { during, directive, rive } = view;
    pause(view);
    rive.setVisible(directive.canvas, false);
    await during(0.1);
    rive.setVisible(directive.canvas, true);
    expect([(await during(0.5)).seconds, directive.isPlaying()]).toEqual([0, false]);
    directive.play();
    expect((await during(0.5)).seconds).toBeCloseTo(0.5, 1);
  });

  it('draws one frame, with no time passing, for writes while paused', async () => {
    const { during, directive } = await showClock({ autoplay: false });
    const events = jest.fn();
    [EventType.Play, EventType.Pause].forEach((type) => directive.rive()!.on(type, events));
    directive.bind().color('tint').setValue('blue');
    directive.bind().color('tint').setValue('green');
    expect(await during(0.5)).toEqual({ frames: 1, seconds: 0 });
    expect([directive.rive()!.isPaused, events.mock.calls]).toEqual([true, []]);
  });

  it.each([
    ['pause', true, false],
    ['stop', true, false],
    ['play', false, true],
  ] as const)('remembers %s() from before load', async (method, autoplay, playing) => {
    const { add, rive } = setUp();
    const { directive } = add({ src: '/clock.riv', autoplay });
    directive[method]();
    await rive.ready();
    expect([
      directive.isPlaying(),
      directive.rive()!.isPlaying,
      directive.rive()!.frameCount,
    ]).toEqual([playing, playing, 1]);
  });

  it('rewinds and pauses on stop(), and drops the data too on reset()', async () => {
    const { during, directive, rive } = await showClock();
    const [x, tint] = [directive.bind().number('x'), directive.bind().color('tint')];
    tint.setValue('blue');
    await during(1);
    expect(x.value()).toBeGreaterThan(15);
    directive.stop();
    await rive.ready();
    await during(0.2);
    expect([x.value(), tint.value(), directive.isPlaying()]).toEqual([0, 0xff0000ff, false]);
    directive.play();
    directive.reset();
    await rive.ready();
    expect([tint.value(), directive.isPlaying()]).toEqual([0xffff0000, true]);
  });

  it('knows when a one-shot animation has ended, and plays it again', async () => {
    const { during, directive, rive } = await showClock({ src: '/lab.riv', animations: 'slide' });
    await during(1);
    expect(directive.isPlaying()).toBe(false);
    directive.play();
    await rive.ready();
    expect([directive.isPlaying(), directive.rive()!.playingAnimationNames]).toEqual([
      true,
      ['slide'],
    ]);
  });

  it('draws its first frame later, though paused, if the page cannot draw yet', async () => {
    const { show, rive } = setUp();
    (document.timeline as any).currentTime = 0;
    const { directive } = await show({ src: '/clock.riv', paused: true });
    expect(directive.rive()!.frameCount).toBe(0);
    await rive.step(3);
    expect(directive.rive()!.frameCount).toBe(1);
  });

  it('draws a write made while paused, though the tab was hidden before its frame', async () => {
    const { during, directive } = await showClock({ paused: true });
    const hidden = jest.spyOn(document, 'hidden', 'get');
    directive.bind().color('tint').setValue('blue');
    await Promise.resolve();
    for (const value of [true, false]) {
      hidden.mockReturnValue(value);
      document.dispatchEvent(new Event('visibilitychange'));
    }
    expect(await during(0.5)).toEqual({ frames: 1, seconds: 0 });
  });

  it('plays several state machines and animations at once', async () => {
    const { directive } = await showClock({
      src: '/lab.riv',
      stateMachines: ['Main', 'Other'],
      animations: 'spin',
    });
    expect(directive.rive()!.playingStateMachineNames).toEqual(['Main', 'Other']);
    expect(directive.rive()!.playingAnimationNames).toEqual(['spin']);
  });

  it('does not start over for equal arrays and options', async () => {
    const { directive, set, rive } = await showClock({
      stateMachines: ['Main'],
      riveOptions: { focusOptions: { allowFocusInterrupt: true } },
    });
    const before = directive.rive();
    set({ stateMachines: ['Main'], riveOptions: { focusOptions: { allowFocusInterrupt: true } } });
    await rive.ready();
    expect(directive.rive()).toBe(before);
  });

  it.each([10, 24])(
    'draws %d frames a second at that maxFps, at the same speed',
    async (maxFps) => {
      const { during, set } = await showClock({ maxFps });
      const { frames, seconds } = await during(2);
      expect(Math.abs(frames - 2 * maxFps)).toBeLessThanOrEqual(1);
      expect(seconds).toBeCloseTo(2, 0);
      set({ maxFps: null });
      await during(0.2);
      expect((await during(1)).frames).toBe(60);
    },
  );

  it('follows the wish for less motion, live, when asked to', async () => {
    const { during, directive, rive, set } = await showClock();
    rive.setReducedMotion(true);
    expect((await during(0.5)).frames).toBe(30);
    set({ reducedMotion: 'pause' });
    // It jumps to its still.
    await rive.step();
    expect([(await during(0.5)).seconds, directive.isPlaying()]).toEqual([0, false]);
    rive.setReducedMotion(false);
    expect((await during(0.5)).seconds).toBeCloseTo(0.5, 1);
  });

  it('sets the volume, live', async () => {
    const { directive, set, rive } = await showClock({ volume: '0.25' });
    // The runtime mutes the artboard until the browser allows sound, and keeps the wish here.
    const wish = () => (directive.rive() as any)._volume;
    expect(wish()).toBe(0.25);
    set({ volume: 0 });
    await rive.step();
    expect(wish()).toBe(0);
  });

  it('gives a snapshot once loaded, and says so when there is none', async () => {
    const { add, rive } = setUp();
    const { directive, set, destroy } = add({ src: '/lab.riv' });
    const picture = directive.snapshot('image/webp');
    await rive.ready();
    expect((await picture).type).toBe('image/webp');
    set({ src: '/red.riv' });
    const never = directive.snapshot().catch((error) => error.code);
    destroy();
    await rive.step();
    expect(await never).toBe('not-ready');
  });
});
