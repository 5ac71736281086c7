import { TestBed } from '@angular/core/testing';
import { EventType, NgxRiveIntersectionObserver } from 'ngx-rive/core';
import { appErrors, setUp } from '../test-support/mount';

const fault = new Error('from the app');
const throwing = () => {
  throw fault;
};

describe('a callback of the app that throws', () => {
  it.each<[string, object]>([
    ...['onLoad', 'onPlay', 'onAdvance', 'onload'].map((name): [string, object] => [
      `riveOptions.${name}`,
      { src: '/clock.riv', riveOptions: { [name]: throwing } },
    ]),
    ['assetLoader', { src: '/embedded.riv', assetLoader: throwing }],
    [
      'a getter of values',
      {
        src: '/lab.riv',
        values: Object.defineProperty({}, 'level', { get: throwing, enumerable: true }),
      },
    ],
  ])("is the app's error, and stops no canvas: %s", async (_, inputs) => {
    const { add, rive, logged } = setUp();
    const thrown = appErrors();
    const views = [add(inputs), add({ src: '/red.riv' })];
    await rive.ready();
    await rive.step(2);
    expect(views.map(({ directive }) => [directive.status(), directive.error()])).toEqual([
      ['success', null],
      ['success', null],
    ]);
    expect([new Set(thrown), logged.error]).toEqual([new Set([fault]), []]);
  });

  it('does not end the frames when it listens on the Rive, and can be removed', async () => {
    const { show, rive } = setUp();
    const instance = (await show({ src: '/clock.riv' })).directive.rive()!;
    const [thrown, before] = [appErrors(), instance.frameCount];
    instance.on(EventType.Advance, throwing);
    await rive.step(3);
    instance.off(EventType.Advance, throwing);
    await rive.step(3);
    expect([instance.frameCount - before, thrown.length]).toEqual([6, 3]);
  });

  it('does not fail the canvas when it is the trackBy of a write before load', async () => {
    const { add, rive } = setUp();
    const thrown = appErrors();
    const { directive } = add({ src: '/table.riv' });
    directive.bind().list('rows').setItems('Row', [{}], throwing);
    await rive.ready();
    expect([directive.status(), thrown]).toEqual(['success', [fault]]);
  });

  it("does not keep the shared observer's other callbacks from being called", () => {
    const { rive } = setUp();
    const [thrown, other, box] = [appErrors(), jest.fn(), document.createElement('div')];
    [throwing, other].forEach((it) => TestBed.inject(NgxRiveIntersectionObserver).observe(box, it));
    rive.setVisible(box, false);
    expect([thrown, other.mock.calls.length]).toEqual([[fault], 1]);
  });

  it('is named as the cause when it is the fetch', async () => {
    const { directive } = await setUp({ fetch: throwing }).show({ src: '/lab.riv' });
    expect(directive.error()!.cause).toBe(fault);
    expect(directive.error()!.message).toMatch(
      /\(the fetch given to provideRive threw\): from the app$/,
    );
  });
});

describe('a listener that destroys its canvas', () => {
  it.each(['onLoad', 'onAdvance'])('does no harm in the middle of %s', async (name) => {
    const { add, rive, logged } = setUp();
    const destroy = jest.fn(() => view.destroy());
    const view = add({ src: '/clock.riv', riveOptions: { [name]: destroy } });
    await rive.until(() => destroy.mock.calls.length > 0);
    await rive.step(3);
    expect([destroy.mock.calls.length, logged.error]).toEqual([1, []]);
  });
});
