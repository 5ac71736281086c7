import {
  artboard,
  encode,
  imageAsset,
  once,
  prop,
  riv,
  type ViewModel,
  viewModel,
} from '../../../playground/scenes/writer';

/** A file with these view models and one artboard, which is linked to the first. */
export function fileWith(...viewModels: ViewModel<any>[]) {
  return encode(
    artboard({ name: 'Main', viewModelId: viewModels[0].object }),
    viewModels.map(({ object }) => object),
  );
}

/** The runtime climbs for ever from an ellipse that is its own parent. */
const ELLIPSE_IN_ITSELF = [4, 5, 1, 0];

/** A file that hangs the runtime. */
export const endless = Uint8Array.from([
  ...encode(artboard({ name: 'Endless', width: 10, height: 10 })),
  ...ELLIPSE_IN_ITSELF,
]);

/** A file with a property of every kind. */
export function shopFile(titleName = 'title') {
  const item = viewModel('Item', { label: prop.string(), price: prop.number() });
  const shop = viewModel('Shop', {
    [titleName]: prop.string(),
    visits: prop.number(),
    open: prop.boolean(),
    tint: prop.color(),
    ring: prop.trigger(),
    logo: prop.image(imageAsset('logo')),
    face: prop.font(),
    slot: prop.artboard(),
    season: prop.enum('Season', ['summer', 'winter']),
    offer: prop.viewModel(item),
    items: prop.list(item, ['Default']),
    basket: prop.list(item),
  });
  return encode(
    artboard(
      { name: 'Front', width: 300, height: 200, viewModelId: shop.object },
      once('wave', 10),
      riv.StateMachine({ name: 'Door' }, riv.StateMachineBool({ name: 'locked' })),
      riv.StateMachine({ name: 'Lights' }),
    ),
    artboard({ name: 'Back room', width: 50, height: 50 }, once('rest', 10)),
  );
}

/** A file whose view models refer to themselves and to each other. */
export function familyFile() {
  const person: ViewModel<any> = viewModel('Person', {
    name: prop.string(),
    friend: prop.viewModel(() => person),
    pet: prop.viewModel(() => pet),
  });
  const pet: ViewModel<any> = viewModel('Pet', {
    age: prop.number(),
    owner: prop.viewModel(person),
  });
  return fileWith(person, pet);
}
