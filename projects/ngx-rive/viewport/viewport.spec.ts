import { signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import {
  containerSize,
  devicePixelRatio,
  NgxRiveIntersectionObserver,
  prefersReducedMotion,
  resizeCanvas,
} from 'ngx-rive/core';
import { Layout } from 'ngx-rive/runtime';
import { setUp } from '../test-support/mount';

describe('the viewport helpers', () => {
  it('clamp the screen ratio to 1–3, live, and take a custom one as given', () => {
    const { rive } = setUp();
    const custom = signal<number | undefined>(undefined);
    const ratio = TestBed.runInInjectionContext(() => devicePixelRatio(custom));
    expect([0.5, 2, 5].map((screen) => (rive.setPixelRatio(screen), ratio()))).toEqual([1, 2, 3]);
    expect([0.5, 4, NaN].map((given) => (custom.set(given), ratio()))).toEqual([0.5, 4, 3]);
  });

  it('follow the wish for less motion', () => {
    const { rive } = setUp();
    const reduced = TestBed.runInInjectionContext(() => prefersReducedMotion());
    expect([true, false].map((wish) => (rive.setReducedMotion(wish), reduced()))).toEqual([
      true,
      false,
    ]);
  });

  it('say that they need an injector', () => {
    expect(() => devicePixelRatio()).toThrow(
      /devicePixelRatio\(\) can only be used within an injection context/,
    );
  });

  it.each(['an observer', 'window resizes'])(
    'follow a size through %s, while enabled',
    async (how) => {
      const { rive } = setUp();
      if (how !== 'an observer') (globalThis as any).ResizeObserver = undefined;
      const [box, enabled] = [document.createElement('div'), signal(true)];
      const size = TestBed.runInInjectionContext(() => containerSize(signal(box), enabled));
      await rive.step();
      rive.resize(box, 40, 30);
      if (how !== 'an observer') window.dispatchEvent(new Event('resize'));
      expect(size()).toEqual({ width: 40, height: 30 });
      enabled.set(false);
      await rive.step();
      expect(size()).toEqual({ width: 0, height: 0 });
    },
  );

  it('tell several callbacks about one element, until each is stopped', async () => {
    const { rive } = setUp();
    const observer = TestBed.inject(NgxRiveIntersectionObserver);
    const box = document.createElement('div');
    const heard: string[] = [];
    const stopFirst = observer.observe(box, (entry) => heard.push(`first ${entry.isIntersecting}`));
    observer.observe(box, (entry) => heard.push(`second ${entry.isIntersecting}`));
    rive.setVisible(box, false);
    stopFirst();
    rive.setVisible(box, true);
    observer.unobserve(box);
    rive.setVisible(box, false);
    expect(heard).toEqual(['first false', 'second false', 'second true']);
  });

  it("size a canvas of the app's own once it has loaded", async () => {
    const { rive } = setUp();
    const [canvas, riveLoaded, onCanvasHasResized] = [
      document.createElement('canvas'),
      signal(false),
      jest.fn(),
    ];
    rive.resize(canvas, 100, 40);
    TestBed.runInInjectionContext(() =>
      resizeCanvas({
        riveLoaded,
        canvas: signal(canvas),
        container: signal(null),
        options: { customDevicePixelRatio: 2 },
        onCanvasHasResized,
      }),
    );
    await rive.step();
    expect(canvas.width).toBe(300);
    riveLoaded.set(true);
    await rive.step();
    expect([canvas.width, canvas.height]).toEqual([200, 80]);
    expect(onCanvasHasResized.mock.calls).toEqual([[{ width: 100, height: 40, pixelRatio: 2 }]]);
  });
});

describe("the directive's layout", () => {
  it('lets fit win over layout, and gives the artboard its size back after Fit.Layout', async () => {
    const { show, rive } = setUp();
    const layout = new Layout({ fit: 'cover' as any, alignment: 'topLeft' as any });
    const { directive, set } = await show({
      src: '/lab.riv',
      layout,
      fit: 'layout',
      layoutScaleFactor: 2,
    });
    const instance = directive.rive()!;
    const state = () => [instance.layout.fit, instance.layout.alignment, instance.artboardWidth];
    expect(state()).toEqual(['layout', 'topLeft', 100]);
    set({ fit: null });
    await rive.step();
    expect(state()).toEqual(['cover', 'topLeft', 200]);
  });

  it('leaves the backing store alone when told to', async () => {
    const { show, rive } = setUp();
    const { directive, set } = await show({
      src: '/lab.riv',
      shouldResizeCanvasToContainer: false,
    });
    rive.setPixelRatio(2);
    await rive.step();
    expect(directive.canvas.width).toBe(300);
    set({ shouldResizeCanvasToContainer: true });
    await rive.step();
    expect(directive.canvas.width).toBe(400);
    set({ useDevicePixelRatio: false });
    await rive.step();
    expect(directive.canvas.width).toBe(200);
  });

  it('names the fits for a wrong one', async () => {
    const { show, logged } = setUp();
    const { directive } = await show({ src: '/lab.riv', fit: 'Cover' });
    expect(directive.rive()!.layout.fit).toBe('contain');
    expect(logged.warn).toEqual([expect.stringMatching(/one of cover, contain.* not "Cover"/)]);
  });
});
