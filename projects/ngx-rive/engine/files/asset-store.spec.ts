import { ViewModelInstanceAssetImage } from '@rive-app/canvas';
import { decodeImage } from 'ngx-rive/runtime';
import { files, framed, png } from '../../test-support/fixtures';
import { deferred, setUp } from '../../test-support/mount';
import { countImages } from '../../test-support/native-handles';

const text = (content: string) => new Uint8Array(Buffer.from(content));
const spyOnShownImage = () => jest.spyOn(ViewModelInstanceAssetImage.prototype, 'value', 'set');

describe('assets', () => {
  it('come from a URL, a Blob, bytes or a decoded image', async () => {
    const { show, rive, logged } = setUp();
    const photo = (await show({ src: '/lab.riv' })).directive.bind().image('photo');
    const shown = spyOnShownImage();
    const bytes = files['/cyan.png'];
    const sources = [
      '/cyan.png',
      new URL('http://localhost/yellow.png'),
      new Blob([bytes]),
      bytes,
      bytes.slice().buffer,
      await decodeImage(bytes),
      null,
    ];
    for (const [index, source] of sources.entries()) {
      photo.setValue(source as any);
      await rive.until(() => shown.mock.calls.length === index + 1);
    }
    expect(shown.mock.calls.map(([image]) => !!image)).toEqual([...Array(6).fill(true), false]);
    expect(logged).toEqual({ warn: [], error: [] });
  });

  it('are fetched and decoded once for all users, and freed after the last', async () => {
    const { show, rive } = setUp();
    await show({ src: '/red.riv' });
    const images = await countImages();
    const views = [
      await show({ src: '/lab.riv', values: { photo: '/cyan.png' } }),
      await show({ src: '/frame.riv', assets: { picture: 'cyan.png' } }),
    ];
    expect([images.decoded(), rive.requests.filter((url) => url.endsWith('.png')).length]).toEqual([
      1, 1,
    ]);
    views[0].destroy();
    await rive.step();
    expect(images.alive()).toBe(1);
    views[1].destroy();
    await rive.step();
    expect(images.alive()).toBe(0);
  });

  it('let the latest of several racing writes win', async () => {
    const [first, second] = [deferred(), deferred()];
    const { show, rive } = setUp({ files: { '/1.png': first.file, '/2.png': second.file } });
    const photo = (await show({ src: '/lab.riv' })).directive.bind().image('photo');
    const shown = spyOnShownImage();
    photo.setValue('/1.png');
    photo.setValue('/2.png');
    second.resolve(files['/cyan.png']);
    await rive.until(() => shown.mock.calls.length === 1);
    first.resolve(files['/yellow.png']);
    await rive.step(5);
    expect(shown).toHaveBeenCalledTimes(1);
  });

  it('leak nothing in 200 swaps', async () => {
    const { show, rive } = setUp();
    const photo = (await show({ src: '/lab.riv' })).directive.bind().image('photo');
    const [images, shown] = [await countImages(), spyOnShownImage()];
    for (let swap = 1; swap <= 200; swap++) {
      photo.setValue(png(swap, 0, 0, 2));
      await rive.until(() => shown.mock.calls.length === swap);
      await rive.step();
    }
    expect([images.decoded(), images.alive()]).toEqual([200, 1]);
  });

  it.each([
    ['image', 'photo', text('no picture'), 'is no image'],
    ['image', 'photo', text('<!doctype html>'), 'is an HTML page'],
    ['image', 'photo', 7, 'not 7'],
    ['font', 'face', text('wOF2....'), 'WOFF'],
    ['font', 'face', files['/cyan.png'], 'not a TTF or OTF'],
  ])(
    'refuse for the %s %s what it cannot be, and keep the old one (%#)',
    async (kind, name, source, words) => {
      const { show, rive } = setUp();
      const { directive, errors } = await show({ src: '/lab.riv', values: { photo: '/cyan.png' } });
      const [heard, shown] = [errors(), spyOnShownImage()];
      (directive.bind() as any)[kind](name).setValue(source);
      await rive.until(() => heard.length > 0);
      expect(heard).toMatchObject([{ message: expect.stringContaining(words) }]);
      expect([directive.status(), shown.mock.calls.length]).toEqual(['success', 0]);
    },
  );

  it('come from provideRive for every file, unless the canvas has its own', async () => {
    const { show, rive } = setUp({ assets: { picture: '/cyan.png', unused: '/never.png' } });
    await show({ src: '/frame.riv', assets: { picture: '/yellow.png' } });
    await show({ src: '/frame.riv' });
    expect(rive.requests.map((url) => new URL(url).pathname)).toEqual([
      '/frame.riv',
      '/yellow.png',
      '/cyan.png',
    ]);
  });

  it('change without a new instance, and a wrong name lists the right ones', async () => {
    const { show, rive, logged } = setUp();
    const { directive, set } = await show({ src: '/frame.riv', assets: { picture: '/cyan.png' } });
    const before = directive.rive();
    set({ assets: { picture: '/yellow.png', pictur: '/cyan.png' } });
    await rive.until(() => rive.requests.length === 3);
    await rive.ready();
    expect(directive.rive()).toBe(before);
    expect(logged.warn).toEqual([expect.stringMatching(/"pictur".*It has: "picture"/)]);
  });

  it('fail a file whose embedded image cannot be shown, where the runtime would hang', async () => {
    const { directive } = await setUp().show({ buffer: framed(text('no picture')) });
    expect(directive.error()).toMatchObject({
      code: 'invalid-asset',
      message: expect.stringContaining('"picture"'),
    });
  });
});
