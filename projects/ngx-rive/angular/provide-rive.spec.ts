import {
  createComponent,
  createEnvironmentInjector,
  EnvironmentInjector,
  inject,
  ApplicationRef,
} from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { NgxRiveComponent, provideRive } from 'ngx-rive/core';
import { files } from '../test-support/fixtures';
import { respond, setUp } from '../test-support/mount';

/** Adds a canvas under providers of its own, as a route has. */
function addInRoute(config: Parameters<typeof provideRive>[0], src: string) {
  const root = TestBed.inject(EnvironmentInjector);
  const environmentInjector = createEnvironmentInjector([provideRive(config)], root);
  const canvas = createComponent(NgxRiveComponent, { environmentInjector });
  canvas.setInput('src', src);
  document.body.append(canvas.location.nativeElement);
  TestBed.inject(ApplicationRef).attachView(canvas.hostView);
  return canvas.instance.directive();
}

describe("a route's provideRive", () => {
  it("adds to the app's settings, for its own canvases", async () => {
    const { show, rive, logged } = setUp({ defaults: { fit: 'cover', autoplay: false } });
    const inRoute = addInRoute(
      { defaults: { fit: 'fill' }, assets: { picture: '/cyan.png' } },
      '/frame.riv',
    );
    const outside = (await show({ src: '/frame.riv' })).directive;
    expect([inRoute, outside].map((it) => [it.rive()!.layout.fit, it.isPlaying()])).toEqual([
      ['fill', false],
      ['cover', false],
    ]);
    expect(rive.requests.map((url) => new URL(url).pathname)).toEqual(['/frame.riv', '/cyan.png']);
    // That is the canvas outside the route.
    expect(logged.warn).toEqual([expect.stringContaining('does not hold its image "picture"')]);
  });

  it('shares no download with another fetch, or another limit', async () => {
    const { show } = setUp();
    const views = [
      addInRoute({ fetch: async () => respond(files['/clock.riv']) }, '/lab.riv'),
      addInRoute({ maxFileBytes: 10 }, '/lab.riv'),
      (await show({ src: '/lab.riv' })).directive,
    ];
    expect(views.map((it) => it.rive()?.activeArtboard ?? it.error()!.code)).toEqual([
      'Clock',
      'too-large',
      'Lab',
    ]);
  });

  it.each([{ cacheBytes: 1 }, { fallbackFonts: [] }, { debug: true }, { wasmUrl: 'other.wasm' }])(
    'warns that %j is app-wide',
    async (config) => {
      const { rive, logged } = setUp();
      const directive = addInRoute(config, '/red.riv');
      await rive.ready();
      expect(directive.status()).toBe('success');
      expect(logged.warn).toEqual([
        expect.stringContaining(`"${Object.keys(config)}", which is app-wide`),
      ]);
    },
  );

  it('may be a function that injects', async () => {
    const { rive } = setUp();
    const directive = addInRoute(
      () => ({ defaults: { autoplay: !inject(ApplicationRef) } }),
      '/red.riv',
    );
    await rive.ready();
    expect([directive.status(), directive.isPlaying()]).toEqual(['success', false]);
  });
});
