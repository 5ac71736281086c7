import type { Fonts } from './fonts';
import { backdrop, faded, gradient, group, label, oval, palette, scene, starfield } from './kit';
import {
  type Children,
  fill,
  fontAsset,
  keys,
  layer,
  loop,
  prop,
  state,
  stroke,
  viewModel,
} from './writer';

const SHRINK_TO_FIT = { overflowValue: 4, wrapValue: 1 };

/** A card with a `name` on it, in the ratio of a link preview. Its first frame is whole. */
export function greeting(fonts: Fonts): Children {
  const model = viewModel('Greeting', { name: prop.string('friend') });
  const font = fontAsset('Inter Bold', fonts.bold);

  const orbit = group({ rotation: -2.2 }, oval({ x: 104, width: 20 }, fill(palette.amber)));
  const planet = group(
    { x: 476, y: 158 },
    oval({ width: 208 }, stroke(faded(palette.mist, 0.35), 1.5)),
    oval({ width: 132 }, fill(gradient([-50, -60], [50, 60], palette.coral, palette.violet))),
    orbit,
  );
  const line = { font, x: 44, maxWidth: 310 };

  return scene(
    { name: 'Greeting', width: 600, height: 315, viewModelId: model.object },
    [
      backdrop(600, 315),
      starfield(24, 600, 80),
      planet,
      label({ ...line, y: 126, size: 34, color: palette.mist }, 'Hello,'),
      label({ ...line, y: 180, size: 52, color: palette.mint }, model.path('name')).set(
        SHRINK_TO_FIT,
      ),
    ],
    layer(
      'Orbit',
      state(loop('orbit', 480, keys(orbit, { rotation: { 0: -2.2, 480: 2 * Math.PI - 2.2 } }))),
    ),
  );
}
