import { defineRiveManifest } from 'ngx-rive/manifest';
import { setUp } from '../test-support/mount';

type View = ReturnType<ReturnType<typeof setUp>['add']>;

const imageOf = ({ fixture }: View): HTMLImageElement => fixture.nativeElement.querySelector('img');

describe('loading="interaction"', () => {
  const sleeper = { src: '/lab.riv', loading: 'interaction' };

  it('stays asleep while its inputs change', async () => {
    const { show, rive } = setUp();
    const view = await show(sleeper);
    view.set({ paused: true, values: { level: 3 }, resetKey: 1 });
    view.set({ paused: false, resetKey: 2, src: '/clock.riv' });
    view.directive.bind().number('level').setValue(4);
    await rive.ready();
    expect(view.directive.status()).toBe('idle');
  });

  it.each<[string, (tag: View['component']) => unknown]>([
    ['play()', (tag) => tag.play()],
    ['pause()', (tag) => tag.pause()],
    ['stop()', (tag) => tag.stop()],
    ['reset()', (tag) => tag.reset()],
    ['reload()', (tag) => tag.reload()],
    ['fire()', (tag) => tag.fire('go')],
    ['seek()', (tag) => tag.seek(1)],
    ['advance()', (tag) => tag.advance(1)],
    ['snapshot()', (tag) => tag.snapshot().catch(() => undefined)],
    ["a trigger's ref", (tag) => tag.bind().trigger('go').trigger()],
  ])('wakes for %s', async (_, command) => {
    const { show, rive } = setUp();
    const view = await show(sleeper);
    command(view.component);
    await rive.ready();
    expect(view.directive.status()).toBe('success');
  });

  it('loads when it is no longer asked for, and takes nothing away from a canvas that has loaded', async () => {
    const { show, rive } = setUp({ defaults: { loading: 'interaction' } });
    const view = await show({ src: '/lab.riv' });
    expect(view.directive.status()).toBe('idle');
    view.set({ loading: 'eager' });
    await rive.ready();
    view.set({ loading: 'interaction' });
    expect(view.directive.status()).toBe('success');
  });

  it.each([
    [{}, '0'],
    [{ role: 'presentation' }, null],
    [{ shouldDisableRiveListeners: true }, null],
  ])('with %j has the tabindex %s until it wakes', async (inputs, tabindex) => {
    const { show, rive } = setUp();
    const { directive } = await show({ ...sleeper, ...inputs });
    expect(directive.canvas.getAttribute('tabindex')).toBe(tabindex);
    directive.play();
    await rive.ready();
    expect(directive.canvas.getAttribute('tabindex')).toBeNull();
  });
});

describe('a moving poster', () => {
  /** A tag whose poster has been moving for so many seconds. */
  async function playing(seconds: number, loop: object, inputs: object = {}) {
    const poster = {
      path: 'clock.svg',
      hash: '1',
      loop: { intro: 0, period: 0, still: 4, ...loop },
    };
    const artboards = [{ name: 'Clock', width: 200, height: 100, poster }];
    const files = [{ path: 'clock.riv', hash: '2', artboards }];
    const { show, rive } = setUp({ manifest: defineRiveManifest({ version: 1, files }) });
    const now = jest.spyOn(performance, 'now').mockReturnValue(1000);
    const view = await show({
      src: '/clock.riv',
      poster: 'auto',
      loading: 'interaction',
      ...inputs,
    });
    // jsdom loads no image.
    Object.defineProperty(imageOf(view), 'naturalWidth', { value: 200 });
    imageOf(view).dispatchEvent(
      Object.defineProperty(new Event('load'), 'timeStamp', { value: 1000 }),
    );
    now.mockReturnValue(1000 + seconds * 1000);
    const wake = async () => {
      view.directive.canvas.dispatchEvent(new Event('pointerover', { bubbles: true }));
      await rive.ready();
      return view.directive.currentTime();
    };
    return { view, rive, wake };
  }

  it.each([
    ['in its first lap', 2.35, { period: 10 }, 2.35],
    ['in a later lap', 3603, { period: 10 }, 3],
    ['in its intro', 0.5, { intro: 1, period: 2 }, 0.5],
    ['after its intro', 7.5, { intro: 1, period: 2 }, 1.5],
    ['at its end, if it plays once', 60, { intro: 2 }, 2],
  ])('hands over to the canvas %s', async (_, seconds, loop, moment) => {
    const { view, wake } = await playing(seconds, loop);
    expect(await wake()).toBeCloseTo(moment, 3);
    expect(view.shown().number('x')!.value).toBeCloseTo(moment * 18, 1);
  });

  it('hands over its still moment while the tag is paused', async () => {
    const { view, wake } = await playing(2, { period: 10 }, { paused: true });
    expect([await wake(), view.directive.isPlaying()]).toEqual([expect.closeTo(4, 3), false]);
    expect(view.shown().number('x')!.value).toBeCloseTo(4 * 18, 1);
  });

  it('leaves the moment to `time` and to `stop()`', async () => {
    const { view, rive, wake } = await playing(2, { period: 10 });
    view.directive.stop();
    expect(await wake()).toBe(0);
    view.set({ time: 7, resetKey: 1 });
    await rive.ready();
    expect(view.directive.currentTime()).toBe(7);
  });

  it('hands over once, so that `reset()` starts over', async () => {
    const { view, rive, wake } = await playing(2, { period: 10 });
    await wake();
    view.directive.reset();
    await rive.ready();
    expect(view.directive.currentTime()).toBe(0);
  });

  it('is asked to stand still whenever the tag would not play', () => {
    const view = setUp().add({ poster: 'a.svg?v=1', paused: true });
    const image = imageOf(view);
    const urls = [image.getAttribute('src')];
    for (const change of [{ paused: false }, { autoplay: false }, { poster: 'a.webp' }]) {
      view.set(change);
      urls.push(imageOf(view).getAttribute('src'));
    }
    expect(urls).toEqual(['a.svg?v=1#still', 'a.svg?v=1', 'a.svg?v=1#still', 'a.webp']);
  });
});
