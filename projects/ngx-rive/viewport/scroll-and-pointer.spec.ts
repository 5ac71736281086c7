import { ElementRef, PLATFORM_ID, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { pointerPosition, scrollProgress } from 'ngx-rive/core';
import { setUp } from '../test-support/mount';

// jsdom has no layout, so the numbers are tested in e2e/library/scroll-and-pointer.spec.ts.
describe('scrollProgress and pointerPosition', () => {
  afterEach(() => jest.restoreAllMocks());

  function countScrollListeners() {
    const spies = [
      jest.spyOn(window, 'addEventListener'),
      jest.spyOn(window, 'removeEventListener'),
    ];
    const calls = (index: number) => spies[index].mock.calls.filter(([type]) => type === 'scroll');
    return () => calls(0).length - calls(1).length;
  }

  it.each([scrollProgress, pointerPosition])(
    'listen only while there is an element',
    async (helper) => {
      const { rive } = setUp();
      const listeners = countScrollListeners();
      const element = signal<ElementRef | null>(null);
      TestBed.runInInjectionContext(() => helper(element));
      const counts = [];
      for (const given of [
        null,
        new ElementRef(document.body),
        null,
        new ElementRef(document.body),
      ]) {
        element.set(given);
        await rive.step();
        counts.push(listeners());
      }
      TestBed.resetTestingModule();
      expect([...counts, listeners()]).toEqual([0, 1, 0, 1, 0]);
    },
  );

  it('change once a frame, to the latest place', async () => {
    const { rive } = setUp();
    const pointer = TestBed.runInInjectionContext(() => pointerPosition());
    await rive.step();
    for (const clientX of [1, innerWidth / 2]) {
      document.body.dispatchEvent(new MouseEvent('pointermove', { clientX, clientY: 9999 }));
    }
    expect(pointer()).toBeNull();
    await rive.step();
    expect(pointer()).toEqual({ x: 0.5, y: 1 });
  });

  it('rest on the server', () => {
    TestBed.configureTestingModule({ providers: [{ provide: PLATFORM_ID, useValue: 'server' }] });
    const listeners = countScrollListeners();
    const signals = TestBed.runInInjectionContext(() => [
      scrollProgress(document.body),
      pointerPosition(),
    ]);
    TestBed.tick();
    expect([...signals.map((read) => read()), listeners()]).toEqual([0, null, 0]);
  });
});
