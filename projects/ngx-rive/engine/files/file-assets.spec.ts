import { Injector } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { RuntimeLoader } from '@rive-app/canvas';
import { riveFile } from 'ngx-rive/core';
import { readFileSync } from 'node:fs';
import { files, hostedUrl, png } from '../../test-support/fixtures';
import { deferred, respond, setUp, stalled, stubFetch } from '../../test-support/mount';
import { countImages } from '../../test-support/native-handles';

const font = new Uint8Array(
  readFileSync(require.resolve('@expo-google-fonts/inter/400Regular/Inter_400Regular.ttf')),
);
const jpeg = (...ending: number[]) =>
  Uint8Array.of(0xff, 0xd8, 0xff, 0xe1, 0, 4, 0xff, 0xd9, 0xff, 0xda, 0, 2, 1, 2, ...ending);

/** Sets the test bed up, and counts the pictures that are put in a file's assets. */
async function setUpCounting(config?: Parameters<typeof setUp>[0]) {
  const bed = setUp(config);
  await bed.show({ src: '/red.riv' });
  const native: any = await RuntimeLoader.awaitInstance();
  const assigned = jest.spyOn(native.ImageAsset.prototype, 'setRenderImage');
  return { ...bed, native, assigned: () => assigned.mock.calls.length };
}

describe('an asset that is cut off', () => {
  it.each([
    ['font', 'face', font, font.subarray(0, 2000)],
    ['font', 'face', font, font.subarray(0, 10)],
    ['image', 'photo', files['/cyan.png'], files['/cyan.png'].subarray(0, -30)],
    ['image', 'photo', jpeg(0xff, 0xd9), jpeg()],
  ])('is reported, until a whole %s takes its place (%#)', async (kind, name, whole, part) => {
    const { show, rive } = setUp();
    const { directive } = await show({ src: '/lab.riv' });
    const ref = (directive.bind() as any)[kind](name);
    ref.setValue(part);
    await rive.until(() => !!directive.error());
    expect(directive.error()!.message).toContain(`is cut off (${part.length} bytes)`);
    ref.setValue(whole);
    await rive.until(() => !directive.error());
  });
});

describe('error()', () => {
  it.each([
    [
      'a good image in values',
      '/lab.riv',
      { values: { photo: '/gone.png' } },
      { values: { photo: '/cyan.png' } },
    ],
    ['the key leaving values', '/lab.riv', { values: { photo: '/gone.png' } }, { values: {} }],
    [
      'a good image in assets',
      '/frame.riv',
      { assets: { picture: '/gone.png' } },
      { assets: { picture: '/cyan.png' } },
    ],
    ['the name leaving assets', '/frame.riv', { assets: { picture: '/gone.png' } }, { assets: {} }],
    [
      'the row leaving',
      '/table.riv',
      { values: { rows: [{ id: 1, photo: '/gone.png' }] } },
      { values: { rows: [] } },
    ],
  ])('is cleared by %s', async (_, src, broken, mended) => {
    const { show, rive } = setUp();
    const { directive, set } = await show({ src, ...broken });
    expect(directive.error()!.code).toBe('http');
    set(mended);
    await rive.until(() => !directive.error());
    expect(directive.status()).toBe('success');
  });

  it('is cleared by a good binding in place of a wrong one', async () => {
    const { show, rive } = setUp();
    const { directive } = await show({ src: '/lab.riv' });
    directive.bind({ instance: { name: 'Grase' } });
    await rive.step();
    expect(directive.error()!.code).toBe('unknown-instance');
    directive.bind({ instance: { name: 'Grace' } });
    await rive.step();
    expect(directive.error()).toBeNull();
  });

  it('keeps a cause that is still there, through another and a restart', async () => {
    const { show, rive } = setUp();
    const riveLoadError = jest.fn();
    const values = { face: '/gone.ttf', photo: '/gone.png' };
    const { directive, set } = await show({ src: '/lab.riv', values }, { riveLoadError });
    set({ values: { ...values, photo: '/cyan.png' } });
    await rive.until(() => directive.error()!.message.includes('gone.ttf'));
    directive.stop();
    await rive.ready();
    expect(directive.error()!.message).toContain('gone.ttf');
    expect(riveLoadError).toHaveBeenCalledTimes(2);
  });
});

