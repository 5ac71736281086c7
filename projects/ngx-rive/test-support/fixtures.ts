import { readFileSync } from 'node:fs';
import { PNG } from 'pngjs';
import { flex, flexStyle } from '../../playground/scenes/kit';
import {
  artboard,
  assign,
  audioAsset,
  encode,
  fill,
  fire,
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
} from '../../playground/scenes/writer';

// Small files of flat colours, so that a test can tell from one pixel what is shown.

const block = (x: number, y: number, width: number, height: number, paint: any) =>
  riv.Shape({ x, y }, riv.Rectangle({ width, height, originX: 0, originY: 0 }), fill(paint));
const machine = (name: string, ...parts: any[]) => riv.StateMachine({ name }, parts);
const idle = () => layer('Idle', state(pose('idle')));

/** A PNG of one colour. */
export function png(red: number, green: number, blue: number, size = 100): Uint8Array {
  const image = new PNG({ width: size, height: size });
  image.data.forEach((_, at) => (image.data[at] = [red, green, blue, 255][at % 4]));
  return new Uint8Array(PNG.sync.write(image));
}

/** 200 by 100, of one colour, with no view model. */
function solid(color: string): Uint8Array {
  return encode(
    artboard({ name: 'Solid', width: 200, height: 100 }, fill(color), machine('Main', idle())),
  );
}

/**
 * 200 by 100, at rest. The left half is `tint`, and the right half is `photo` over white. A click on
 * the left half toggles `on`, sets `level` to 77 and `tint` to lime, and fires `tapped` and an event.
 */
function lab(): Uint8Array {
  const pet = viewModel('Pet', { name: prop.string('Rex') }, { Rex: {}, Tom: { name: 'Tom' } });
  const badge = artboard({ name: 'Badge', width: 20, height: 20 }, fill('#ff00ff'));
  const model = viewModel(
    'Lab',
    {
      level: prop.number(10),
      label: prop.string('Ada'),
      on: prop.boolean(),
      tint: prop.color('#ff0000'),
      mood: prop.enum('Mood', ['calm', 'happy']),
      go: prop.trigger(),
      tapped: prop.trigger(),
      pet: prop.viewModel(pet),
      photo: prop.image(),
      face: prop.font(),
      slot: prop.artboard(),
    },
    { Ada: {}, Grace: { label: 'Grace', tint: '#0000ff', pet: 'Tom' } },
  );
  const left = block(0, 0, 100, 100, model.path('tint'));
  const pressed = riv.Event(
    { name: 'pressed' },
    riv.CustomPropertyNumber({ name: 'amount', propertyValue: 3 }),
  );
  const amount = riv.StateMachineNumber({ name: 'amount' });
  const gone = state(pose('gone'));
  const high = state(pose('high'));
  const dot = riv.Node({ name: 'dot' });
  const main = artboard(
    { name: 'Lab', width: 200, height: 100, viewModelId: model.object },
    riv.NestedArtboard({ artboardId: model.path('slot') }),
    riv.Image({ x: 150, y: 50, assetId: model.path('photo') }),
    left,
    fill('#ffffff'),
    dot,
    pressed,
    once('slide', 30, keys(dot, { x: { 0: 0, 30: 100 } })),
    loop('spin', 60, keys(dot, { y: { 0: 0, 60: 100 } })),
    machine(
      'Main',
      amount,
      layer('Go', [state(pose('waiting'), to(gone, { when: fired(model.path('go')) })), gone]),
      layer('Amount', [state(pose('low'), to(high, { when: is(amount, '>', 5) })), high]),
      on(
        'click',
        left,
        toggle(model.path('on')),
        assign(model.path('level'), 77),
        assign(model.path('tint'), '#00ff00'),
        fire(model.path('tapped')),
        fire(pressed),
      ),
    ),
    machine('Other', idle()),
  );
  const petCard = artboard(
    { name: 'Pet', width: 100, height: 100, viewModelId: pet.object },
    fill('#00ffff'),
    machine('Main', idle()),
  );
  return encode(main, badge, petCard);
}

/** 200 by 100, never at rest. The top half is `tint`; a bar crosses the bottom half in 10 seconds. */
function clock(): Uint8Array {
  const model = viewModel('Clock', { tint: prop.color('#ff0000'), x: prop.number() });
  const bar = block(0, 50, 20, 50, '#000000').bind('x', model.path('x'), 'write');
  return encode(
    artboard(
      { name: 'Clock', width: 200, height: 100, viewModelId: model.object },
      bar,
      block(0, 0, 200, 50, model.path('tint')),
      fill('#ffffff'),
      machine('Main', layer('Run', state(loop('run', 600, keys(bar, { x: { 0: 0, 600: 180 } }))))),
    ),
  );
}

