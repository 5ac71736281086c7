import '@angular/compiler';
import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import {
  Component,
  inject,
  PendingTasks,
  provideZonelessChangeDetection,
  signal,
} from '@angular/core';
import { bootstrapApplication, provideClientHydration } from '@angular/platform-browser';
import { provideServerRendering, renderApplication } from '@angular/platform-server';
import { NgxRiveComponent, provideRive } from 'ngx-rive';
import { defineRiveManifest } from 'ngx-rive/manifest';
import subsetFont from 'subset-font';
import { captionFile, grainyPng, interPath } from '../cli/test-support/effects';
import { endless } from '../cli/test-support/files';
import { useSandbox } from '../cli/test-support/sandbox';
import { files, framed, png } from '../test-support/fixtures';
import * as installed from './installed';
import { provideRiveServer } from './provide-rive-server';
import { defaultRenderer } from './renderer';
import { bundle } from './test-support/bundle';

// Jest runs Angular as CommonJS, where a default import is the whole module.
jest.mock(
  '../../../node_modules/@angular/platform-server/third_party/domino/bundled-domino.mjs',
  () =>
    jest.requireActual(
      '../../../node_modules/@angular/platform-server/third_party/domino/bundled-domino.mjs',
    ).default,
);

const { path, script, write } = useSandbox();

beforeAll(() => {
  const thread = bundle('thread/main.ts', join(script(), '../thread.mjs'));
  jest.spyOn(installed, 'findInstalled').mockReturnValue(thread);
  // Angular says that it is in development mode.
  jest.spyOn(console, 'log').mockImplementation();
});
beforeEach(() => write('public/lab.riv', files['/lab.riv']));
afterAll(() => defaultRenderer().close());

/** Renders a page with one tag, whose template can read what `state` gives. */
async function serve(attributes: string, { state = () => ({}), base = '/', ...options }: any = {}) {
  const template = `<ngx-rive poster="auto" ${attributes} />`;
  const Page = Component({ selector: 'app-page', imports: [NgxRiveComponent], template })(
    class {
      state = state();
    },
  );
  const logs: string[] = [];
  const { config, ...server } = options;
  const providers = [
    provideZonelessChangeDetection(),
    provideServerRendering(),
    provideClientHydration(),
    provideRive({ ...config, logger: ({ code, message }) => logs.push(`${code}: ${message}`) }),
    provideRiveServer({ root: path('public'), waitMs: 50_000, ...server }),
  ];
  const html = await renderApplication(
    (context) => bootstrapApplication(Page, { providers }, context),
    { document: `<base href="${base}"><app-page></app-page>` },
  );
  const urls = [...html.matchAll(/<img[^>]* src="([^"]*)"/g)].map(([, url]) => url);
  expect(html).toContain('<canvas');
  return { html, logs, urls, poster: urls.length ? decodeURIComponent(urls.at(-1)!) : null };
}

