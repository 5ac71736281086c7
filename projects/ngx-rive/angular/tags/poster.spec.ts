import { deferred, setUp } from '../../test-support/mount';
import { files } from '../../test-support/fixtures';

type View = ReturnType<ReturnType<typeof setUp>['add']>;

const hostOf = ({ fixture }: View): HTMLElement => fixture.nativeElement;
const imageOf = (view: View) => hostOf(view).querySelector('img');
const placementOf = (view: View) => hostOf(view).getAttribute('data-rive-poster');
const isDrawn = ({ directive }: View) => directive.canvas.hasAttribute('data-rive-drawn');

describe('a poster', () => {
  it('adds nothing until there is one, and has a new image for each URL', () => {
    const view = setUp().add({ poster: '' });
    expect([imageOf(view), placementOf(view)]).toEqual([null, null]);

    view.set({ poster: 'a.svg' });
    const first = imageOf(view)!;
    view.set({ fit: 'cover' });
    expect(imageOf(view)).toBe(first);
    view.set({ poster: 'b.svg' });
    expect(first.isConnected).toBe(false);
    expect(imageOf(view)!.getAttribute('src')).toBe('b.svg');

    view.set({ poster: null });
    expect([imageOf(view), placementOf(view)]).toEqual([null, null]);
  });

  it('is none for `auto`, where no server has drawn one', () => {
    const view = setUp().add({ src: '/red.riv', poster: 'auto' });
    expect([imageOf(view), placementOf(view)]).toEqual([null, null]);
  });

  it("is placed by the inputs, then by `layout`, then by the app's defaults", () => {
    const { add } = setUp({ defaults: { fit: 'none', alignment: 'topLeft' } });
    const view = add({ poster: 'a.svg' });
    expect(placementOf(view)).toBe('none topLeft');
    view.set({ layout: { fit: 'cover', alignment: 'bottomRight' } });
    expect(placementOf(view)).toBe('cover bottomRight');
    view.set({ fit: 'fill' });
    expect(placementOf(view)).toBe('fill bottomRight');
  });

  it('is as lazy as its canvas, and `priority` wins', () => {
    const view = setUp({ defaults: { loading: 'lazy' } }).add({ poster: 'a.svg' });
    const hints = () => ['loading', 'fetchpriority'].map((it) => imageOf(view)!.getAttribute(it));
    expect(hints()).toEqual(['lazy', null]);
    view.set({ priority: true });
    expect(hints()).toEqual([null, 'high']);
    view.set({ priority: false, loading: 'eager' });
    expect(hints()).toEqual([null, null]);
  });

  it('gives way only once a frame is drawn, which is after `riveReady`', async () => {
    const slow = deferred();
    const { add, rive } = setUp({ files: { '/slow.riv': slow.file } });
    const whenReady: boolean[] = [];
    const view: View = add(
      { src: '/slow.riv', poster: 'a.svg', paused: true },
      { riveReady: () => whenReady.push(isDrawn(view)) },
    );
    expect(isDrawn(view)).toBe(false);
    slow.resolve(files['/red.riv']);
    await rive.ready();
    expect([...whenReady, isDrawn(view)]).toEqual([false, true]);
  });

  it('comes back when a wrong name wipes the canvas', async () => {
    const { show, rive } = setUp();
    const view = await show({ src: '/lab.riv', poster: 'a.svg' });
    const errors = view.errors();
    view.set({ artboard: 'Absent' });
    await rive.ready();
    expect([errors.length, isDrawn(view)]).toEqual([1, false]);
  });
});