describe("a file's assets", () => {
  it('are asked for again by the next canvas after a failure', async () => {
    const answers = [() => Promise.reject(new TypeError('offline')), () => files['/cyan.png']];
    const { show, assigned } = await setUpCounting({
      assets: { picture: '/flaky.png' },
      files: { '/flaky.png': () => answers.shift()!() },
    });
    const first = (await show({ src: '/frame.riv' })).directive;
    expect(first.error()!.code).toBe('network');
    const second = (await show({ src: '/frame.riv' })).directive;
    expect([first.error(), second.error(), assigned()]).toEqual([null, null, 1]);
  });

  it('give a refused file as the cause, and drop its error while the next one loads', async () => {
    const { show, rive } = setUp({ files: { '/slow.png': () => new Promise(() => undefined) } });
    const picture = new File(['Buy milk'], 'notes.png');
    const canvas = await show({ src: '/frame.riv', assets: { picture } });
    expect(canvas.directive.error()!.message).toContain('notes.png');
    expect(canvas.directive.error()!.cause).toBe(picture);
    canvas.set({ assets: { picture: '/slow.png' } });
    await rive.step(2);
    expect(canvas.directive.error()).toBeNull();
  });

  it('can be given to riveFile()', async () => {
    const { rive, assigned } = await setUpCounting();
    const injector = TestBed.inject(Injector);
    const file = riveFile({ src: '/frame.riv', assets: { picture: '/cyan.png' } }, { injector });
    await rive.until(() => file.status() === 'success');
    expect(assigned()).toBe(1);
  });

  it('are decoded again from a buffer that was refilled, and only then', async () => {
    const { show, rive } = setUp();
    const bytes = new Uint8Array(1000);
    bytes.set(png(1, 0, 0, 2));
    const views = [
      await show({ src: '/lab.riv', values: { photo: bytes } }),
      await show({ src: '/frame.riv', assets: { picture: bytes } }),
    ];
    const images = await countImages();
    const writes = [
      () => views[0].set({ values: { photo: bytes } }),
      () => views[1].set({ assets: { picture: bytes } }),
      () => views[0].directive.bind().image('photo').setValue(bytes),
    ];
    writes.forEach((write) => write());
    await rive.ready();
    expect(images.decoded()).toBe(0);
    for (const [index, write] of writes.entries()) {
      bytes.set(png(index + 2, 0, 0, 2));
      write();
      await rive.until(() => images.decoded() === index + 1);
    }
  });

  it("ignore an assetLoader's answer after the file is freed", async () => {
    const { show, rive, native } = await setUpCounting();
    const kept: any[] = [];
    (
      await show({ src: '/frame.riv', assetLoader: (asset: any) => kept.push(asset) > 0 })
    ).destroy();
    await rive.step();
    const decode = jest.spyOn(native.FileAsset.prototype, 'decode');
    kept[0].decode(files['/cyan.png']);
    expect([kept[0].name, decode.mock.calls.length]).toEqual(['picture', 0]);
  });

  it('write nothing to an image that was freed while the browser decoded it', async () => {
    const { show, rive, native } = await setUpCounting();
    const kept: any[] = [];
    const view = await show({ src: '/frame.riv', assetLoader: (it: any) => kept.push(it) > 0 });
    const load = jest.fn();
    const made = jest.spyOn(native.renderFactory, 'makeRenderImage');
    const browsers = jest.spyOn(globalThis, 'Image').mockImplementation((): any => load);
    kept[0].decode(files['/cyan.png']);
    browsers.mockRestore();
    view.destroy();
    await rive.step();

    const size = jest.spyOn(Object.getPrototypeOf(made.mock.results[0].value), 'size');
    Object.assign(load as any, { width: 100, height: 100 }).onload();
    expect(size).not.toHaveBeenCalled();
  });
});

describe('a hosted asset', () => {
  const inputs = { src: '/hosted.riv', enableRiveAssetCDN: true };

  it("comes with no credentials, never through the app's fetch, and holds no frame back", async () => {
    const { show, rive, assigned } = await setUpCounting();
    const picture = deferred();
    const fetch = stubFetch(async () => respond(await picture.file()));
    await show(inputs);
    picture.resolve(files['/cyan.png']);
    await rive.until(() => assigned() === 1);
    expect(fetch.mock.calls).toEqual([
      [hostedUrl, expect.objectContaining({ credentials: 'omit' })],
    ]);
    expect(rive.requests).not.toContain(hostedUrl);
  });

  it.each([
    ['http', () => respond(new Uint8Array(), {}, 404)],
    ['too-large', () => respond(new Uint8Array(5000))],
    ['invalid-asset', () => respond(Uint8Array.of(1, 2, 3))],
  ])('reports %s, and the canvas plays on', async (code, answer) => {
    const { show, rive } = setUp({ maxFileBytes: 4000 });
    stubFetch(answer);
    const { directive } = await show(inputs);
    await rive.until(() => !!directive.error());
    expect([directive.status(), directive.error()!.code]).toEqual(['success', code]);
  });

  it('is dropped when it arrives after its canvas has gone', async () => {
    const { show, rive, assigned, logged } = await setUpCounting();
    const picture = deferred();
    const fetch = stubFetch(async () => respond(await picture.file()));
    (await show(inputs)).destroy();
    await rive.step();
    picture.resolve(files['/cyan.png']);
    await rive.step(5);
    expect([fetch.mock.calls[0][1].signal.aborted, assigned(), logged.error]).toEqual([
      true,
      0,
      [],
    ]);
  });
});

describe('an asset that never answers', () => {
  const useFakeClock = () =>
    jest.useFakeTimers({
      doNotFake: ['queueMicrotask', 'Date', 'requestAnimationFrame', 'cancelAnimationFrame'],
      advanceTimers: true,
    });

  it('holds back no later change to a number, and its text only for a while', async () => {
    const { show, rive } = setUp({ files: { '/never.png': stalled } });
    const { set, shown } = await show({ src: '/lab.riv' });
    const written = () => [shown().number('level')!.value, shown().string('label')!.value];
    useFakeClock();
    set({ values: { photo: '/never.png', label: 'caption', level: 1 } });
    expect(written()).toEqual([10, 'Ada']);
    set({ values: { photo: '/never.png', label: 'caption', level: 2 } });
    expect(written()).toEqual([2, 'Ada']);
    jest.advanceTimersByTime(2000);
    await rive.step();
    expect(written()).toEqual([2, 'caption']);
  });

  it.each([
    ['values', {}, { src: '/lab.riv', values: { photo: '/never.png' } }],
    ['assets', {}, { src: '/frame.riv', assets: { picture: '/never.png' } }],
    ['fallbackFonts', { fallbackFonts: ['/never.png'] }, { src: '/text.riv' }],
  ])('in %s holds the first frame back only for a while', async (_, config, inputs) => {
    const { add, rive } = setUp({ ...config, files: { '/never.png': stalled } });
    useFakeClock();
    const { directive } = add(inputs);
    await rive.until(() => rive.requests.length === 2);
    expect(directive.status()).toBe('loading');
    jest.advanceTimersByTime(5000);
    await rive.ready();
    expect(directive.status()).toBe('success');
  });
});
