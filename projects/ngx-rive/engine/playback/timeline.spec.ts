import { setUp } from '../../test-support/mount';

/** The clock's bar moves 18 units a second. */
const secondsShown = (view: any) => view.shown().number('x').value / 18;
const ours = (lines: string[]) => lines.filter((line) => line.startsWith('[ngx-rive'));

function collect(...names: string[]) {
  const heard: unknown[] = [];
  const outputs = names.map((name) => [name, (value: unknown) => heard.push([name, value])]);
  return { heard, outputs: Object.fromEntries(outputs) };
}

describe('speed', () => {
  it.each([
    [2, undefined],
    [0.5, 10],
  ])('of %d scales time, with maxFps %s', async (speed, maxFps) => {
    const { show, rive } = setUp();
    const view = await show({ src: '/clock.riv', speed, maxFps });
    await rive.step(12);
    const before = secondsShown(view);
    await rive.advance(1);
    expect(secondsShown(view) - before).toBeCloseTo(speed, 2);
    expect(view.component.currentTime()).toBeCloseTo(secondsShown(view), 2);
  });

  it('of zero asks for no frames, and plays on afterwards', async () => {
    const { show, rive } = setUp();
    const view = await show({ src: '/clock.riv', speed: 0 });
    await rive.step(3);
    const drawn = view.component.rive()!.frameCount;
    await rive.step(10);
    expect([view.component.rive()!.frameCount, secondsShown(view)]).toEqual([drawn, 0]);
    view.set({ speed: 1 });
    await rive.step(10);
    expect(secondsShown(view)).toBeGreaterThan(0);
  });

  it('below zero plays an animation from its end, and a turn after the end plays it again', async () => {
    const { show, rive } = setUp();
    const { heard, outputs } = collect('riveEnd');
    const { component, set } = await show(
      { src: '/lab.riv', animations: 'slide', speed: -1 },
      outputs,
    );
    const first = component.rive();
    expect([component.currentTime(), component.duration()]).toEqual([0.5, 0.5]);
    await rive.step(16);
    expect([component.currentTime(), heard]).toEqual([expect.closeTo(0.25, 1), []]);
    await rive.step(20);
    expect([component.currentTime(), component.isPlaying()]).toEqual([0, false]);

    set({ speed: 1 });
    await rive.step(16);
    expect([component.currentTime(), component.isPlaying()]).toEqual([
      expect.closeTo(0.25, 1),
      true,
    ]);
    await rive.step(20);
    expect([heard.length, component.rive() === first]).toEqual([2, true]);
  });

  it.each([-1, NaN, Infinity, 'fast'])('of %s changes nothing, and warns', async (speed) => {
    const { show, rive, logged } = setUp();
    const view = await show({ src: '/clock.riv', speed: 2 });
    view.set({ speed });
    await rive.step(2);
    const before = secondsShown(view);
    await rive.advance(0.5);
    expect(secondsShown(view) - before).toBeCloseTo(1, 2);
    expect(logged.warn).toEqual([expect.stringContaining('"speed"')]);
  });
});

