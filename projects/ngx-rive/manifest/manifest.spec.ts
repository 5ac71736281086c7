import { Component, input, PLATFORM_ID } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { NgxRiveComponent, provideRive, riveFile } from 'ngx-rive/core';
import { files } from '../test-support/fixtures';
import { respond, setUp, stalled } from '../test-support/mount';
import { defineRiveManifest } from './manifest';

// As `ngx-rive sync` wrote it in its first version. Every later one must take it.
const manifest = defineRiveManifest({
  version: 1,
  files: [
    {
      path: 'lab.riv',
      hash: 'aa',
      artboards: [
        { name: 'Main', width: 200, height: 100, poster: { path: 'lab.poster.svg', hash: 'bb' } },
        { name: 'Badge', width: 30, height: 40, poster: { path: 'a b/#1.poster.svg', hash: 'cc' } },
        { name: 'Pet', width: 50, height: 50 },
      ],
    },
    { path: 'mes fichiers/été.riv', hash: 'dd', artboards: [] },
  ],
});

@Component({
  imports: [NgxRiveComponent],
  template: `<ngx-rive [src]="src()" [artboard]="artboard()" [poster]="poster()" priority />`,
})
class Page {
  readonly src = input('lab.riv');
  readonly artboard = input<string>();
  readonly poster = input('auto');
}

afterEach(() => document.head.querySelectorAll('base, link, style').forEach((it) => it.remove()));

describe('a manifest', () => {
  const withBase = (href: string) =>
    document.head.append(Object.assign(document.createElement('base'), { href }));

  it.each([
    ['/', 'lab.riv', 'lab.riv?v=aa'],
    ['/', '/lab.riv?user=1#top', '/lab.riv?user=1&v=aa#top'],
    ['/', './art/../lab.riv', './art/../lab.riv?v=aa'],
    ['/', 'http://localhost/lab.riv', 'http://localhost/lab.riv?v=aa'],
    ['/', 'mes%20fichiers/e\u0301té.riv', 'mes%20fichiers/e\u0301té.riv?v=dd'],
    ['/de/', 'lab.riv', 'lab.riv?v=aa'],
    ['/de/', '/de/lab.riv', '/de/lab.riv?v=aa'],
    ['https://cdn.example/app/', 'lab.riv', 'lab.riv?v=aa'],
  ])('under the base %s gives %s its hash', (base, given, hashed) => {
    withBase(base);
    expect(manifest.url(given, document)).toBe(hashed);
  });

  it.each(['other.riv', '/lab.riv', 'https://cdn.example/de/lab.riv', '100%.riv', 'data:,lab.riv'])(
    'under the base /de/ leaves %s as it is',
    (given) => {
      withBase('/de/');
      expect(manifest.url(given, document)).toBe(given);
    },
  );

  it('has a tag and riveFile() share one download, with the hash', async () => {
    const fetch = jest.fn(async () => respond(files['/lab.riv']));
    const { show, rive } = setUp({ manifest, fetch });
    const file = TestBed.runInInjectionContext(() => riveFile({ src: '/lab.riv' }));

    const { directive } = await show({ src: 'lab.riv' });
    await rive.until(() => file.status() === 'success');

    expect(directive.status()).toBe('success');
    expect(fetch.mock.calls).toEqual([['http://localhost/lab.riv?v=aa', expect.anything()]]);
  });

  it('gives the file of an artboard in `values` its hash', async () => {
    const served = { '/lab.riv?v=aa': files['/lab.riv'] };
    const { show, rive } = setUp({ manifest, files: served });

    await show({ src: '/cards.riv', values: { left: { artboard: 'Badge', src: 'lab.riv' } } });

    expect(rive.requests).toEqual(['http://localhost/cards.riv', 'http://localhost/lab.riv?v=aa']);
  });

  it("gives a tag its artboard's poster and ratio before anything has loaded", () => {
    withBase('/');
    setUp({ manifest, fetch: stalled as any });
    const fixture = TestBed.createComponent(Page);
    const host: HTMLElement = fixture.nativeElement.firstChild;
    const after = (changes: Record<string, unknown>) => {
      Object.entries(changes).forEach(([name, value]) =>
        fixture.componentRef.setInput(name, value),
      );
      fixture.detectChanges();
      const poster = host.querySelector('img')?.getAttribute('src');
      return [poster, host.style.getPropertyValue('--ngx-rive-ratio')];
    };

    expect(after({})).toEqual(['lab.poster.svg?v=bb', '200/100']);
    expect(after({ artboard: 'Badge' })).toEqual(['a%20b/%231.poster.svg?v=cc', '30/40']);
    expect(after({ artboard: 'Pet' })).toEqual([undefined, '50/50']);
    expect(after({ poster: '/lab.poster.svg' })).toEqual(['/lab.poster.svg?v=bb', '50/50']);
    expect(after({ src: 'other.riv', poster: 'auto' })).toEqual([undefined, '']);
  });

  it("puts the hash in the server's preload, and the ratio in its stylesheet", () => {
    TestBed.configureTestingModule({
      providers: [provideRive({ manifest }), { provide: PLATFORM_ID, useValue: 'server' }],
    });
    const fixture = TestBed.createComponent(Page);
    jest.spyOn(console, 'error').mockImplementation(() => {});

    fixture.detectChanges();

    expect(document.querySelector('link')!.getAttribute('href')).toBe('lab.riv?v=aa');
    expect(fixture.nativeElement.firstChild.getAttribute('data-rive-artboard')).toBe('200/100');
    expect(fixture.nativeElement.outerHTML).not.toContain('style=');
    expect(document.querySelector('style[ngx-rive-styles]')!.textContent).toContain(
      "[data-rive-artboard='200/100']{--ngx-rive-ratio:200/100;--ngx-rive-size:200px 100px}",
    );
  });
});