/** Triggers on two levels: `ring`, and `door/knock`, which a click fires. */
function house(): Uint8Array {
  const door = viewModel('Door', { knock: prop.trigger() });
  const model = viewModel('House', { ring: prop.trigger(), door: prop.viewModel(door) });
  const area = block(0, 0, 200, 100, '#0000ff');
  return encode(
    artboard(
      { name: 'House', width: 200, height: 100, viewModelId: model.object },
      area,
      machine('Main', idle(), on('click', area, fire(model.path('door', 'knock')))),
    ),
  );
}

/**
 * 200 by 100. In its first second, a block that answers a click slides from the left half to the right.
 * Then it changes state, which fires the event `rang` and the trigger `ring`.
 */
function alarm(): Uint8Array {
  const model = viewModel('Alarm', { ring: prop.trigger() });
  const slider = block(0, 0, 100, 100, '#0000ff');
  const [rang, pressed] = ['rang', 'pressed'].map((name) => riv.Event({ name }));
  const ringing = state(
    pose('ringing', keys(slider, { x: 100 })),
    riv.StateMachineFireEvent({ eventId: rang }),
  );
  const waiting = state(
    once('waiting', 60, keys(slider, { x: { 0: 0, 60: 100 } })),
    to(ringing, { atEnd: true }),
  );
  return encode(
    artboard(
      { name: 'Alarm', width: 200, height: 100, viewModelId: model.object },
      [slider, rang, pressed],
      machine(
        'Main',
        layer('Bell', [waiting, ringing]),
        on('click', slider, fire(pressed)),
        riv.StateMachineListenerSingle(
          { targetId: 0, listenerTypeValue: 5, eventId: rang },
          fire(model.path('ring')),
        ),
      ),
    ),
  );
}

/** A list of rows 20 high. A row's `age` counts its seconds, and a click on it toggles `done`. */
function table(): Uint8Array {
  const row = viewModel(
    'Row',
    {
      text: prop.string(),
      done: prop.boolean(),
      tint: prop.color('#808080'),
      age: prop.number(),
      photo: prop.image(),
    },
    { Blank: {}, One: { text: 'one' }, Two: { text: 'two', done: true } },
  );
  const model = viewModel(
    'Table',
    { title: prop.string(), rows: prop.list(row, ['One', 'Two']) },
    { Default: {}, Empty: { rows: [] } },
  );
  const [styleId, rowStyle] = [flexStyle(), flexStyle()];
  const body = block(0, 0, 200, 20, row.path('tint'));
  const hand = riv.Node().bind('x', row.path('age'), 'write');
  return encode(
    artboard(
      { name: 'Table', width: 200, height: 100, viewModelId: model.object, styleId },
      styleId,
      flex({ direction: 'column' }, riv.ArtboardComponentList({ listSource: model.path('rows') })),
      machine('Main', idle()),
    ),
    artboard(
      { name: 'Row', width: 200, height: 20, viewModelId: row.object, styleId: rowStyle },
      rowStyle,
      riv.Node({}, body, hand),
      machine(
        'Main',
        layer('Age', state(once('age', 600, keys(hand, { x: { 0: 0, 600: 10 } })))),
        on('click', body, toggle(row.path('done'))),
      ),
    ),
  );
}

/** 100 by 100: the image asset `picture` over white, embedded if its bytes are given. */
export function framed(bytes?: Uint8Array): Uint8Array {
  const image = riv.Image({ x: 50, y: 50, assetId: imageAsset('picture', bytes) });
  return encode(
    artboard(
      { name: 'Frame', width: 100, height: 100 },
      image,
      fill('#ffffff'),
      machine('Main', idle()),
    ),
  );
}

/** Where `/hosted.riv` says that its picture is. */
export const hostedUrl = 'https://assets.example/00000000-0000-0000-0000-000000000000';

/** The same as `framed()`, but the picture is hosted. */
function hosted(): Uint8Array {
  const place = { cdnUuid: new Uint8Array(16), cdnBaseUrl: new URL(hostedUrl).origin };
  const image = riv.Image({ x: 50, y: 50, assetId: imageAsset('picture').set(place) });
  return encode(
    artboard(
      { name: 'Frame', width: 100, height: 100 },
      image,
      fill('#ffffff'),
      machine('Main', idle()),
    ),
  );
}

/** 200 by 100. A click anywhere asks to open `/opened`. */
function link(): Uint8Array {
  const area = block(0, 0, 200, 100, '#0000ff');
  const open = riv.OpenUrlEvent({ name: 'open', url: '/opened' });
  return encode(
    artboard(
      { name: 'Link', width: 200, height: 100 },
      area,
      open,
      machine('Main', idle(), on('click', area, fire(open))),
    ),
  );
}