describe('time', () => {
  async function setUpTimed(inputs: object, outputs = {}) {
    const bed = setUp();
    const view = await bed.show(inputs as any, outputs);
    const seek = async (time: number) => {
      view.set({ time });
      await bed.rive.step();
      await view.component.advance(0);
    };
    return { ...bed, ...view, view, seek };
  }

  it('is shown from the first frame, stands still, and goes both ways in one Rive', async () => {
    const { heard, outputs } = collect('riveReady');
    const { view, rive, seek, component } = await setUpTimed(
      { src: '/clock.riv', time: 2 },
      outputs,
    );
    await component.advance(0);
    await rive.step(10);
    const seen = [secondsShown(view)];
    for (const time of [7.5, 0.35, 0, 3]) {
      await seek(time);
      seen.push(secondsShown(view));
    }
    expect(seen).toEqual([2, 7.5, 0.35, 0, 3].map((time) => expect.closeTo(time, 3)));
    expect([component.currentTime(), component.duration(), heard.length]).toEqual([3, null, 1]);
  });

  it('gives the same value however it was reached, and plays on from there when unset', async () => {
    const { view, rive, seek, set } = await setUpTimed({ src: '/clock.riv' });
    const reached = new Set();
    for (const way of [[4.2], [1, 2.345, 4.2], [9, 4.2]]) {
      set({ time: null });
      await rive.step(7, 23);
      for (const time of way) await seek(time);
      reached.add(secondsShown(view));
    }
    expect(reached.size).toBe(1);
    set({ time: null });
    await rive.step(31);
    expect(secondsShown(view)).toBeCloseTo(4.7, 1);
  });

  it.each([{ paused: true }, { reducedMotion: 'pause' }, { maxFps: 5 }])(
    'applies with %j, which stays as it is',
    async (inputs) => {
      const { view, rive, seek, component } = await setUpTimed({ src: '/clock.riv', ...inputs });
      rive.setReducedMotion(true);
      await seek(3);
      await seek(1);
      await rive.step(5);
      expect(secondsShown(view)).toBeCloseTo(1, 3);
      // The runtime of a still has to play, to hear the pointer.
      expect([component.isPlaying(), component.rive()!.isPlaying]).toEqual([
        'maxFps' in inputs,
        !('paused' in inputs),
      ]);
    },
  );

  it("moves a list's rows, and keeps values and inputs when it goes back", async () => {
    const { seek, component } = await setUpTimed({ src: '/table.riv', values: { title: 'Mine' } });
    const age = component.bind().list('rows').items()[0].number('age').value;
    await seek(6);
    expect(age()).toBeCloseTo(6, 1);
    await seek(2);
    expect([age(), component.bind().string('title').value()]).toEqual([
      expect.closeTo(2, 1),
      'Mine',
    ]);
  });

  it('writes inputs again when it goes back, and stateMachineInput() gives the new ones', async () => {
    const { seek, component } = await setUpTimed({ src: '/switch.riv', inputs: { count: 4 } });
    const count = component.stateMachineInput('Main', 'count');
    await seek(2);
    count()!.value = 5;
    await seek(1);
    expect(count()!.value).toBe(4);
  });

  it('tells of what happens on the way forwards, and of nothing on the way back', async () => {
    const { heard, outputs } = collect('riveEvent', 'riveTrigger', 'riveStateChange', 'riveEnd');
    const onStop = jest.fn();
    const { seek, rive } = await setUpTimed(
      { src: '/alarm.riv', time: 0, riveOptions: { onStop } },
      outputs,
    );
    await rive.step(2);
    heard.length = 0;
    await seek(3);
    expect(heard.map(([name]: any) => name).sort()).toEqual([
      'riveEvent',
      'riveStateChange',
      'riveTrigger',
    ]);
    heard.length = 0;
    await seek(2);
    await rive.step(3);
    expect([heard, onStop.mock.calls]).toEqual([[], []]);
  });

  it('begins sounds in a short move forwards, and in no jump', async () => {
    const { seek, component } = await setUpTimed({ src: '/clock.riv', time: 0 });
    const instance: any = component.rive();
    // The runtime keeps it at zero until a gesture has unlocked the page's audio.
    instance.artboard.volume = 0.5;
    const { prototype } = instance.runtime.StateMachineInstance;
    const { advanceAndApply } = prototype;
    const volumes = new Set();
    jest.spyOn(prototype, 'advanceAndApply').mockImplementation(function (this: object, seconds) {
      if (seconds) volumes.add(instance.artboard.volume);
      return advanceAndApply.call(this, seconds);
    });
    const heard = [];
    for (const time of [0.2, 5, 5.1]) {
      volumes.clear();
      await seek(time);
      heard.push(...volumes);
    }
    expect([heard, instance._volume]).toEqual([[0.5, 0, 0.5], 1]);
  });

  it('lets other tasks run during a far jump, and gives it up for a nearer one', async () => {
    const { view, rive, seek, set } = await setUpTimed({ src: '/clock.riv' });
    set({ time: 1e9 });
    await rive.step(3);
    await seek(1);
    expect(secondsShown(view)).toBeCloseTo(1, 3);
  });

  it('takes no steps once the file is at rest', async () => {
    const { seek, component } = await setUpTimed({ src: '/lab.riv' });
    await seek(1e9);
    expect(component.currentTime()).toBe(1e9);
  });

  it('goes past the end of a one-shot animation, and back', async () => {
    const { seek, component, set, rive } = await setUpTimed({
      src: '/lab.riv',
      animations: 'slide',
    });
    await seek(2);
    expect(component.currentTime()).toBe(0.5);
    await seek(0.1);
    set({ time: null });
    await rive.step(7);
    expect([component.currentTime(), component.isPlaying()]).toEqual([
      expect.closeTo(0.2, 1),
      true,
    ]);
  });

  it.each([NaN, Infinity, 'soon'])('of %s changes nothing, and warns', async (time) => {
    const { view, seek, rive, logged } = await setUpTimed({ src: '/clock.riv', time: 2 });
    await seek(time as number);
    await rive.step(5);
    expect(secondsShown(view)).toBeCloseTo(2, 3);
    expect(logged.warn).toEqual([expect.stringContaining('"time" takes')]);
  });
});

