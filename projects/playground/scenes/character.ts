import {
  box,
  degrees,
  ease,
  faded,
  gradient,
  group,
  mapped,
  oval,
  palette,
  path,
  radial,
  reaction,
  scale,
  scene,
  smoothed,
  whenever,
} from './kit';
import {
  assign,
  type Children,
  fill,
  fire,
  is,
  keys,
  layer,
  loop,
  on,
  pose,
  prop,
  riv,
  type RivObject,
  type Source,
  state,
  stroke,
  to,
  viewModel,
} from './writer';

const size = 480;

/** Rhubarb Lip Sync's mouth shapes. Lengths are from the mouth's centre; X is the mouth at rest. */
const mouths = {
  X: { width: 27, corners: -6, top: 9, bottom: 10, round: 0, teeth: -40, tongue: 60 },
  A: { width: 23, corners: 3, top: 4, bottom: 5, round: 0, teeth: -40, tongue: 60 },
  B: { width: 31, corners: -2, top: -4, bottom: 16, round: 5, teeth: 9, tongue: 60 },
  C: { width: 30, corners: 0, top: -7, bottom: 29, round: 9, teeth: 2, tongue: 18 },
  D: { width: 32, corners: 4, top: -11, bottom: 47, round: 15, teeth: -2, tongue: 27 },
  E: { width: 20, corners: 11, top: -8, bottom: 31, round: 11, teeth: -3, tongue: 21 },
  F: { width: 11, corners: 8, top: -3, bottom: 19, round: 6, teeth: -40, tongue: 60 },
  G: { width: 25, corners: 4, top: -5, bottom: 8, round: 3, teeth: 12, tongue: 60 },
  H: { width: 28, corners: 3, top: -8, bottom: 33, round: 11, teeth: 0, tongue: 3 },
};

const model = viewModel('Character', {
  mouth: prop.enum('Mouth', Object.keys(mouths)),
  color: prop.color(palette.violet),
  hop: prop.trigger(),
  hovered: prop.boolean(),
  pointerX: prop.number(size / 2),
  pointerY: prop.number(size / 2),
});

const fur = model.path('color');

/** A position that leans towards the pointer by at most `reach`. */
function gaze(reach: number): { x: Source; y: Source } {
  const lean = (axis: Source): Source =>
    axis.through(mapped([60, size - 60], [-reach, reach]), smoothed(0.35));
  return { x: lean(model.path('pointerX')), y: lean(model.path('pointerY')) };
}

function mouth(): { drawing: RivObject; shapes: RivObject } {
  const [left, top, right, bottom] = [-90, 0, 90, 180].map((angle) =>
    riv.CubicMirroredVertex({ rotation: degrees(angle) }),
  );
  const lips = riv.PointsPath({ isClosed: true }, left, top, right, bottom);
  const opening = riv.Shape({}, lips, stroke(palette.night, 6), fill(palette.night));
  const teeth = box({ width: 70, height: 30, originY: 1 }, fill(palette.white));
  const tongue = box({ width: 38, height: 44, originY: 0, radius: 18 }, fill(palette.coral));
  const inside = group({}, tongue, teeth, riv.ClippingShape({ sourceId: opening }));

  const placesFor = (shape: (typeof mouths)['X']): [RivObject, Record<string, number>][] => [
    [left, { x: -shape.width, y: shape.corners, distance: shape.round }],
    [right, { x: shape.width, y: shape.corners, distance: shape.round }],
    [top, { y: shape.top, distance: shape.width * 0.55 }],
    [bottom, { y: shape.bottom, distance: shape.width * 0.55 }],
    [teeth, { y: shape.teeth }],
    [tongue, { y: shape.tongue }],
  ];
  // The first transition blends from what is drawn, so without this the first frame has no mouth.
  placesFor(mouths.X).forEach(([part, place]) => part.set(place));

  const states = Object.entries(mouths).map(([name, shape]) => {
    const target = state(
      pose(`Mouth ${name}`, ...placesFor(shape).map(([part, place]) => keys(part, place))),
    );
    return {
      target,
      entry: to(target, { when: is(model.path('mouth'), '==', name), milliseconds: 50 }),
    };
  });
  return {
    drawing: group({ name: 'Mouth', y: -128 }, opening, inside),
    shapes: layer(
      'Mouth',
      states.map(({ target }) => target),
      states.map(({ entry }) => entry),
    ),
  };
}

