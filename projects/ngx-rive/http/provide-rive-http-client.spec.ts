import {
  HttpEventType,
  provideHttpClient,
  withFetch,
  withInterceptors,
} from '@angular/common/http';
import { HttpTestingController, provideHttpClientTesting } from '@angular/common/http/testing';
import { ApplicationRef, createEnvironmentInjector, EnvironmentInjector } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { provideRive, riveFile } from 'ngx-rive/core';
import { NgxRiveTesting, provideRiveTesting } from 'ngx-rive/testing';
import { files } from '../test-support/fixtures';
import { respond, stubFetch } from '../test-support/mount';
import { provideRiveHttpClient } from './provide-rive-http-client';

const bytesOf = (url: string) => files[url].slice().buffer;
const signIn = (request: any, next: any) => {
  if (request.url.includes('refused')) throw new Error('Not signed in');
  return next(request.clone({ setHeaders: { Authorization: 'Bearer key' } }));
};

function setUp(config = {}, providers = [provideRiveTesting(config), provideRiveHttpClient()]) {
  TestBed.configureTestingModule({
    providers: [
      provideHttpClient(withInterceptors([signIn])),
      provideHttpClientTesting(),
      providers,
    ],
  });
  const rive = TestBed.inject(NgxRiveTesting);
  const http = TestBed.inject(HttpTestingController);
  return {
    rive,
    http,
    load(params: object, routeProviders: any[] = []) {
      const injector = createEnvironmentInjector(
        routeProviders,
        TestBed.inject(EnvironmentInjector),
      );
      const file = riveFile(params, { injector });
      // Reading it counts as listening.
      file.error();
      const ended = () => rive.until(() => file.status() !== 'loading').then(() => file);
      return { file, injector, ended };
    },
    async request(url: string) {
      const found: any[] = [];
      await rive.until(() => found.push(...http.match(url)) > 0);
      return found[0];
    },
  };
}

