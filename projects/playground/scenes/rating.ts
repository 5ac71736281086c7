import type { Fonts } from './fonts';
import {
  backdrop,
  box,
  degrees,
  ease,
  faded,
  gradient,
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
  assign,
  type Children,
  fill,
  fontAsset,
  is,
  keys,
  layer,
  on,
  once,
  pose,
  type Riv,
  riv,
  type RivObject,
  state,
  stroke,
  to,
} from './writer';

const verdicts = [
  'Pick a star',
  'Not for me',
  'Could be better',
  'Pretty good',
  'Really good',
  'Love it!',
];

function starShape(paint: RivObject | string): Riv<'Shape'> {
  return riv.Shape(
    {},
    riv.Star({ width: 88, height: 88, innerRadius: 0.54, cornerRadius: 6 }),
    fill(paint),
  );
}

/** One star, with its layers and listeners. */
function star(
  value: number,
  rating: RivObject,
  hover: RivObject,
): { drawing: Children; behaviour: Children } {
  const lit = group(
    {},
    starShape(gradient([0, -40], [0, 40], '#ffe08a', '#ffab2e')),
    [-9, 9].map((x) => oval({ x, y: -1, width: 6, height: 8 }, fill(palette.night))),
    path({}, `M-6 9 C-3 ${6 + value * 1.6} 3 ${6 + value * 1.6} 6 9`, stroke(palette.night, 2.5)),
  );
  const sparks = group(
    { opacity: 0 },
    [palette.coral, palette.mint, palette.sky, palette.amber, palette.violet].map((color, i) =>
      group({ rotation: degrees(36 + i * 72) }, oval({ y: -40, width: 7 }, fill(color))),
    ),
  );
  const whole = group({}, sparks, starShape(faded(palette.mist, 0.55)), lit);
  const area = box({ width: 92, height: 100 });

  // Each star waits a little longer than the one before, so that they light up in a wave.
  const start = value * 2;
  const dark = state(pose(`Star ${value} off`, scale(lit, 0), keys(sparks, { opacity: 0 })));
  const shining = state(
    once(
      `Star ${value} on`,
      start + 32,
      scale(lit, { [start]: 0, [start + 22]: 1 }, ease.overshoot),
      scale(sparks, { [start]: 0.5, [start + 30]: 1.5 }, ease.out),
      keys(sparks, { opacity: { [start]: 0, [start + 4]: 1, [start + 16]: 1, [start + 30]: 0 } }),
    ),
    to(dark, { when: is(rating, '<', value), milliseconds: 140 }),
  );
  dark.add(to(shining, { when: is(rating, '>=', value) }));

  return {
    drawing: group({ x: 4 + value * 92, y: 128 }, area, whole),
    behaviour: [
      layer(`Star ${value}`, [dark, shining]),
      whenever(
        `Hover ${value}`,
        [hover, '==', value],
        (over) => [scale(whole, over ? 1.16 : 1), keys(whole, { rotation: over ? 0.14 : 0 })],
        ease.overshoot,
      ),
      on('enter', area, assign(hover, value)),
      on('click', area, assign(rating, value)),
    ],
  };
}

/** Five stars with no view model: a number input `rating`, pointer listeners and a `rated` event. */
export function rating(fonts: Fonts): Children {
  const score = riv.StateMachineNumber({ name: 'rating' });
  const hover = riv.StateMachineNumber({ name: 'hover' });
  const stars = [1, 2, 3, 4, 5].map((value) => star(value, score, hover));
  const row = box({ x: 280, y: 128, width: 460, height: 100 });

  const verdict = riv.TextValueRun({ name: 'verdict', text: verdicts[0] });
  const captions = verdicts.map((text) => state(pose(text, keys(verdict, { text }, 'hold'))));
  // A state fires it, and not a click, so that a rating given by keyboard is reported too.
  const events = [1, 2, 3, 4, 5].map((value) => {
    const rated = riv.Event(
      { name: 'rated' },
      riv.CustomPropertyNumber({ name: 'stars', propertyValue: value }),
      riv.CustomPropertyString({ name: 'verdict', propertyValue: verdicts[value] }),
    );
    captions[value].add(riv.StateMachineFireEvent({ eventId: rated }));
    return rated;
  });
  const choices = captions.map((caption, value) => to(caption, { when: is(score, '==', value) }));

  return scene(
    { name: 'Rating', width: 560, height: 300 },
    [
      backdrop(560, 300),
      row,
      events,
      stars.map(({ drawing }) => drawing),
      label(
        { font: fontAsset('Inter Bold', fonts.bold), size: 26, x: 280, y: 220, align: 'center' },
        verdict,
      ),
    ],
    [
      score,
      hover,
      stars.map(({ behaviour }) => behaviour),
      layer('Verdict', captions, choices),
      on('exit', row, assign(hover, 0)),
    ],
  );
}
