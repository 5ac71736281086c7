import { files } from '../../test-support/fixtures';
import { deferred, setUp } from '../../test-support/mount';
import { countHandles } from '../../test-support/native-handles';

const card = (values?: object, src?: string) => ({ artboard: 'Card', src, values });

/** Shows the deck, and keeps what it reports of its slots' data. */
async function showDeck(values: object, config = {}) {
  const bed = setUp({
    ...config,
    files: { '/other.riv': files['/cards.riv'], ...config['files'] },
  });
  const changes: any[] = [];
  const deck = await bed.show(
    { src: '/cards.riv', values },
    { valuesChange: (it) => changes.push(it) },
  );
  await bed.rive.step(2);
  return { ...bed, deck, changes };
}

describe.each([undefined, '/other.riv'])('an artboard in a slot, from %s', (src) => {
  it('has data of its own in each slot, which it reports back', async () => {
    const { deck, changes, logged } = await showDeck({
      left: card({ picked: false }, src),
      right: card({ picked: true }, src),
    });
    await deck.click(50, 25);
    await deck.click(150, 25);
    expect(changes).toEqual([
      { left: card({ picked: true }, src), right: card({ picked: true }, src) },
      { left: card({ picked: true }, src), right: card({ picked: false }, src) },
    ]);
    expect(logged).toEqual({ warn: [], error: [] });
  });

  it('keeps its data while only its values change', async () => {
    const { deck, changes } = await showDeck({ left: card({}, src) });
    await deck.click(50, 25);
    deck.set({ values: { left: card({ tint: 'red', picked: undefined }, src) } });
    await deck.click(150, 75);
    await deck.click(50, 25);
    expect(changes.at(-1).left.values).toEqual({ tint: 'red', picked: false });
  });

  it.each([
    [{ artboard: 'Crad' }, 'no artboard "Crad".*"Deck", "Card", "Plain"'],
    [{ artboard: 'Card', values: { tnit: 1 } }, 'no property "tnit".*"tint", "picked"'],
    [{ artboard: 'Card', value: {} }, 'no key "value".*"artboard", "src", "values"'],
    [{ artboard: 'Plain', values: { tint: 1 } }, '"Plain" .* is linked to no view model'],
    [{ name: 'Card' }, "takes an artboard's name, { artboard, src, values }"],
  ])('given as %j gets a message with the cure', async (slot, message) => {
    const { deck, logged } = await showDeck({ left: { ...slot, src }, title: 'Kept' });
    expect([...logged.warn, ...logged.error]).toEqual([expect.stringMatching(message)]);
    expect(deck.shown().string('title')!.value).toBe('Kept');
  });
});

describe("a slot's other file", () => {
  it('is fetched once, and freed with the last slot that shows it', async () => {
    const { deck, rive } = await showDeck({});
    const handles = countHandles();
    const inUse = () => handles.alive().files;
    const both = { left: card({}, '/other.riv'), right: card({}, '/other.riv') };
    const counts: number[] = [];
    for (const values of [
      both,
      { ...both, left: 'Plain' },
      { left: 'Plain', right: card() },
      both,
    ]) {
      deck.set({ values });
      await rive.step(4);
      counts.push(inUse());
    }
    deck.destroy();
    await rive.step();
    expect([...counts, inUse()]).toEqual([1, 1, 0, 1, 0]);
    expect(rive.requests.filter((url) => url.endsWith('other.riv'))).toHaveLength(2);
  });

  it('lands with the values that changed with it, and the latest wins', async () => {
    const slow = deferred();
    const { deck, rive, changes } = await showDeck(
      { title: 'Old' },
      { files: { '/slow.riv': slow.file } },
    );
    deck.set({ values: { title: 'Slow', left: card({ picked: false }, '/slow.riv') } });
    await rive.step(2);
    expect(deck.shown().string('title')!.value).toBe('Old');
    deck.set({ values: { title: 'Quick', left: card({ picked: true }) } });
    slow.resolve(files['/cards.riv']);
    await rive.step(4);
    await deck.click(50, 25);
    expect(changes).toEqual([{ title: 'Quick', left: card({ picked: false }) }]);
  });

  it('is reported once if it fails, while the old artboard stays, until another is asked for', async () => {
    const { deck, rive, changes } = await showDeck({ left: card({ picked: false }) });
    const errors = deck.errors();
    for (const title of ['One', 'Two']) {
      deck.set({ values: { title, left: card({}, '/nowhere.riv') } });
      await rive.step(4);
    }
    expect([errors.map(({ code }) => code), deck.directive.error()?.code]).toEqual([
      ['http'],
      'http',
    ]);
    await deck.click(50, 25);
    deck.set({ values: { title: 'Three', left: card({ picked: false }) } });
    await rive.step(2);
    expect([deck.directive.error(), changes.at(-1).left]).toEqual([null, card({ picked: true })]);
  });

  it('can be given through a ref, before load', async () => {
    const { add, rive, logged } = setUp({ files: { '/other.riv': files['/cards.riv'] } });
    add({ src: '/cards.riv' })
      .directive.bind()
      .artboard('left')
      .setValue(card({ tnit: 1 }, '/other.riv'));
    await rive.ready();
    expect(logged.warn).toEqual([
      expect.stringMatching(/"tnit" in view model "Card" of .*other\.riv/),
    ]);
  });
});

describe('globals', () => {
  const themeOf = ({ directive }) => directive.rive().globalViewModelInstance('Theme');

  it.each([true, false])(
    'are written before the first frame and then by change, with autoBind %s',
    async (autoBind) => {
      const { show, rive } = setUp();
      let first: number | undefined;
      const deck = await show(
        { src: '/cards.riv', autoBind, globals: { Theme: { accent: 'red', size: 2 } } },
        { riveReady: (it) => (first = it.globalViewModelInstance('Theme').number('size').value) },
      );
      themeOf(deck).number('size').value = 7;
      deck.set({ globals: { Theme: { accent: 'blue', size: 2 } } });
      await rive.step();
      expect([
        first,
        themeOf(deck).number('size').value,
        themeOf(deck).color('accent').value >>> 0,
      ]).toEqual([2, 7, 0xff0000ff]);
    },
  );

  it('follow the instance that bind() shows, and survive a reset', async () => {
    const { show, rive } = setUp();
    const deck = await show({ src: '/cards.riv', globals: { Theme: { size: 2 } } });
    const other = deck.directive.bind({ global: 'Theme', instance: 'new' });
    expect(other.number('size').value()).toBe(2);
    deck.directive.reset();
    await rive.ready();
    expect(themeOf(deck).number('size').value).toBe(2);
  });

  it.each([
    [{ Deck: { title: 'a' } }, 'no global view model "Deck".*It has: "Theme"'],
    [{ Theme: { sise: 1 } }, 'no property "sise".*"accent", "size"'],
    [{ Theme: 1 }, 'The global view model "Theme" takes an object'],
    ['Theme', '"globals" takes an object'],
  ])('given as %j get a message with the cure', async (globals, message) => {
    const { show, logged } = setUp();
    await show({ src: '/cards.riv', globals });
    expect(logged.warn).toEqual([expect.stringMatching(message)]);
  });
});