describe('advance()', () => {
  it('moves on by exactly that much: before load, paused, off screen and at any speed', async () => {
    const { add, rive } = setUp();
    const view = add({ src: '/clock.riv', paused: true, speed: 3 });
    const early = [view.component.advance(0.25), view.component.advance(1.005)];
    await rive.ready();
    await Promise.all(early);
    rive.setVisible(view.component.canvas, false);
    await rive.step(2);
    await view.component.advance(0.001);
    await rive.step(5);
    expect([secondsShown(view), view.component.currentTime()]).toEqual(
      Array(2).fill(expect.closeTo(1.256, 4)),
    );
    expect(view.component.isPlaying()).toBe(false);
  });

  it('resolves when the canvas fails, or is destroyed on the way', async () => {
    const { add, show, rive } = setUp();
    const far = await show({ src: '/clock.riv' });
    const waits = [add({ src: '/none.riv' }), far].map(({ component }) => component.advance(1e9));
    await rive.ready();
    far.destroy();
    await rive.step();
    expect(await Promise.all(waits)).toEqual([undefined, undefined]);
  });

  it.each([NaN, -1])('of %d changes nothing, and warns', async (seconds) => {
    const { show, logged } = setUp();
    const view = await show({ src: '/clock.riv', paused: true });
    await view.component.advance(seconds);
    expect([secondsShown(view), logged.warn]).toEqual([0, [expect.stringContaining('advance()')]]);
  });
});

describe('riveEnd and riveLoop', () => {
  it('name each animation that ends or loops, in play and by advance()', async () => {
    const { show, rive } = setUp();
    const { heard, outputs } = collect('riveEnd', 'riveLoop');
    const { component, set } = await show(
      { src: '/lab.riv', animations: ['slide', 'spin'] },
      outputs,
    );
    await rive.advance(1.2);
    set({ paused: true });
    await component.advance(1);
    expect(heard).toEqual([
      ['riveEnd', 'slide'],
      ['riveLoop', 'spin'],
      ['riveLoop', 'spin'],
    ]);
    expect([component.duration(), component.currentTime(), component.isPlaying()]).toEqual([
      1,
      expect.closeTo(0.2, 1),
      false,
    ]);
  });

  it('say nothing of a restart, a stop or a destroy', async () => {
    const { show, rive, logged } = setUp();
    const { heard, outputs } = collect('riveEnd');
    const { component, destroy } = await show({ src: '/lab.riv', animations: 'slide' }, outputs);
    component.reset();
    await rive.ready();
    component.rive()!.reset({ autoplay: true });
    component.rive()!.on('advance' as any, () => component.rive()!.stop());
    await rive.step(3);
    destroy();
    await rive.step();
    expect([heard, ours(logged.warn)]).toEqual([[], []]);
  });
});

describe('hoverCursor and clickThrough', () => {
  it('say so on a runtime that cannot tell what is under the pointer, and block nothing', async () => {
    const { show, rive, logged } = setUp();
    const { component, set, fixture } = await show({ src: '/lab.riv' });
    const { prototype } = (component.rive() as any).runtime.StateMachineInstance;
    const { listensToButtonAt } = prototype;
    delete prototype.listensToButtonAt;
    set({ clickThrough: true });
    await rive.step();
    Object.assign(prototype, { listensToButtonAt });
    expect(logged.warn).toEqual([
      expect.stringMatching(/runtime-too-old.*"clickThrough" need version/),
    ]);
    expect(fixture.nativeElement.style.pointerEvents).toBe('');
  });
});
