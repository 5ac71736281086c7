// The files behind the outputs in recorded/. A change here would no longer match those.
import {
  artboard,
  audioAsset,
  encode,
  fill,
  fontAsset,
  imageAsset,
  keys,
  layer,
  once,
  prop,
  riv,
  state,
  type ViewModel,
  viewModel,
} from '../../projects/playground/scenes/writer';

/** Every kind of property, state machine input and asset. */
function shop(): Uint8Array {
  const item = viewModel(
    'Item',
    { label: prop.string(), price: prop.number() },
    { Default: {}, Sale: { price: 1 } },
  );
  const person: ViewModel = viewModel('Person', {
    name: prop.string(),
    friend: prop.viewModel(() => person),
  });
  const theme = viewModel('Theme', { dark: prop.boolean() });
  // This type makes a view model global.
  theme.object.set({ viewModelType: 2 });
  const model = viewModel('Shop', {
    title: prop.string(),
    visits: prop.number(),
    open: prop.boolean(),
    tint: prop.color(),
    ring: prop.trigger(),
    logo: prop.image(imageAsset('logo', Uint8Array.of(1, 2, 3))),
    face: prop.font(fontAsset('face')),
    slot: prop.artboard(),
    season: prop.enum('Season', ['summer', 'winter']),
    offer: prop.viewModel(item),
    owner: prop.viewModel(person),
    items: prop.list(item, ['Default', 'Sale']),
    basket: prop.list(item),
  });
  return encode(
    artboard(
      { name: 'Front', width: 300, height: 200.5, viewModelId: model.object },
      once('wave', 10),
      riv.StateMachine(
        { name: 'Door' },
        riv.StateMachineBool({ name: 'locked' }),
        riv.StateMachineNumber({ name: 'angle' }),
        riv.StateMachineTrigger({ name: 'knock' }),
      ),
      riv.StateMachine({ name: 'Lights' }),
    ),
    artboard({ name: 'Back room', width: 50, height: 50 }),
    theme.object,
    audioAsset('bell'),
  );
}

/** Names that are no identifiers, that clash, or that could break out of a string or a comment. */
function awkward(): Uint8Array {
  const names = ['two words', "it's", 'back\\slash', 'a/b', '1st', 'class', '名前', 'line\nbreak'];
  const odd = viewModel('3d café', {
    ...Object.fromEntries(names.map((name) => [name, prop.number()])),
    mood: prop.enum('Odd "enum"', ["o'clock", '', 'same', 'same', '🙂', 'esc\u001b']),
  });
  const others = ['my card', 'My-Card', 'my card', 'class', '???', 'end */ @see', '名前'];
  return encode(
    artboard(
      { name: "Bob's board", width: 1, height: 1, viewModelId: odd.object },
      riv.StateMachine({ name: 'State Machine 1' }),
    ),
    artboard({ name: "Bob's board", width: 2, height: 2 }),
    others.map((name) => viewModel(name, { text: prop.string() }).object),
  );
}

/** A view model whose name other files have too. */
function card(): Uint8Array {
  const { object } = viewModel('Item', { text: prop.string() });
  return encode(artboard({ name: 'Card', width: 10, height: 10, viewModelId: object }));
}

/** A bound disc that slides over a white card. */
function badge(): Uint8Array {
  const model = viewModel('Badge', { tint: prop.color('#ff0000') });
  const disc = riv.Shape(
    { y: 20 },
    riv.Ellipse({ width: 30, height: 30 }),
    fill(model.path('tint')),
  );
  const slide = once('slide', 30, keys(disc, { x: { 0: 20, 30: 40 } }));
  return encode(
    artboard(
      { name: 'Badge', width: 60, height: 40, viewModelId: model.object },
      disc,
      fill('#ffffff'),
      riv.StateMachine({ name: 'Main' }, layer('Slide', state(slide))),
    ),
  );
}

/** The bytes of each file, by its path. */
export const files: Record<string, Uint8Array> = {
  'art/shop.riv': shop(),
  'art/2 odd names.riv': awkward(),
  'art/plain.riv': encode(artboard({ name: 'Plain', width: 10, height: 10 })),
  'art/dark/ui.riv': card(),
  'art/light/ui.riv': card(),
  'scenes/badge.riv': badge(),
};
