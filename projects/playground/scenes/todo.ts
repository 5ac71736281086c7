import type { Fonts } from './fonts';
import {
  backdrop,
  box,
  digits,
  ease,
  faded,
  flex,
  flexStyle,
  group,
  label,
  oval,
  palette,
  path,
  scale,
  scene,
  whenever,
} from './kit';
import {
  type Children,
  fill,
  fontAsset,
  keys,
  layer,
  on,
  once,
  prop,
  riv,
  type RivObject,
  state,
  stroke,
  toggle,
  viewModel,
} from './writer';

const item = viewModel(
  'TodoItem',
  { text: prop.string(), done: prop.boolean() },
  {
    Plants: { text: 'Water the plants', done: true },
    Bike: { text: 'Pump up the tyres' },
    Postcard: { text: 'Send a postcard' },
  },
);
const model = viewModel('TodoList', {
  title: prop.string('Today'),
  items: prop.list(item, ['Plants', 'Bike', 'Postcard']),
});

/** The artboard that the list draws for each `TodoItem`. */
function row(font: RivObject): RivObject {
  const card = box(
    { width: 424, height: 48, originX: 0, radius: 14 },
    fill(faded(palette.white, 0.08)),
  );
  const disc = oval({ width: 28 }, fill(palette.mint));
  const drawn = riv.TrimPath({ modeValue: 1 });
  const tick = path({}, 'M-6 0 L-2 5 L6 -5', stroke(palette.night, 3, drawn));
  const text = group({}, label({ font, size: 18, x: 54, maxWidth: 356 }, item.path('text')));
  const content = group(
    { y: 24 },
    card,
    group({ x: 27 }, oval({ width: 24 }, stroke(palette.mist, 2)), disc, tick),
    text,
  );
  const styleId = flexStyle();

  return scene(
    { name: 'Row', width: 424, height: 48, viewModelId: item.object, styleId },
    [styleId, content],
    [
      layer(
        'Enter',
        state(
          once(
            'Enter',
            24,
            keys(content, { x: { 0: 28, 24: 0 }, opacity: { 0: 0.3, 24: 1 } }, ease.out),
          ),
        ),
      ),
      whenever('Done', [item.path('done'), '==', true], (done) => [
        scale(disc, done ? 1 : 0),
        keys(drawn, { end: done ? 1 : 0 }),
        keys(text, { opacity: done ? 0.5 : 1 }),
      ]),
      on('click', card, toggle(item.path('done'))),
    ],
  );
}

/** A list with room for six rows, each ticked off by a click. */
export function todo(fonts: Fonts): Children {
  const bold = fontAsset('Inter Bold', fonts.bold);
  const count = model.path('items').through(riv.DataConverterListToLength(), digits());
  const styleId = flexStyle({ padding: 28, paddingTop: 88 });

  const list = scene(
    { name: 'Todo', width: 480, height: 444, viewModelId: model.object, styleId },
    [
      styleId,
      group(
        {},
        backdrop(480, 444),
        label({ font: bold, size: 28, x: 30, y: 48, maxWidth: 350 }, model.path('title')),
        box({ x: 428, y: 48, width: 48, height: 32, radius: 16 }, fill(palette.amber)),
        label(
          { font: bold, size: 17, x: 428, y: 48, align: 'center', color: palette.night },
          count,
        ),
      ),
      flex(
        { direction: 'column', gap: 8 },
        riv.ArtboardComponentList({ listSource: model.path('items') }),
      ),
    ],
  );
  return [list, row(fontAsset('Inter', fonts.regular))];
}