/** A creature that breathes, blinks, follows the pointer, hops when clicked, and can speak. */
export function character(): Children {
  const sides = [-1, 1];
  const ears = sides.map(() =>
    group(
      {},
      path(
        {},
        'M-36 30 C-48 -20 -28 -72 0 -82 C28 -72 48 -20 36 30 Z',
        fill(fur),
        fill(faded(palette.night, 0.1)),
      ),
      path({}, 'M-17 16 C-25 -14 -15 -46 0 -54 C15 -46 25 -14 17 16 Z', fill('#ffb3c1')),
    ),
  );
  const arms = ['Left arm', 'Right arm'].map((name) =>
    box(
      { name, width: 42, height: 92, originY: 0.2, radius: 21 },
      fill(fur),
      fill(faded(palette.night, 0.16)),
    ),
  );
  const eyes = sides.map((side) =>
    group(
      { x: side * 54, y: -184 },
      oval({ width: 64, height: 72 }, fill(palette.white)),
      group(
        gaze(11),
        oval({ width: 38, height: 44 }, fill(palette.night)),
        oval({ x: 7, y: -10, width: 14 }, fill(palette.white)),
        oval({ x: -7, y: 9, width: 6 }, fill(faded(palette.white, 0.7))),
      ),
    ),
  );
  const brows = group(
    {},
    sides.map((side) =>
      path(
        { x: side * 56, y: -234, scaleX: side },
        'M-14 0 C-6 -6 8 -5 16 3',
        stroke(faded(palette.night, 0.55), 6),
      ),
    ),
  );
  const cheeks = sides.map((side) =>
    oval({ x: side * 92, y: -134, width: 40, height: 25 }, fill('#ff9db2')),
  );
  const speech = mouth();
  // The stem goes on behind the body, so that its bone can grow.
  const plant = group(
    { y: 28 },
    path({}, 'M0 70 L0 8 C-2 -8 0 -20 4 -30', stroke('#22b58c', 6)),
    path({ x: 4, y: -28 }, 'M0 0 C0 -24 22 -34 44 -30 C44 -8 24 6 0 0 Z', fill(palette.mint)),
    path({ x: 1, y: -20 }, 'M0 0 C-2 -18 -18 -24 -34 -20 C-32 -4 -18 5 0 0 Z', fill('#22b58c')),
  );
  const leaves = riv.Bone({ name: 'Leaves', rotation: degrees(90) }, plant);
  const sprout = group(
    { y: -284 },
    riv.RootBone({ name: 'Stem', rotation: degrees(-90), length: 28 }, leaves),
  );
  const face = group({ y: 184 }, cheeks, eyes, brows, speech.drawing);
  const body = path(
    {},
    'M0 -288 C92 -288 146 -212 146 -122 C146 -42 96 -10 0 -10 C-96 -10 -146 -42 -146 -122 C-146 -212 -92 -288 0 -288 Z',
    fill(fur),
    fill(gradient([-50, -290], [20, -130], faded(palette.white, 0.3), faded(palette.white, 0))),
    fill(gradient([0, -130], [20, 0], faded(palette.night, 0), faded(palette.night, 0.25))),
  );
  const belly = oval(
    { y: -14, width: 170, height: 116 },
    fill(faded(palette.white, 0.3)),
    riv.ClippingShape({ sourceId: body }),
  );
  const chest = group(
    {},
    group(
      gaze(-6),
      sides.map((side, i) =>
        group({ x: side * 86, y: -250, rotation: degrees(side * 26) }, ears[i]),
      ),
    ),
    sprout,
    sides.map((side, i) => group({ x: side * 128, y: -122, scaleX: -side }, arms[i])),
    body,
    belly,
    group(gaze(14), group({ name: 'Head', y: -184 }, face)),
  );
  const feet = sides.map((side) =>
    oval(
      { x: side * 62, y: -10, width: 84, height: 40 },
      fill(fur),
      fill(faded(palette.night, 0.32)),
    ),
  );
  const figure = group({}, feet, chest);
  const shadow = oval({ width: 280, height: 34, y: 8 }, fill(faded(palette.night, 0.22)));
  const sparkles = [
    [62, 150, 30, palette.amber],
    [424, 112, 22, palette.coral],
    [436, 250, 16, palette.sky],
  ] as const;
  const stars = sparkles.map(([x, y, width, color]) =>
    riv.Shape(
      { x, y },
      riv.Star({ width, height: width, points: 4, innerRadius: 0.38, cornerRadius: 1 }),
      fill(color),
    ),
  );

  const pointer = riv
    .Node({ x: size / 2, y: size / 2 })
    .bind('x', model.path('pointerX'), 'both')
    .bind('y', model.path('pointerY'), 'both');
  const everywhere = box({ width: size, height: size, originX: 0, originY: 0 });
  const halo = oval(
    { x: 240, y: 250, width: 450 },
    fill(
      radial([0, 0], 225, faded(palette.sky, 0.4), faded(palette.sky, 0.24), faded(palette.sky, 0)),
    ),
  );

  const breathe = loop(
    'Breathe',
    200,
    keys(
      chest,
      { scaleX: { 0: 1, 100: 0.985, 200: 1 }, scaleY: { 0: 1, 100: 1.035, 200: 1 } },
      ease.inOut,
    ),
    keys(sprout, { rotation: { 0: -0.14, 100: 0.16, 200: -0.14 } }, ease.inOut),
    ears.map((ear, i) =>
      keys(ear, { rotation: { 0: 0, 120: sides[i] * 0.1, 200: 0 } }, ease.inOut),
    ),
    stars.map((star, i) => scale(star, { 0: 1, [50 + i * 45]: 0.45, 200: 1 }, ease.inOut)),
  );
  const blinks = { 0: 1, 110: 1, 115: 0.06, 123: 1, 330: 1, 335: 0.06, 342: 1, 347: 0.06, 355: 1 };
  // Two breaths long, so that the whole scene repeats soon enough for a moving poster.
  const blink = loop(
    'Blink',
    400,
    eyes.map((eye) => keys(eye, { scaleY: blinks }, ease.inOut)),
  );

  return scene(
    { name: 'Character', width: size, height: size, viewModelId: model.object },
    [everywhere, pointer, halo, stars, group({ x: size / 2, y: 432 }, shadow, figure)],
    [
      layer('Breathe', state(breathe)),
      layer('Blink', state(blink)),
      speech.shapes,
      whenever(
        'Greet',
        [model.path('hovered'), '==', true],
        (greeting) => [
          arms.map((arm) => keys(arm, { rotation: degrees(greeting ? 125 : 28) })),
          keys(brows, { y: greeting ? -8 : 0 }),
          cheeks.map((cheek) => scale(cheek, greeting ? 1.25 : 1)),
        ],
        ease.overshoot,
      ),
      reaction(
        'Hop',
        model.path('hop'),
        48,
        keys(
          figure,
          {
            y: { 0: 0, 8: 0, 21: -58, 33: 0 },
            scaleX: { 0: 1, 8: 1.12, 16: 0.94, 30: 1, 36: 1.1, 48: 1 },
            scaleY: { 0: 1, 8: 0.84, 16: 1.04, 30: 1, 36: 0.88, 48: 1 },
          },
          ease.inOut,
        ),
        scale(shadow, { 8: 1, 21: 0.7, 33: 1 }, ease.inOut),
      ),
      on('move', everywhere, riv.ListenerAlignTarget({ targetId: pointer })),
      on(
        'exit',
        everywhere,
        assign(model.path('pointerX'), size / 2),
        assign(model.path('pointerY'), size / 2),
      ),
      on('enter', body, assign(model.path('hovered'), true)),
      on('exit', body, assign(model.path('hovered'), false)),
      on('down', body, fire(model.path('hop'))),
    ],
  );
}
