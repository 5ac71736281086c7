import { setUp } from '../../test-support/mount';
import { countHandles } from '../../test-support/native-handles';

const label = (view: any) => view.shown().string('label').value;

describe('viewModel and instance', () => {
  it('choose by name with no restart, and each instance keeps its values', async () => {
    const { show, rive } = setUp();
    const view = await show({ src: '/lab.riv', instance: 'Grace', values: { level: 1 } });
    const first = view.component.rive();
    expect(label(view)).toBe('Grace');

    view.set({ instance: 'Ada', values: { level: 2 } });
    await rive.step();
    expect([label(view), view.component.bind().number('level').value()]).toEqual(['Ada', 2]);
    view.set({ instance: 'Grace', values: {} });
    await rive.step();
    expect(view.shown().number('level')!.value).toBe(1);

    view.set({ viewModel: 'Pet', instance: 'Tom' });
    await rive.step();
    expect([view.shown().string('name')!.value, view.component.rive()]).toEqual(['Tom', first]);
  });

  it('report a wrong name until it is mended, and show the default meanwhile', async () => {
    const { show, rive } = setUp();
    const view = await show({ src: '/lab.riv', instance: 'Grease' }, { riveLoadError: () => 0 });
    expect([view.component.error()?.code, label(view)]).toEqual(['unknown-instance', 'Ada']);
    view.set({ instance: 'Grace' });
    await rive.step();
    expect([view.component.error(), label(view)]).toEqual([null, 'Grace']);
  });

  it('give way to a later bind(), and win when they change', async () => {
    const { show, rive } = setUp();
    const view = await show({ src: '/lab.riv', instance: 'Grace' });
    view.component.bind({ instance: 'new' });
    expect(label(view)).toBe('');
    view.set({ instance: 'Ada' });
    await rive.step();
    expect(label(view)).toBe('Ada');
  });
});

describe('an instance on two canvases', () => {
  it.each(['binding', 'instance'])('given as its %s, lives as long as either', async (form) => {
    const { show, rive, logged } = setUp();
    const handles = countHandles();
    const first = await show({ src: '/lab.riv', values: { label: 'Shared' } });
    const instance = first.shown();
    // Its own assets give the second canvas a parse of its own.
    const given = form === 'binding' ? first.component.bind() : instance;
    const second = await show({ src: '/lab.riv', assets: {}, instance: given });
    await second.click();
    expect(first.component.bind().number('level').value()).toBe(77);

    first.destroy();
    await rive.step(2);
    second.component.reset();
    await rive.ready();
    expect([label(second), handles.alive().files]).toEqual(['Shared', 2]);

    second.destroy();
    await rive.step(2);
    expect([instance.nativeInstance, handles.alive(), logged.warn]).toEqual([
      null,
      { files: 0, instances: 0 },
      [],
    ]);
  });

  it('is on the first frame of a canvas that started before its owner', async () => {
    const { add, rive } = setUp();
    const seen: string[] = [];
    const riveReady = (it: any) => seen.push(it.viewModelInstance.string('label').value);
    const guest = add({ src: '/lab.riv' }, { riveReady });
    const owner = add({ src: '/lab.riv', instance: 'Grace' });
    guest.set({ instance: owner.component.bind() });
    await rive.ready();
    expect(seen).toEqual(['Grace']);
  });

  it("follows its owner's reset(), and lets the old one go", async () => {
    const { show, rive } = setUp();
    const owner = await show({ src: '/lab.riv' });
    const guest = await show({ src: '/lab.riv', instance: owner.component.bind() });
    const old = owner.shown();
    owner.component.reset();
    await rive.ready();
    await rive.step();
    expect([guest.shown() === owner.shown(), old.nativeInstance]).toEqual([true, null]);
  });

  it("may be a list's row, which stays whole when the other canvas moves on", async () => {
    const { show, rive } = setUp();
    const rows = (await show({ src: '/table.riv' })).component.bind().list('rows');
    const detail = await show({ src: '/table.riv', artboard: 'Row', instance: rows.items()[0] });
    expect(detail.shown().string('text')!.value).toBe('one');
    detail.set({ instance: rows.items()[1] });
    await rive.step(2);
    detail.destroy();
    await rive.step(2);
    expect(rows.items().map((row) => row.viewModelInstance()!.string('text')?.value)).toEqual([
      'one',
      'two',
    ]);
  });

  it('is refused once it, or its file, has been freed', async () => {
    const { show, rive, logged } = setUp();
    const table = await show({ src: '/table.riv' });
    const row = table.component.bind().list('rows').getInstanceAt(0);
    const freed = [table.shown(), row, {}];
    table.destroy();
    await rive.step(2);
    for (const instance of freed) {
      expect(label(await show({ src: '/lab.riv', instance }))).toBe('Ada');
    }
    expect(logged.warn).toEqual([expect.stringMatching(/"instance" takes .* not been freed/)]);
  });
});

describe('resetKey', () => {
  it("starts over with the file's own values and state, then the new row's", async () => {
    const { show, rive } = setUp();
    const view = await show({ src: '/lab.riv', resetKey: 1, values: { label: 'One', level: 1 } });
    await view.click();
    view.set({ resetKey: 2, values: { label: null, level: 1 } });
    await rive.ready();
    const shown = view.shown();
    expect([label(view), shown.number('level')!.value, shown.boolean('on')!.value]).toEqual([
      'Ada',
      1,
      false,
    ]);
  });

  it('draws and reports nothing of the earlier row once it has changed', async () => {
    const { show, rive } = setUp();
    const told: unknown[] = [];
    const tell = (it: unknown) => told.push(it);
    const inputs = { src: '/lab.riv', resetKey: 1, values: { level: 1 } };
    const view = await show(inputs, { valuesChange: tell, riveTrigger: tell });
    const old = view.component.rive()!;
    const drawn = old.frameCount;
    view.shown().number('level')!.value = 5;
    view.component.fire('go');
    view.set({ resetKey: 2 });
    await rive.step(3);
    await rive.ready();
    expect([told, old.frameCount]).toEqual([[], drawn]);
  });

  it('drops a fire() that the earlier row had waiting', async () => {
    const { add, rive } = setUp();
    const heard: string[] = [];
    const view = add({ src: '/lab.riv', resetKey: 1 }, { riveTrigger: (it) => heard.push(it) });
    view.component.fire('go');
    view.set({ resetKey: 2 });
    view.component.fire('tapped');
    await rive.ready();
    expect(heard).toEqual(['tapped']);
  });

  it('parses the file once, and leaves one instance, however often it changes', async () => {
    const { show, rive } = setUp();
    const handles = countHandles();
    const view = await show({ src: '/lab.riv', resetKey: 0 });
    for (let row = 1; row <= 40; row++) {
      view.set({ resetKey: row, values: { label: `Row ${row}` } });
      await rive.step(row % 4);
    }
    await rive.ready();
    expect([label(view), handles.parses(), handles.alive()]).toEqual([
      'Row 40',
      1,
      { files: 1, instances: 1 },
    ]);
  });
});