/** 200 by 100, with no view model, and a text run named `caption`. */
function captioned(): Uint8Array {
  const ttf = readFileSync(
    require.resolve('@expo-google-fonts/inter/400Regular/Inter_400Regular.ttf'),
  );
  const styleId = riv.TextStylePaint(
    { fontAssetId: fontAsset('Inter', ttf), fontSize: 48 },
    fill('#000000'),
  );
  const text = riv.Text({}, styleId, riv.TextValueRun({ name: 'caption', styleId, text: 'Hello' }));
  return encode(artboard({ name: 'Text', width: 200, height: 100 }, text, machine('Main', idle())));
}

/**
 * 200 by 100, with inputs and no view model. It is red, and green while `lit`. The trigger `flash`
 * makes it blue for good. A click turns `lit` on, and sets `count` to 0.1.
 */
function switched(): Uint8Array {
  const lit = riv.StateMachineBool({ name: 'lit' });
  const count = riv.StateMachineNumber({ name: 'count' });
  const flash = riv.StateMachineTrigger({ name: 'flash' });
  const [green, blue] = ['#00ff00', '#0000ff'].map((color) =>
    block(0, 0, 200, 100, color).set({ opacity: 0 }),
  );
  const area = block(0, 0, 200, 100, '#ff0000');
  const dark = state(pose('dark', keys(green, { opacity: 0 })));
  const bright = state(
    pose('bright', keys(green, { opacity: 1 })),
    to(dark, { when: is(lit, '==', false) }),
  );
  dark.add(to(bright, { when: is(lit, '==', true) }));
  const flashed = state(pose('flashed', keys(blue, { opacity: 1 })));
  return encode(
    artboard(
      { name: 'Switch', width: 200, height: 100 },
      [blue, green, area],
      machine(
        'Main',
        [lit, count, flash],
        layer('Light', [dark, bright]),
        layer('Flash', [state(pose('calm'), to(flashed, { when: fired(flash) })), flashed]),
        on('click', area, assign(lit, true), assign(count, 0.1)),
      ),
    ),
  );
}

/** 200 by 100. The left half sets `pressed` and `hovered`, and a click on it fires `clicked`. */
function button(): Uint8Array {
  const model = viewModel('Button', {
    pressed: prop.boolean(),
    hovered: prop.boolean(),
    clicked: prop.trigger(),
  });
  const area = block(0, 0, 100, 100, '#0000ff');
  return encode(
    artboard(
      { name: 'Button', width: 200, height: 100, viewModelId: model.object },
      area,
      machine(
        'Main',
        idle(),
        on('down', area, assign(model.path('pressed'), true)),
        on('up', area, assign(model.path('pressed'), false)),
        on('enter', area, assign(model.path('hovered'), true)),
        on('exit', area, assign(model.path('hovered'), false)),
        on('click', area, fire(model.path('clicked'))),
      ),
    ),
  );
}

/**
 * 200 by 100. It begins blank and fades to red. While `open`, which a click toggles, it takes a second
 * to turn green. `shown` tells how far it has got: 1 when red, and 2 when green.
 */
export function door({ restless = false } = {}): Uint8Array {
  const model = viewModel('Door', { open: prop.boolean(), shown: prop.number() });
  const [green, red] = ['#00ff00', '#ff0000'].map((color) => block(0, 0, 200, 100, color));
  const [gauge, fan] = [riv.Node().bind('x', model.path('shown'), 'write'), riv.Node()];
  const fade = (name: string, from: number) =>
    once(
      name,
      60,
      keys(red, { opacity: { 0: from, 60: 1 } }),
      keys(green, { opacity: { 0: 0, 60: from } }),
      keys(gauge, { x: { 0: from, 60: from + 1 } }),
    );
  const [shut, open] = [state(fade('shut', 0)), state(fade('open', 1))];
  shut.add(to(open, { when: is(model.path('open'), '==', true) }));
  open.add(to(shut, { when: is(model.path('open'), '==', false) }));
  const spin = layer('Fan', state(loop('fan', 60, keys(fan, { x: { 0: 0, 60: 1 } }))));
  return encode(
    artboard(
      { name: 'Door', width: 200, height: 100, viewModelId: model.object },
      [green, red, gauge, fan],
      machine(
        'Main',
        layer('Door', [shut, open]),
        restless ? spin : [],
        on('click', red, toggle(model.path('open'))),
      ),
    ),
  );
}

/**
 * 200 by 100. The slots `left` and `right` lie over the global `Theme`'s `accent`. The artboard `Card` is
 * 100 by 50, of its `tint`, and a click on it toggles `picked`. `Plain` is magenta, with no data.
 */