describe('poster="auto" on the server', () => {
  it("draws each request's own inputs, at the artboard's size", async () => {
    const pages = await Promise.all([
      serve(`src="lab.riv" [values]="{ tint: 'lime' }"`),
      serve('src="/lab.riv?v=2" instance="Grace"'),
      serve('src="lab.riv" artboard="Pet"'),
    ]);

    expect(pages.map(({ poster }) => poster)).toEqual([
      expect.stringMatching(/^data:image\/svg\+xml,<svg.*width='200'.*#00ff00/s),
      expect.stringContaining('#0000ff'),
      expect.stringMatching(/width='100'.*#00ffff/s),
    ]);
    expect(pages.flatMap(({ logs }) => logs)).toEqual([]);
  });

  it("draws globals, and artboards of the site's other files", async () => {
    write('public/deck.riv', files['/cards.riv']);
    write('public/cards.riv', files['/cards.riv']);
    const values = "{ left: { artboard: 'Card', src: 'cards.riv', values: { tint: 'blue' } } }";
    const globals = "{ Theme: { accent: 'lime' } }";
    const { poster } = await serve(`src="deck.riv" [values]="${values}" [globals]="${globals}"`);

    expect(poster).toMatch(/#00ff00.*#0000ff/s);
  });

  it("gives way to the manifest's poster where that is a loop", async () => {
    const poster = { path: 'lab.poster.svg', hash: '1', loop: { intro: 0, period: 1, still: 0 } };
    const artboards = [{ name: 'Lab', width: 200, height: 100, poster }];
    const files = [{ path: 'lab.riv', hash: '2', artboards }];
    const config = { manifest: defineRiveManifest({ version: 1, files }) };
    const pages = await Promise.all(
      ['', 'paused'].map((it) => serve(`src="lab.riv" ${it}`, { config })),
    );

    expect(pages.map(({ urls }) => urls)).toEqual([
      ['lab.poster.svg?v=1'],
      ['lab.poster.svg?v=1#still'],
    ]);
  });

  it('draws values that arrive late', async () => {
    const state = () => {
      const tint = signal('blue');
      const done = inject(PendingTasks).add();
      setTimeout(() => (tint.set('lime'), done()), 50);
      return { tint };
    };
    const { poster } = await serve('src="lab.riv" [values]="{ tint: state.tint() }"', { state });

    expect(poster).toContain('#00ff00');
  });

  it.each(['contain', 'fitWidth'])('is in the HTML once, with the fit %s', async (fit) => {
    const { html } = await serve(`src="lab.riv" fit="${fit}"`);

    expect(html.match(/ff0000/g)).toHaveLength(1);
  });

  it('puts up with what a page does: theme colours, wrong names, and things of the app', async () => {
    const values = { tint: 'var(--accent)', tnit: 1, photo: new Blob([]), save: () => undefined };
    const page = await serve('src="lab.riv" [values]="state"', { state: () => values });

    expect([page.poster, page.logs]).toEqual([(await serve('src="lab.riv"')).poster, []]);
  });

  it("reads images from the site, and leaves out another's", async () => {
    write('public/frame.riv', framed());
    write('public/img/a b.png', png(0, 255, 0));
    write('secret.png', png(0, 255, 0));
    const withPhoto = (photo: string) =>
      serve(`src="lab.riv" [values]="{ tint: 'lime', photo: '${photo}' }"`);

    expect((await withPhoto('img/a b.png')).poster).toContain('<image');
    const config = { assets: { picture: '/img/a%20b.png', unused: 'none.png' } };
    expect((await serve('src="frame.riv"', { config })).poster).toContain('<image');
    for (const photo of ['..%2Fsecret.png', pathToFileURL(path('secret.png')).href]) {
      const { poster, logs } = await withPhoto(photo);
      expect([poster!.includes('<image'), poster!.includes('#00ff00')]).toEqual([false, true]);
      expect(logs).toEqual([expect.stringMatching(/^poster-incomplete: .*secret\.png is no file/)]);
    }
  });

  it("takes letters from the app's fallback fonts, whatever was drawn before", async () => {
    const inter = readFileSync(interPath);
    write('public/whole.riv', await captionFile());
    write('public/cut.riv', await captionFile('Hi'));
    write('public/greek.woff', await subsetFont(inter, 'λ', { targetFormat: 'woff' }));
    write('public/cyrillic.woff2', await subsetFont(inter, 'я', { targetFormat: 'woff2' }));
    const config = { fallbackFonts: [{ src: 'greek.woff' }, { src: 'cyrillic.woff2' }] };
    const draw = (name: string, more = '') =>
      serve(`src="${name}" [textRuns]="{ caption: 'Hiя' }" ${more}`, { config });

    const { poster } = await draw('whole.riv');
    expect(await draw('cut.riv')).toMatchObject({ poster, logs: [] });
    expect(await draw('cut.riv', 'time="1"')).toMatchObject({ poster, logs: [] });
  });

  it('finds `src` by the base URL, in the first root that has it', async () => {
    write('more/lab.riv', files['/blue.riv']);
    const root = [path('absent'), pathToFileURL(path('more')), path('public')];

    for (const src of ['lab.riv', '/shop/lab.riv']) {
      expect((await serve(`src="${src}"`, { root, base: '/shop/' })).poster).toContain('#0000ff');
    }
    expect((await serve('src="/lab.riv"', { root, base: '/shop/' })).poster).toBeNull();
  });

  it('reads nothing outside its root', async () => {
    write('public-not/secret.riv', files['/blue.riv']);
    const secret = path('public-not/secret.riv');
    symlinkSync(secret, path('public/link.riv'));
    const climbs = ['../', '..%2F', '%2e%2e/', '..\\'].map((up) => `${up}public-not/secret.riv`);

    for (const src of [
      ...climbs,
      secret,
      `file://${secret}`,
      'link.riv',
      '//localhost/lab.riv',
      '%',
    ]) {
      const { poster, logs } = await serve('[src]="state"', { state: () => src });
      expect([poster, logs]).toEqual([
        null,
        [expect.stringMatching(/^poster-failed: .*no file in/)],
      ]);
    }
  });

  it('is left out of a page, which is still sent, when it fails', async () => {
    const { poster, logs } = await serve('src="lab.riv" artboard="Attic"');

    expect([poster, logs]).toEqual([null, [expect.stringMatching(/^poster-failed: .*"Attic"/)]]);
  });

  it('is a WebP if the SVG is too heavy, and is left out if both are', async () => {
    write('public/photo.riv', framed(grainyPng()));

    const lighter = await serve('src="photo.riv"', { maxPosterBytes: 20_000 });
    expect(lighter.poster).toMatch(/^data:image\/webp;base64,/);
    const { poster, logs } = await serve('src="photo.riv"', { maxPosterBytes: 1000 });
    expect([poster, logs]).toEqual([null, [expect.stringMatching(/^poster-heavy: .*photo\.riv/)]]);
  });

  it('does not hold the page for a file that hangs, nor the next page', async () => {
    write('public/endless.riv', endless);
    const { poster, logs } = await serve('src="endless.riv"', { waitMs: 100 });

    expect([poster, logs]).toEqual([null, [expect.stringMatching(/^poster-slow: .*endless\.riv/)]]);
    expect((await serve('src="lab.riv"')).poster).toContain('#ff0000');
  });

  it('refuses to start without a root', () => {
    expect(() => provideRiveServer({} as any)).toThrow(/^root takes a folder's path/);
  });
});
