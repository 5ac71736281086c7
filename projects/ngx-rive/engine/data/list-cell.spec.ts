import fc from 'fast-check';
import { setUp } from '../../test-support/mount';

const texts = (list: any) => list.items().map((item: any) => item.string('text').value());

describe('a list', () => {
  it('counts its changes, and keeps one binding for each item', async () => {
    const { show, rive } = setUp();
    const list = (await show({ src: '/table.riv' })).directive.bind().list('rows');
    const [version, [one, two]] = [list.version(), list.items()];
    list.swap(0, 1);
    await rive.step(3);
    expect([list.version() - version, list.length()]).toEqual([1, 2]);
    expect([list.items()[0] === two, list.items()[1] === one]).toEqual([true, true]);
    expect(list.getInstanceAt(0)).toBe(two.viewModelInstance());
    expect(list.getInstanceAt(2)).toBeNull();
  });

  it('follows changes that do not come from its ref', async () => {
    const { show, rive } = setUp();
    const { directive, shown, click } = await show({ src: '/table.riv' });
    const list = directive.bind().list('rows');
    const [one] = list.items();
    shown().list('rows')!.swap(0, 1);
    await rive.step(2);
    expect([texts(list), list.items()[1] === one]).toEqual([['two', 'one'], true]);
    expect(one.boolean('done').value()).toBe(false);
    await click(100, 30);
    expect(one.boolean('done').value()).toBe(true);
  });

  it('makes the changes that were asked for before load', async () => {
    const { add, rive } = setUp();
    const { directive } = add({ src: '/table.riv' });
    const item = directive.bind({ viewModel: 'Row', instance: 'new', autoBind: false });
    const list = directive.bind().list('rows');
    item.string('text').setValue('three');
    list.addInstance(item);
    list.removeInstanceAt(0);
    await rive.ready();
    expect(texts(list)).toEqual(['two', 'three']);
  });

  it('may hold one instance twice', async () => {
    const list = (await setUp().show({ src: '/table.riv' })).directive.bind().list('rows');
    const [one, two] = list.items();
    list.addInstance(one);
    list.addInstance(two);
    list.removeInstance(two);
    expect(texts(list)).toEqual(['one', 'one']);
  });

  it('says why an index or an item is refused', async () => {
    const { show, logged } = setUp();
    const list = (await show({ src: '/table.riv' })).directive.bind().list('rows');
    list.removeInstanceAt(2);
    list.addInstance(null as any);
    expect(list.addInstanceAt(list.items()[0], 0.5)).toBe(false);
    expect(texts(list)).toEqual(['one', 'two']);
    expect(logged.warn).toEqual([
      expect.stringContaining('The list "rows" takes an index from 0 to 1, not 2'),
      expect.stringContaining('not null'),
      expect.stringContaining('from 0 to 2, not 0.5'),
    ]);
  });

  it('matches a plain array through any operations', async () => {
    const { show, rive } = setUp();
    const index = fc.integer({ min: -1, max: 6 });
    const kinds = fc.constantFrom(
      'add',
      'insert',
      'remove',
      'removeAt',
      'swap',
      'move',
      'set',
      'frame',
    );
    const operations = fc.array(fc.tuple(kinds, index, index, fc.uniqueArray(index)), {
      maxLength: 25,
    });

    const check = fc.asyncProperty(operations, async (steps) => {
      const { directive, shown, destroy } = await show({ src: '/table.riv' });
      const list = directive.bind().list('rows');
      let model = ['one', 'two'];
      for (const [step, [kind, a, b, ids]] of steps.entries()) {
        const text = `made ${step}`;
        const item = directive.rive()!.viewModelByName('Row')!.instance()!;
        item.string('text')!.value = text;
        if (kind === 'add') {
          list.addInstance(item);
          model.push(text);
        } else if (kind === 'insert') {
          const fits = a >= 0 && a <= model.length;
          expect(list.addInstanceAt(item, a)).toBe(fits);
          if (fits) model.splice(a, 0, text);
        } else if (kind === 'remove' || kind === 'removeAt') {
          if (kind === 'remove') list.removeInstance(list.getInstanceAt(a) ?? item);
          else list.removeInstanceAt(a);
          model = model.filter((_, at) => at !== a);
        } else if (kind === 'swap') {
          list.swap(a, b);
          if (a in model && b in model) [model[a], model[b]] = [model[b], model[a]];
        } else if (kind === 'move' && a in model) {
          const moved = list.items()[a];
          list.removeInstanceAt(a);
          list.addInstance(moved);
          model.push(...model.splice(a, 1));
        } else if (kind === 'set') {
          list.setItems(
            'Row',
            ids.map((id) => ({ id, text: `row ${id}` })),
          );
          model = ids.map((id) => `row ${id}`);
        } else {
          await rive.step();
        }
        const real = shown().list('rows')!;
        expect(texts(list)).toEqual(model);
        expect(
          Array.from(
            { length: real.length },
            (_, at) => real.instanceAt(at)!.string('text')!.value,
          ),
        ).toEqual(model);
      }
      destroy();
    });
    await fc.assert(check, { seed: 7, numRuns: 60 });
  });
});

describe('a long list', () => {
  const COUNT = 500;
  const rows = (from = 0) =>
    Array.from({ length: COUNT }, (_, at) => ({ id: from + at, text: `${from + at}` }));

  async function showRows() {
    const { show, rive } = setUp();
    const { directive, shown } = await show({ src: '/table.riv' });
    const list = directive.bind().list('rows');
    list.setItems('Row', rows());
    return { rive, list, shown, cell: (directive.bind() as any).node().member('list', 'rows') };
  }

  it.each([
    ['reversed', rows().reverse(), COUNT / 2],
    ['given as many new rows in front', [...rows(COUNT), ...rows()], 0],
  ])('is %s with a few looks at each row', async (_, next, swaps) => {
    const { list, cell } = await showRows();
    let looks = 0;
    cell.nodes = new Proxy(cell.nodes, {
      // Moving the rest of an array up is one quick step in the engine.
      get: (nodes, key) => (key === 'splice' ? nodes.splice.bind(nodes) : (looks++, nodes[key])),
    });
    const swap = jest.spyOn(cell.list, 'swap');
    list.setItems('Row', next);
    expect(looks).toBeLessThan(COUNT * 20);
    expect(swap).toHaveBeenCalledTimes(swaps);
    expect(texts(list)).toEqual(next.map(({ text }) => text));
  });

  it('that the runtime has reversed is followed with one comparison a row', async () => {
    const { rive, list, shown } = await showRows();
    await rive.step(2);
    const before = list.items();
    const real = shown().list('rows')!;
    for (let at = 0; at < COUNT / 2; at++) real.swap(at, COUNT - 1 - at);
    const compare = jest.spyOn(Object.getPrototypeOf(shown().nativeInstance), 'isAliasOf');
    await rive.step();
    expect(compare.mock.calls.length).toBe(COUNT);
    expect(list.items().every((item, at) => item === before[COUNT - 1 - at])).toBe(true);
  });
});