function cards(): Uint8Array {
  const theme = viewModel('Theme', { accent: prop.color('#ffffff'), size: prop.number(1) });
  theme.object.set({ viewModelType: 2 });
  const card = viewModel('Card', { tint: prop.color('#000000'), picked: prop.boolean() });
  const model = viewModel('Deck', {
    left: prop.artboard(),
    right: prop.artboard(),
    title: prop.string(),
  });
  const face = block(0, 0, 100, 50, card.path('tint'));
  return encode(
    artboard(
      { name: 'Deck', width: 200, height: 100, viewModelId: model.object },
      riv.NestedArtboard({ artboardId: model.path('left') }),
      riv.NestedArtboard({ x: 100, artboardId: model.path('right') }),
      block(0, 0, 200, 100, theme.path('accent')),
      machine('Main', idle()),
    ),
    artboard(
      { name: 'Card', width: 100, height: 50, viewModelId: card.object },
      face,
      machine('Main', idle(), on('click', face, toggle(card.path('picked')))),
    ),
    artboard({ name: 'Plain', width: 100, height: 50 }, fill('#ff00ff')),
  );
}

/** A WAV file of a steady tone. */
export function tone(seconds: number): Uint8Array {
  const rate = 8000;
  const wav = Buffer.alloc(44 + seconds * rate);
  wav.write('RIFF....WAVEfmt ');
  wav.write('data', 36);
  // Sizes, then one channel of 8-bit samples.
  const fields = { 4: wav.length - 8, 16: 16, 20: 0x10001, 24: rate, 28: rate, 32: 0x80001 };
  Object.entries(fields).forEach(([at, value]) => wav.writeUInt32LE(value, Number(at)));
  wav.writeUInt32LE(wav.length - 44, 40);
  wav.subarray(44).forEach((_, at, samples) => (samples[at] = 128 + 100 * Math.sin(at / 3)));
  return new Uint8Array(wav);
}

/** 200 by 100. A click anywhere plays the audio asset `beep`, embedded if its bytes are given. */
function sounding(bytes?: Uint8Array): Uint8Array {
  const area = block(0, 0, 200, 100, '#0000ff');
  const beep = riv.AudioEvent({ name: 'beep', assetId: audioAsset('beep', bytes) });
  return encode(
    artboard(
      { name: 'Sound', width: 200, height: 100 },
      area,
      beep,
      machine('Main', idle(), on('click', area, fire(beep))),
    ),
  );
}

/**
 * 200 by 100, with its origin at 50, 25. The red `Dot` goes from 20, 30 to 180, 30 in two seconds, for ever.
 * The bone `Arm` points right from 40, 70, and ends after 60 in `Hand`, which holds a blue dot. In `Rest`,
 * only the empty `Mark` moves, and only once.
 */
function puppet(): Uint8Array {
  const dot = (color: string) => riv.Shape({}, riv.Ellipse({ width: 8, height: 8 }), fill(color));
  const red = riv.Node({ name: 'Dot', x: -30, y: 5 }, dot('#ff0000'));
  const mark = riv.Node({ name: 'Mark' });
  const hand = riv.Bone({ name: 'Hand', length: 10 }, dot('#0000ff'));
  const cross = loop('cross', 120, keys(red, { x: { 0: -30, 120: 130 } }));
  return encode(
    artboard(
      { name: 'Puppet', width: 200, height: 100, originX: 0.25, originY: 0.25 },
      red,
      mark,
      riv.RootBone({ name: 'Arm', x: -10, y: 45, length: 60 }, hand),
      machine('Main', layer('Cross', state(cross))),
      machine('Rest', layer('Mark', state(once('mark', 30, keys(mark, { x: { 0: 0, 30: 50 } }))))),
    ),
    artboard({ name: 'Bare', width: 200, height: 100 }, fill('#00ff00'), machine('Main', idle())),
  );
}

/** The fixtures, by URL. */
export const files: Record<string, Uint8Array> = {
  '/lab.riv': lab(),
  '/clock.riv': clock(),
  '/puppet.riv': puppet(),
  '/table.riv': table(),
  '/switch.riv': switched(),
  '/house.riv': house(),
  '/alarm.riv': alarm(),
  '/button.riv': button(),
  '/door.riv': door(),
  '/cards.riv': cards(),
  '/link.riv': link(),
  '/text.riv': captioned(),
  '/frame.riv': framed(),
  '/embedded.riv': framed(png(0, 0, 255)),
  '/hosted.riv': hosted(),
  '/sound.riv': sounding(),
  '/tone.wav': tone(1),
  '/long.wav': tone(120),
  '/red.riv': solid('#ff0000'),
  '/blue.riv': solid('#0000ff'),
  '/yellow.png': png(255, 255, 0),
  '/cyan.png': png(0, 255, 255),
};
