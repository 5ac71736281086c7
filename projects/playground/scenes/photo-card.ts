import type { Fonts } from './fonts';
import {
  backdrop,
  box,
  degrees,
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
import { landscapes, paint } from './pictures';
import {
  assign,
  type Children,
  fill,
  fontAsset,
  imageAsset,
  keys,
  on,
  prop,
  riv,
  type RivObject,
  type Source,
  stroke,
  toggle,
  viewModel,
} from './writer';

const cover = 2;
const heartOutline = 'M0 12 C-22 -2 -10 -19 0 -7 C10 -19 22 -2 0 12 Z';

/** Shows an image of any size in a frame. Only a layout scales an image to fit. */
function frame(
  x: number,
  y: number,
  width: number,
  height: number,
  assetId: RivObject | Source,
): RivObject {
  return group(
    { x, y },
    flex({ width, height, radius: 8, absolute: true }, riv.Image({ assetId, fit: cover })).set({
      clip: true,
    }),
  );
}

/**
 * A postcard. Its `photo` is an image property. The image `Stamp` and the font `Heading` are
 * referenced: they are not in the file, and the app supplies them.
 */
export function photoCard(fonts: Fonts): Children {
  const model = viewModel('PhotoCard', {
    photo: prop.image(imageAsset('Sunrise', paint(landscapes.sunrise))),
    title: prop.string('Hello, hills'),
    caption: prop.string('Wish you were here'),
    liked: prop.boolean(),
    hovered: prop.boolean(),
  });

  const paper = box({ width: 420, height: 370, radius: 16 }, fill(palette.paper));
  const likeButton = oval({ width: 48 }, fill(palette.white));
  const heart = path({}, heartOutline, fill(palette.coral));
  const stamp = group(
    { x: 148, y: 134, rotation: degrees(5) },
    box({ width: 76, height: 68, radius: 4 }, fill(palette.white), stroke(palette.mist, 1.5)),
    frame(-32, -28, 64, 56, imageAsset('Stamp')),
  );
  const card = group(
    { x: 260, y: 226 },
    box({ y: 10, width: 420, height: 370, radius: 18 }, fill(faded('#000000', 0.25))),
    paper,
    frame(-194, -169, 388, 252, model.path('photo')),
    group(
      { x: 156, y: -131 },
      likeButton,
      path({}, heartOutline, stroke(palette.coral, 2.5)),
      heart,
    ),
    label(
      {
        font: fontAsset('Heading'),
        size: 30,
        x: -188,
        y: 118,
        maxWidth: 290,
        color: palette.night,
      },
      model.path('title'),
    ),
    label(
      {
        font: fontAsset('Inter', fonts.regular),
        size: 17,
        x: -187,
        y: 152,
        maxWidth: 290,
        color: palette.haze,
      },
      model.path('caption'),
    ),
    stamp,
  );
  const styleId = flexStyle();

  return scene(
    { name: 'Photo card', width: 520, height: 456, viewModelId: model.object, styleId },
    [styleId, group({}, backdrop(520, 456), card)],
    [
      whenever(
        'Lift',
        [model.path('hovered'), '==', true],
        (lifted) => [
          scale(card, lifted ? 1.04 : 1),
          keys(card, { rotation: degrees(lifted ? 0 : -3) }),
        ],
        ease.overshoot,
      ),
      whenever(
        'Like',
        [model.path('liked'), '==', true],
        (liked) => scale(heart, liked ? 1 : 0),
        ease.overshoot,
      ),
      on('enter', paper, assign(model.path('hovered'), true)),
      on('exit', paper, assign(model.path('hovered'), false)),
      on('click', likeButton, toggle(model.path('liked'))),
    ],
  );
}
