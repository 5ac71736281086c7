import { Component, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { RuntimeLoader, ViewModelInstanceAssetImage } from '@rive-app/canvas';
import { NgxRiveComponent } from 'ngx-rive/core';
import { files } from '../../test-support/fixtures';
import { deferred, setUp } from '../../test-support/mount';

const freeze = <T extends object>(value: T): T => {
  Object.values(value).forEach((each) => typeof each === 'object' && freeze(each));
  return Object.freeze(value);
};

@Component({
  imports: [NgxRiveComponent],
  template: `<ngx-rive src="/lab.riv" [(values)]="card" />`,
})
class TwoWay {
  readonly card = signal<object>(freeze({ level: 0.1, tint: 'tomato', pet: { name: 'Fido' } }));
}

describe('values', () => {
  it('are in before the first frame, nested or by path', async () => {
    let atReady: unknown;
    await setUp().show(
      { src: '/lab.riv', values: { level: 3, mood: 'happy', tint: '#00f', 'pet/name': 'Fido' } },
      {
        riveReady: ({ frameCount, viewModelInstance: data }) =>
          (atReady = [
            frameCount,
            data.number('level').value,
            data.enum('mood').value,
            data.color('tint').value >>> 0,
            data.string('pet/name').value,
          ]),
      },
    );
    expect(atReady).toEqual([0, 3, 'happy', 0xff0000ff, 'Fido']);
  });

  it('write only what changed', async () => {
    const { show, rive } = setUp();
    const { set, shown, click } = await show({ src: '/lab.riv', values: { level: 3, label: 'a' } });
    await click();
    set({ values: { level: 3, label: 'b' } });
    await rive.step();
    expect([shown().number('level')!.value, shown().string('label')!.value]).toEqual([77, 'b']);
  });

  it('do not echo, and 32-bit rounding starts no loop', async () => {
    const { show, rive } = setUp();
    const valuesChange = jest.fn();
    const { set } = await show({ src: '/lab.riv', values: { level: 0.1 } }, { valuesChange });
    await rive.step(3);
    set({ values: { level: 1 / 3, tint: 'tomato', label: 'x' } });
    await rive.step(3);
    expect(valuesChange).not.toHaveBeenCalled();
  });

  it("bring the file's changes back in the same shape, and leave the object alone", async () => {
    const { rive } = setUp();
    const fixture = TestBed.createComponent(TwoWay);
    await rive.ready(fixture);
    const before: any = fixture.componentInstance.card();
    const canvas = fixture.nativeElement.querySelector('canvas');
    for (const type of ['mousedown', 'mouseup']) {
      canvas.dispatchEvent(new MouseEvent(type, { clientX: 50, clientY: 50 }));
    }
    await rive.step(3);
    const after: any = fixture.componentInstance.card();
    expect(after).toEqual({ level: 77, tint: '#00ff00', pet: { name: 'Fido' } });
    expect(after.pet).toBe(before.pet);
    await rive.step(3);
    expect(fixture.componentInstance.card()).toBe(after);
  });

  it('warn of a wrong key or type with the right names, and apply the rest', async () => {
    const { show, logged } = setUp();
    const values = { levle: 1, on: 'yes', mood: 'sad', pet: 4, go: true, label: 'fine' };
    const { shown } = await show({ src: '/lab.riv', values });
    expect(shown().string('label')!.value).toBe('fine');
    expect(logged.warn.sort()).toEqual([
      expect.stringContaining('The boolean "on" takes a boolean, not "yes"'),
      expect.stringContaining('The trigger "go" takes no value'),
      expect.stringContaining('The viewModel "pet" takes an object, not 4'),
      expect.stringMatching(/"sad".*"calm", "happy"/),
      expect.stringMatching(/"levle".*It has: .*"level"/),
    ]);
  });

  it('go to whichever instance is shown, and to the next file', async () => {
    const { show, rive } = setUp();
    const { directive, set, shown } = await show({ src: '/lab.riv', values: { tint: '#123456' } });
    directive.bind({ instance: { name: 'Grace' } });
    expect(shown().color('tint')!.value >>> 0).toBe(0xff123456);
    set({ src: null, buffer: files['/lab.riv'] });
    await rive.ready();
    expect(shown().color('tint')!.value >>> 0).toBe(0xff123456);
  });

  it('that change with the artboard go to the new one only', async () => {
    const { show, rive, logged } = setUp();
    const { set, shown } = await show({ src: '/lab.riv', values: { level: 1 } });
    set({ artboard: 'Pet', values: { name: 'Fido' } });
    await rive.ready();
    expect([shown().string('name')!.value, logged.warn]).toEqual(['Fido', []]);
  });

  it('hold text back until the image that changed with it is ready', async () => {
    const photo = deferred();
    const { show, rive } = setUp({ files: { '/slow.png': photo.file } });
    const { set, shown } = await show({ src: '/lab.riv', values: { label: 'old' } });
    const assign = jest.spyOn(ViewModelInstanceAssetImage.prototype, 'value', 'set');
    set({ values: { label: 'newer', photo: '/slow.png' } });
    await rive.step(2);
    set({ values: { label: 'newest', photo: '/slow.png' } });
    await rive.step(2);
    expect(shown().string('label')!.value).toBe('old');
    photo.resolve(files['/cyan.png']);
    await rive.until(() => shown().string('label')!.value !== 'old');
    expect([shown().string('label')!.value, assign.mock.calls.length]).toEqual(['newest', 1]);
    expect(rive.requests.filter((url) => url.endsWith('slow.png'))).toHaveLength(1);
  });

  it('hold the first frame back until their image is ready', async () => {
    const photo = deferred();
    const { add, rive } = setUp({ files: { '/slow.png': photo.file } });
    const { directive } = add({ src: '/lab.riv', values: { photo: '/slow.png' } });
    await rive.until(() => rive.requests.length === 2);
    await rive.step(3);
    expect(directive.status()).toBe('loading');
    photo.resolve(files['/cyan.png']);
    await rive.ready();
    expect([directive.status(), directive.rive()!.frameCount]).toEqual(['success', 1]);
  });

  it('hold it back too for an image written while the canvas waits its turn', async () => {
    const photo = deferred();
    const { add, rive } = setUp({ files: { '/slow.png': photo.file } });
    const write = () => second.directive.bind().image('photo').setValue('/slow.png');
    const first = add({ src: '/lab.riv' }, { riveReady: write });
    const second = add({ src: '/lab.riv' });
    await rive.until(() => first.directive.status() === 'success');
    await rive.step(10);
    expect(second.directive.status()).toBe('loading');
    photo.resolve(files['/cyan.png']);
    await rive.ready();
    expect(second.directive.rive()!.frameCount).toBe(1);
  });

  it('apply the other keys when an image fails', async () => {
    const errors: unknown[] = [];
    const { shown, directive } = await setUp().show(
      { src: '/lab.riv', values: { photo: '/gone.png', label: 'fine' } },
      { riveLoadError: (error) => errors.push(error) },
    );
    expect([directive.status(), shown().string('label')!.value]).toEqual(['success', 'fine']);
    expect(errors).toMatchObject([{ code: 'http', message: expect.stringContaining('gone.png') }]);
  });
});

describe('rows', () => {
  const texts = (list: any) => list.items().map((item: any) => item.string('text').value());
  const ages = (list: any) =>
    list.items().map((item: any) => Math.round(item.number('age').value()));

  it('come from an array in values, also for a list that starts empty', async () => {
    const { add, rive, logged } = setUp();
    const { directive } = add({
      src: '/table.riv',
      values: {
        rows: [
          { id: 1, text: 'a' },
          { id: 2, text: 'b' },
        ],
      },
    });
    const list = directive.bind({ instance: { name: 'Empty' } }).list('rows');
    await rive.ready();
    expect([texts(list), logged.warn]).toEqual([['a', 'b'], []]);
  });

  it('keep their instance and animation when tracked, wherever they move', async () => {
    const { show, rive, logged } = setUp();
    const list = (await show({ src: '/table.riv' })).directive.bind().list('rows');
    const rows = (...keys: string[]) => keys.map((key) => ({ key, text: key }));
    list.setItems('Row', rows('a', 'b', 'c'), 'key');
    await rive.step(21, 100);
    const [a, , c] = list.items();
    list.setItems('Row', rows('c', 'new', 'a'), (row) => row.key);
    await rive.step(10, 100);
    expect(texts(list)).toEqual(['c', 'new', 'a']);
    expect(ages(list)).toEqual([3, 1, 3]);
    expect([list.items()[0] === c, list.items()[2] === a, logged.warn]).toEqual([true, true, []]);
  });

  it('touch only those that changed, among a thousand', async () => {
    const { show, rive } = setUp();
    const list = (await show({ src: '/table.riv' })).directive.bind().list('rows');
    const rows = Array.from({ length: 1000 }, (_, id) => ({ id, text: `row ${id}` }));
    list.setItems('Row', rows);
    await rive.step();
    const before = list.items();

    const native: any = await RuntimeLoader.awaitInstance();
    const spies = [
      jest.spyOn(native.ViewModelInstanceString.prototype, 'value', 'set'),
      ...['addInstanceAt', 'removeInstanceAt', 'swap'].map((name) =>
        jest.spyOn(native.ViewModelInstanceList.prototype, name),
      ),
    ];
    const next = rows.filter(({ id }) => id !== 3).map((row) => ({ ...row }));
    next[500].text = 'edited';
    list.setItems('Row', [{ id: -1, text: 'first' }, ...next]);
    await rive.step();
    expect(spies.map((spy) => spy.mock.calls.length)).toEqual([2, 1, 1, 0]);
    expect(list.items().filter((item) => !before.includes(item))).toHaveLength(1);
    expect(texts(list)[501]).toBe('edited');
  });

  it('without a key are matched by identity, then by position', async () => {
    const list = (await setUp().show({ src: '/table.riv' })).directive.bind().list('rows');
    const [a, b] = [{ text: 'a' }, { text: 'b' }];
    list.setItems('Row', [a, b]);
    const [first, second] = list.items();
    list.setItems('Row', [b, { text: 'edited a' }]);
    expect([list.items()[0] === second, list.items()[1] === first]).toEqual([true, true]);
    expect(texts(list)).toEqual(['b', 'edited a']);
  });

  it('come back through valuesChange when the file edits, adds or removes them', async () => {
    const { show, rive } = setUp();
    let values: any = freeze({
      rows: [
        { id: 1, text: 'a', done: false },
        { id: 2, text: 'b', done: false },
      ],
    });
    const untouched = values.rows[0];
    const view = await show(
      { src: '/table.riv', values },
      { valuesChange: (next) => view.set({ values: (values = next) }) },
    );
    await rive.step(2);
    await view.click(100, 30);
    expect(values.rows).toEqual([untouched, { id: 2, text: 'b', done: true }]);
    expect(values.rows[0]).toBe(untouched);

    const list = view.shown().list('rows')!;
    list.addInstance(view.directive.rive()!.viewModelByName('Row')!.instanceByName('Two')!);
    list.removeInstanceAt(0);
    await rive.step(3);
    expect(values.rows).toEqual([
      { id: 2, text: 'b', done: true },
      { text: 'two', done: true },
    ]);
    expect(texts(view.directive.bind().list('rows'))).toEqual(['b', 'two']);
  });

  it('leave the list alone for a wrong view model, and name the right ones', async () => {
    const { show, rive } = setUp();
    const { directive, errors } = await show({ src: '/table.riv' });
    const heard = errors();
    directive
      .bind()
      .list('rows')
      .setItems('Rows', [{ text: 'a' }]);
    await rive.step();
    expect(texts(directive.bind().list('rows'))).toEqual(['one', 'two']);
    expect(heard).toMatchObject([
      { code: 'unknown-view-model', message: expect.stringContaining('"Row"') },
    ]);
  });
});
