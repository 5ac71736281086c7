import { readFileSync } from 'node:fs';
import { play } from '../test-support/play';
import {
  artboard,
  assign,
  blend,
  cubic,
  encode,
  fill,
  fire,
  fireAt,
  fired,
  fontAsset,
  imageAsset,
  is,
  keys,
  layer,
  loop,
  on,
  once,
  pose,
  prop,
  riv,
  state,
  to,
  toggle,
  viewModel,
} from '.';

const size = { name: 'Main', width: 200, height: 200 };
const machine = (...parts: Parameters<typeof layer>[1][]) =>
  riv.StateMachine({ name: 'Machine' }, parts);
const button = () =>
  riv.Shape({ x: 100, y: 100 }, riv.Rectangle({ width: 80, height: 80 }), fill('#0000ff'));

describe('the .riv writer', () => {
  it('writes the header, a backboard and an artboard', () => {
    const bytes = encode(riv.Artboard({ name: 'A', width: 100 }));
    expect(Buffer.from(bytes).toString('hex')).toBe(
      '5249564507030000' + '1700' + '01040141070000c84200',
    );
  });

  it('makes the first artboard the default and adds nested ones', async () => {
    const badge = artboard({ ...size, name: 'Badge' });
    const { file, artboard: main } = await play(
      encode(artboard(size, riv.NestedArtboard({ artboardId: badge }), machine())),
    );
    expect(main.name).toBe('Main');
    expect(file.artboardByIndex(1).name).toBe('Badge');
  });

  it('eases a timeline, with one easing shared by two artboards', async () => {
    const ease = cubic(0.42, 0, 0.58, 1);
    const slider = (name: string, ...extras: ReturnType<typeof button>[]) => {
      const dot = riv.Node({ name: 'dot' });
      const slide = loop('slide', 60, keys(dot, { x: { 0: 50, 60: 150 } }, ease));
      return artboard({ ...size, name }, extras, dot, machine(layer('Slide', state(slide))));
    };
    const bytes = encode(slider('One'), slider('Two', button()));
    for (const name of ['One', 'Two']) {
      const scene = await play(bytes, name);
      scene.advance(0.25);
      expect(scene.artboard.node('dot').x).toBeCloseTo(62.9, 1);
    }
  });

  it('moves between states and blends by inputs', async () => {
    const dot = riv.Node({ name: 'dot' });
    const enabled = riv.StateMachineBool({ name: 'enabled' });
    const level = riv.StateMachineNumber({ name: 'level' });
    const right = state(pose('right', keys(dot, { x: 100 })));
    const left = state(
      pose('left', keys(dot, { x: 0 })),
      to(right, { when: [is(enabled, '==', true), is(level, '<', 50)] }),
    );
    const height = blend(level, [
      [0, pose('low', keys(dot, { y: 10 }))],
      [100, pose('high', keys(dot, { y: 110 }))],
    ]);
    const scene = await play(
      encode(
        artboard(
          size,
          dot,
          machine(enabled, level, layer('Side', [left, right]), layer('Height', height)),
        ),
      ),
    );
    scene.input('level').asNumber().value = 25;
    scene.advance();
    expect(scene.artboard.node('dot')).toMatchObject({ x: 0, y: 35 });
    scene.input('enabled').asBool().value = true;
    scene.advance();
    expect(scene.artboard.node('dot').x).toBe(100);
  });

  it('reports events from a listener and from a timeline', async () => {
    const target = button();
    const pressed = riv.Event(
      { name: 'pressed' },
      riv.CustomPropertyString({ name: 'label', propertyValue: 'héllo' }),
    );
    const tick = riv.Event({ name: 'tick' });
    const tap = riv.StateMachineTrigger({ name: 'tap' });
    const busy = state(once('busy', 60, fireAt(30, tick)));
    const steps = layer('Steps', [state(pose('idle'), to(busy, { when: fired(tap) })), busy]);
    const scene = await play(
      encode(
        artboard(
          size,
          target,
          pressed,
          tick,
          machine(tap, steps, on('down', target, fire(tap), fire(pressed))),
        ),
      ),
    );
    scene.click(100, 100);
    scene.advance(1);
    expect(scene.events).toMatchObject([
      { name: 'pressed', properties: { label: 'héllo' } },
      { name: 'tick' },
    ]);
  });

  it('stores every kind of value, nested view models and lists', async () => {
    const pet = viewModel('Pet', { name: prop.string('Rex') }, { Rex: {}, Tom: { name: 'Tom' } });
    const person = viewModel('Person', {
      age: prop.number(36),
      admin: prop.boolean(true),
      tint: prop.color('#33669980'),
      mood: prop.enum('Mood', ['calm', 'happy'], 'happy'),
      wave: prop.trigger(),
      photo: prop.image(imageAsset('photo')),
      face: prop.font(),
      slot: prop.artboard(),
      pet: prop.viewModel(pet, 'Tom'),
      pets: prop.list(pet, ['Tom', 'Rex']),
    });
    const { data, assets } = await play(
      encode(artboard({ ...size, viewModelId: person.object }, machine())),
    );
    expect(data.number('age').value).toBe(36);
    expect(data.boolean('admin').value).toBe(true);
    expect(data.color('tint').value >>> 0).toBe(0x80336699);
    expect(data.enum('mood').value).toBe('happy');
    expect(data.viewModel('pet').string('name').value).toBe('Tom');
    expect(data.list('pets').instanceAt(1).string('name').value).toBe('Rex');
    expect(data.getProperties()).toHaveLength(10);
    expect(assets).toEqual([{ name: 'photo', size: 0 }]);
  });

  it('binds a nested number to text through a chain of converters', async () => {
    const ttf = readFileSync(
      require.resolve('@expo-google-fonts/inter/400Regular/Inter_400Regular.ttf'),
    );
    const score = viewModel('Score', { points: prop.number(1.57) });
    const card = viewModel('Card', { score: prop.viewModel(score) });
    const text = card
      .path('score', 'points')
      .through(
        riv.DataConverterOperationValue({ operationType: 2, operationValue: 2 }),
        riv.DataConverterToString({ flags: 1, decimals: 1 }),
      );
    const style = riv.TextStylePaint({ fontAssetId: fontAsset('Inter', ttf) }, fill('#000000'));
    const label = riv.Text({}, style, riv.TextValueRun({ name: 'score', styleId: style, text }));
    const scene = await play(
      encode(artboard({ ...size, viewModelId: card.object }, label, machine())),
    );
    expect(scene.artboard.textRun('score').text).toBe('3.1');
  });

  it('lets listeners write to the view model, and transitions read it', async () => {
    const model = viewModel('Switch', {
      on: prop.boolean(),
      go: prop.trigger(),
      mood: prop.enum('Mood', ['calm', 'happy']),
    });
    const target = button();
    const dot = riv.Node({ name: 'dot' });
    const conditions = [fired(model.path('go')), is(model.path('mood'), '==', 'happy')];
    const moved = state(pose('moved', keys(dot, { x: 7 })));
    const steps = layer('Steps', [state(pose('idle'), to(moved, { when: conditions })), moved]);
    const listener = on(
      'click',
      target,
      toggle(model.path('on')),
      assign(model.path('mood'), 'happy'),
      fire(model.path('go')),
    );
    const scene = await play(
      encode(
        artboard({ ...size, viewModelId: model.object }, target, dot, machine(steps, listener)),
      ),
    );
    expect(scene.artboard.node('dot').x).toBe(0);
    scene.click(100, 100);
    expect(scene.data.boolean('on').value).toBe(true);
    expect(scene.artboard.node('dot').x).toBe(7);
  });

  describe('refuses', () => {
    const model = viewModel('Model', { count: prop.number() });

    it('a bind to a property that the target lacks', () => {
      // @ts-expect-error The compiler refuses it too.
      expect(() => riv.Shape().bind('width', model.path('count'))).toThrow(
        'Shape has no property "width"',
      );
    });

    it('a bind of the wrong kind', () => {
      expect(() => riv.TextValueRun({ text: model.path('count') })).toThrow(
        'The number "count" cannot drive text of TextValueRun',
      );
    });

    it('a path that the view model lacks', () => {
      expect(() => model.path('size' as never)).toThrow('has no "size". It has: count.');
    });

    it('a reference to a component that is in no artboard', () => {
      const listener = on('click', riv.Shape({ name: 'lost' }));
      expect(() => encode(artboard(size, machine(listener)))).toThrow(
        'Shape "lost", which was never placed',
      );
    });

    it('a component that is placed twice', () => {
      const shape = button();
      expect(() => encode(artboard(size, shape, riv.Node({}, shape)))).toThrow('placed twice');
    });

    it('a colour in another notation', () => {
      expect(() => encode(artboard(size, fill('red')))).toThrow('"red" is not a colour');
    });
  });
});
