import { createEnvironmentInjector, EnvironmentInjector, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { NgxRiveFileCache, riveFile } from 'ngx-rive/core';
import { RiveFile } from 'ngx-rive/runtime';
import { files } from '../test-support/fixtures';
import { respond, setUp, stalled } from '../test-support/mount';
import { countHandles } from '../test-support/native-handles';

const stats = () => TestBed.inject(NgxRiveFileCache).stats();
const size = (url: string) => files[url].length;

describe('the file cache', () => {
  it('serves every canvas with one download and one parse, however the URL is spelled', async () => {
    const { add, rive } = setUp();
    const handles = countHandles();
    const views = ['/lab.riv', 'lab.riv', 'http://localhost/lab.riv'].map((src) => add({ src }));
    await rive.ready();
    expect([rive.requests.length, handles.parses()]).toEqual([1, 1]);
    expect(stats()).toEqual({ files: 1, bytes: size('/lab.riv'), users: 3, hits: 2 });

    views[0].destroy();
    await views[1].click();
    expect(views.slice(1).map(({ shown }) => shown().number('level')!.value)).toEqual([77, 10]);
  });

  it('needs no second download for any input, even with no room to keep files', async () => {
    const { show, rive } = setUp({ cacheBytes: 0 });
    const { set, directive } = await show({ src: '/lab.riv' });
    for (const change of [
      { stateMachine: 'Other' },
      { artboard: 'Pet', stateMachine: null },
      { assetLoader: () => false },
      { enableRiveAssetCDN: true },
      { assets: {} },
      { autoBind: false, riveOptions: { enableMultiTouch: true } },
    ]) {
      set(change);
      await rive.ready();
      expect(directive.status()).toBe('success');
    }
    expect(rive.requests).toHaveLength(1);
  });

  it('frees the parse of an unused file, and keeps the latest bytes within the budget', async () => {
    const { show, rive } = setUp({ cacheBytes: size('/red.riv') + size('/blue.riv') });
    const handles = countHandles();
    for (const src of ['/link.riv', '/red.riv', '/blue.riv', '/red.riv']) {
      (await show({ src })).destroy();
    }
    await rive.step();
    expect(rive.requests).toHaveLength(3);
    expect(stats()).toEqual({ files: 2, bytes: 2 * size('/red.riv'), users: 0, hits: 1 });
    expect(handles.alive()).toEqual({ files: 0, instances: 0 });
  });

  it('forgets everything on clear(), while canvases play on', async () => {
    const { show, rive } = setUp();
    (await show({ src: '/red.riv' })).destroy();
    const { click, shown } = await show({ src: '/lab.riv' });
    TestBed.inject(NgxRiveFileCache).clear();
    expect(stats().files).toBe(1);
    await click();
    expect(shown().number('level')!.value).toBe(77);
    await show({ src: '/lab.riv' });
    expect(rive.requests).toHaveLength(3);
  });

  it('downloads once for canvases that reload together', async () => {
    const answers = [files['/red.riv'], files['/lab.riv']];
    const { show, rive } = setUp({ files: { '/a.riv': () => answers.shift()! } });
    const views = [await show({ src: '/a.riv' }), await show({ src: '/a.riv' })];
    views.forEach(({ directive }) => directive.reload());
    await rive.ready();
    expect(views.map(({ directive }) => directive.rive()!.activeArtboard)).toEqual(['Lab', 'Lab']);
    expect(rive.requests).toHaveLength(2);
  });

  it('starts a download anew on reload(), though one is under way', async () => {
    const answers = [stalled, () => files['/lab.riv']];
    const { add, rive } = setUp({ files: { '/a.riv': () => answers.shift()!() } });
    const [{ directive }] = [add({ src: '/a.riv' }), add({ src: '/a.riv' })];
    await rive.step();
    directive.reload();
    await rive.until(() => directive.status() === 'success');
    expect(rive.requests).toHaveLength(2);
  });

  it('starts the runtime anew on reload(), for all who wait for it', async () => {
    const answers = [stalled, () => import('@rive-app/canvas')];
    const { add, rive } = setUp({ runtime: () => answers.shift()!() });
    const views = [add({ src: '/lab.riv' }), add({ src: '/red.riv' })];
    await rive.step();
    views[0].directive.reload();
    await rive.ready();
    expect(views.map(({ directive }) => directive.status())).toEqual(['success', 'success']);
  });

  it('asks anew on reload() for an image that another canvas is still waiting for', async () => {
    const answers = [stalled, () => files['/cyan.png']];
    const { add, rive } = setUp({ files: { '/a.png': () => answers.shift()!() } });
    const inputs = { src: '/lab.riv', values: { photo: '/a.png' } };
    const [{ directive }] = [add(inputs), add(inputs)];
    await rive.until(() => rive.requests.length === 2);
    directive.reload();
    await rive.until(() => directive.status() === 'success');
    expect(answers).toEqual([]);
  });

  it('shares a no-store response while it is in use, and then forgets it', async () => {
    const fetch = jest.fn(async () =>
      respond(files['/red.riv'], { 'cache-control': 'private, no-store' }),
    );
    const { show, rive } = setUp({ fetch });
    const views = [await show({ src: '/a.riv' }), await show({ src: '/a.riv' })];
    views.forEach((view) => view.destroy());
    await rive.step();
    expect([fetch.mock.calls.length, stats().files]).toEqual([1, 0]);
  });

  it('parses a buffer again once it has been refilled', async () => {
    const { show } = setUp();
    const buffer = files['/red.riv'].slice();
    await show({ buffer });
    buffer.set(Buffer.from('Other'), Buffer.from(buffer).indexOf('Solid'));
    expect((await show({ buffer })).directive.rive()!.activeArtboard).toBe('Other');
  });

  it('parses a Blob once for all, and names a File in its errors', async () => {
    const { show } = setUp({ maxFileBytes: 1000 });
    const handles = countHandles();
    const buffer = new Blob([files['/red.riv']]);
    await show({ buffer });
    expect([(await show({ buffer })).component.status(), handles.parses()]).toEqual(['success', 1]);

    const errorOf = async (part: BlobPart) =>
      (await show({ buffer: new File([part], 'mine.riv') })).component.error()?.message;
    expect(await errorOf('<!doctype html>')).toMatch(/mine.riv is an HTML page/);
    expect(await errorOf(files['/lab.riv'])).toMatch(/mine.riv is larger than maxFileBytes/);
  });

  it('refuses a download or a buffer past maxFileBytes', async () => {
    const { show } = setUp({ maxFileBytes: 200 });
    for (const source of [{ src: '/lab.riv' }, { buffer: files['/lab.riv'] }]) {
      expect((await show(source)).directive.error()).toMatchObject({
        code: 'too-large',
        message: expect.stringContaining('maxFileBytes (200 bytes)'),
      });
    }
  });

  it('reads just the bytes of a view', async () => {
    const padded = new Uint8Array([1, 2, 3, ...files['/lab.riv'], 255, 255]);
    const buffer = new DataView(padded.buffer, 3, size('/lab.riv'));
    expect((await setUp().show({ buffer })).directive.rive()!.activeArtboard).toBe('Lab');
  });
});

describe('riveFile()', () => {
  it('shares the cache with src, follows its signal, and ends with its injector', async () => {
    const { show, rive, logged } = setUp();
    const handles = countHandles();
    const injector = createEnvironmentInjector([], TestBed.inject(EnvironmentInjector));
    const params = signal<{ src?: string; enableRiveAssetCDN?: boolean }>({});
    const file = riveFile(params, { injector });
    expect([file.status(), file.error()]).toEqual(['idle', null]);

    params.set({ src: '/lab.riv' });
    expect(file.status()).toBe('loading');
    await rive.until(() => file.status() === 'success');
    const views = [await show({ riveFile: file.riveFile() }), await show({ src: '/lab.riv' })];
    expect([views[0].directive.status(), handles.parses()]).toEqual(['success', 1]);

    params.set({ src: '/gone.riv' });
    await rive.until(() => file.status() === 'failed');
    expect([file.riveFile(), file.error()!.code, logged.error]).toEqual([null, 'http', []]);

    params.set({ src: '/red.riv' });
    await rive.until(() => file.status() === 'success');
    views.forEach((view) => view.destroy());
    injector.destroy();
    await rive.step();
    expect(handles.alive()).toEqual({ files: 0, instances: 0 });
  });

  it('shares a parse with a canvas that has the same options', async () => {
    const { show, rive } = setUp();
    const handles = countHandles();
    const injector = TestBed.inject(EnvironmentInjector);
    const file = riveFile({ src: '/lab.riv', deferDecoding: true }, { injector });
    await show({ src: '/lab.riv', riveOptions: { deferDecoding: true } });
    await rive.until(() => file.status() === 'success');
    expect(handles.parses()).toBe(1);
  });

  it("leaves a RiveFile of the app's own for the app to free", async () => {
    const { show, rive } = setUp();
    await show({ src: '/red.riv' });
    const handles = countHandles();
    const own = new RiveFile({ buffer: files['/lab.riv'].slice().buffer });
    await own.init();
    for (let round = 0; round < 2; round++) {
      const { directive, destroy } = await show({ riveFile: own });
      expect(directive.status()).toBe('success');
      destroy();
      await rive.step();
    }
    own.cleanup();
    expect(handles.alive()).toEqual({ files: 0, instances: 0 });
    expect((await show({ riveFile: own })).directive.error()!.message).toContain('not cleaned up');
  });
});
