import {
  artboard,
  encode,
  fill,
  prop,
  riv,
  type Source,
  viewModel,
} from '../../../playground/scenes/writer';

const disc = (color: string | Source) =>
  riv.Shape({ x: 20, y: 20 }, riv.Ellipse({ width: 30, height: 30 }), fill(color));

/** A disc whose colour is a property of the view model `Card`. */
export function cardFile(property = 'tint', color = '#ff0000') {
  const card = viewModel('Card', { [property]: prop.color(color) });
  const size = { width: 60, height: 40 };
  return encode(
    artboard({ name: 'Main', ...size, viewModelId: card.object }, disc(card.path(property))),
  );
}

/** Artboards whose names make awkward names for files. */
export function iconsFile() {
  const icon = (name: string) => artboard({ name, width: 40, height: 40 }, disc('#00ff00'));
  return encode(['Bell', 'bell', 'a/b'].map(icon));
}