describe('provideRiveHttpClient', () => {
  it("sends files and the app's assets through the interceptors, under the URLs as written", async () => {
    const { load, request } = setUp();
    const { ended } = load({ src: 'api/frame.riv', assets: { picture: '/api/cyan.png' } });
    const file = await request('api/frame.riv');
    file.flush(bytesOf('/frame.riv'));
    const asset = await request('/api/cyan.png');
    asset.flush(bytesOf('/cyan.png'));
    expect((await ended()).status()).toBe('success');
    expect([file, asset].map((it) => it.request.headers.get('Authorization'))).toEqual([
      'Bearer key',
      'Bearer key',
    ]);
  });

  it('sends no hosted asset through them', async () => {
    const { load, request, http, rive } = setUp();
    const fetch = stubFetch(() => respond(files['/cyan.png']));
    load({ src: '/a.riv', enableRiveAssetCDN: true });
    (await request('/a.riv')).flush(bytesOf('/hosted.riv'));
    await rive.until(() => fetch.mock.calls.length === 1);
    expect(http.match(() => true)).toEqual([]);
  });

  it.each([
    [
      'http',
      /a.riv answered HTTP 401 Unauthorized/,
      (it: any) => it.flush(null, { status: 401, statusText: 'Unauthorized' }),
    ],
    ['network', /offline, unreachable/, (it: any) => it.error(new ProgressEvent('error'))],
    ['empty-file', /a.riv/, (it: any) => it.flush(null)],
    ['too-large', /maxFileBytes/, (it: any) => it.flush(bytesOf('/lab.riv'))],
  ])('gives the error %s as a fetch would', async (code, message, answer) => {
    const { load, request } = setUp({ maxFileBytes: 1000 });
    const { ended } = load({ src: '/a.riv' });
    answer(await request('/a.riv'));
    expect((await ended()).error()).toMatchObject({
      code,
      message: expect.stringMatching(message),
    });
  });

  it('names an interceptor that throws', async () => {
    const { error } = await setUp().load({ src: '/refused.riv' }).ended();
    expect(error()?.message).toMatch(/an interceptor threw.*Not signed in/);
  });

  it('cancels a download that passes the limit, and one that nobody waits for', async () => {
    const { load, request, rive } = setUp({ maxFileBytes: 1000 });
    const [large, unwanted] = [load({ src: '/a.riv' }), load({ src: '/b.riv' })];
    const requests = [await request('/a.riv'), await request('/b.riv')];
    requests[0].event({ type: HttpEventType.DownloadProgress, loaded: 10, total: 5000 });
    unwanted.injector.destroy();
    expect((await large.ended()).error()?.code).toBe('too-large');
    await rive.step();
    expect(requests.map((it) => it.cancelled)).toEqual([true, true]);
  });

  it("has reload() pass the browser's cache", async () => {
    const { load, request } = setUp();
    const { file, ended } = load({ src: '/a.riv' });
    (await request('/a.riv')).flush(bytesOf('/red.riv'));
    (await ended()).reload();
    expect((await request('/a.riv')).request.headers.get('Cache-Control')).toBe('no-cache');
    expect(file.status()).toBe('loading');
  });

  it('adds no header for another origin, whose CORS check might refuse it', async () => {
    const { load, request } = setUp();
    const src = 'https://files.example/a.riv';
    const { ended } = load({ src });
    (await request(src)).flush(bytesOf('/red.riv'));
    (await ended()).reload();
    expect((await request(src)).request.headers.keys()).toEqual(['Authorization']);
  });

  describe('withFetch()', () => {
    async function loadOnce(src: string) {
      TestBed.configureTestingModule({
        providers: [provideHttpClient(withFetch()), provideRiveTesting(), provideRiveHttpClient()],
      });
      const rive = TestBed.inject(NgxRiveTesting);
      const answers: ((response: object) => void)[] = [];
      const fetch = stubFetch(() => new Promise((resolve) => answers.push(resolve)));
      const file = TestBed.runInInjectionContext(() => riveFile({ src }));
      const ended = () => rive.until(() => file.status() !== 'loading').then(() => file);
      await rive.until(() => answers.length === 1);
      const finish = () => (
        answers[0]({ ...respond(files['/red.riv']), headers: Object.create({ get: () => null }) }),
        ended()
      );
      return { rive, fetch, finish };
    }

    it("has reload() pass the browser's cache for any origin, with no header", async () => {
      const { rive, fetch, finish } = await loadOnce('https://files.example/a.riv');
      (await finish()).reload();
      await rive.until(() => fetch.mock.calls.length === 2);
      expect(
        fetch.mock.calls.map(([, { cache, headers }]) => [cache, headers['Cache-Control']]),
      ).toEqual([
        [undefined, undefined],
        ['no-cache', undefined],
      ]);
    });

    it("counts against the app's stability, as any request does, until the download ends", async () => {
      const { finish } = await loadOnce('/a.riv');
      const states: boolean[] = [];
      const app = TestBed.inject(ApplicationRef);
      app.isStable.subscribe((isStable) => states.push(isStable));
      expect(states).toEqual([false]);
      expect((await finish()).status()).toBe('success');
      await app.whenStable();
      expect(states.at(-1)).toBe(true);
    });
  });

  it("gives way to a later fetch, and applies in a route to that route's files alone", async () => {
    const served = { files: { '/a.riv': files['/red.riv'] } };
    const { load, request, rive } = setUp({}, [
      provideRiveHttpClient(),
      provideRiveTesting(served),
    ]);
    await load({ src: '/a.riv' }).ended();
    const { ended } = load({ src: '/a.riv' }, [provideRiveHttpClient(), provideRive({})]);
    (await request('/a.riv')).flush(bytesOf('/blue.riv'));
    expect([(await ended()).status(), rive.requests.length]).toEqual(['success', 1]);
  });
});
