import {
  box,
  ease,
  faded,
  gradient,
  group,
  mapped,
  oval,
  palette,
  path,
  radial,
  scene,
  smoothed,
  starfield,
} from './kit';
import {
  type Children,
  fill,
  keys,
  layer,
  loop,
  prop,
  type RivObject,
  state,
  stroke,
  viewModel,
} from './writer';

const model = viewModel('Hero', {
  /** From -1 at the left or top edge to 1 at the other. */
  pointerX: prop.number(),
  pointerY: prop.number(),
  /** From 0 to 1. */
  scroll: prop.number(),
});

/** One plane of the picture. Near planes, with a `depth` of 1, move most with the pointer. */
function plane(depth: number, ...parts: Children[]): RivObject {
  const sway = (reach: number): RivObject[] => [
    mapped([-1, 1], [reach * depth, -reach * depth]),
    smoothed(0.6),
  ];
  return group(
    { y: model.path('scroll').through(mapped([0, 1], [0, 220 * (1 - depth)])) },
    group(
      {
        x: model.path('pointerX').through(...sway(56)),
        y: model.path('pointerY').through(...sway(18)),
      },
      parts,
    ),
  );
}

/** Land under a skyline, wider than the artboard so that no edge slides into view. */
function land(skyline: string, top: string, bottom: string): RivObject {
  return path(
    {},
    `${skyline} L1040 640 L-80 640 Z`,
    fill(gradient([0, 240], [0, 540], top, bottom)),
  );
}

function pine(x: number, y: number, size: number, color: string): RivObject {
  const outline =
    'M0 -100 L17 -66 L9 -66 L26 -36 L15 -36 L34 -6 L4 -6 L4 20 L-4 20 L-4 -6 L-34 -6 L-15 -36 L-26 -36 L-9 -66 L-17 -66 Z';
  return path({ x, y, scaleX: size, scaleY: size }, outline, fill(color), stroke(color, 3));
}

function cloud(x: number, y: number, width: number): Children {
  const color = '#f7a6b4';
  return [
    box({ x, y, width, height: 16, radius: 8 }, fill(color)),
    box({ x: x + width / 5, y: y - 12, width: width / 2, height: 16, radius: 8 }, fill(color)),
  ];
}

/** An evening landscape in planes, which the app moves with the pointer and the scroll. */
export function parallax(): Children {
  const field = starfield(44, 960, 190);
  const stars = [0, 1].map((set) =>
    group(
      {},
      field.filter((_, i) => i % 2 === set),
    ),
  );
  const envelope = (width: number, color: string): RivObject =>
    path(
      { scaleX: width },
      'M0 -46 C52 -46 52 10 11 42 L-11 42 C-52 10 -52 -46 0 -46 Z',
      fill(color),
    );
  const balloon = group(
    { x: 770 },
    path({}, 'M-10 42 L-7 58 M10 42 L7 58', stroke(palette.night, 1.5)),
    box({ y: 63, width: 19, height: 14, radius: 4 }, fill(palette.night)),
    [envelope(1, palette.coral), envelope(0.68, palette.paper), envelope(0.28, palette.coral)],
  );
  const clouds = group({}, cloud(150, 252, 150), cloud(850, 272, 120), cloud(470, 226, 90));

  const drift = loop(
    'Drift',
    480,
    keys(
      balloon,
      { y: { 0: 140, 240: 118, 480: 140 }, rotation: { 0: -0.04, 240: 0.05, 480: -0.04 } },
      ease.inOut,
    ),
    keys(clouds, { x: { 0: -16, 240: 16, 480: -16 } }, ease.inOut),
    keys(stars[0], { opacity: { 0: 1, 120: 0.3, 240: 1, 360: 0.3, 480: 1 } }, ease.inOut),
    keys(stars[1], { opacity: { 0: 0.3, 120: 1, 240: 0.3, 360: 1, 480: 0.3 } }, ease.inOut),
  );

  return scene(
    { name: 'Hero', width: 960, height: 540, viewModelId: model.object },
    [
      box(
        { width: 960, height: 540, originX: 0, originY: 0 },
        fill(gradient([0, 0], [0, 400], palette.night, '#55399f', '#e0709a', palette.amber)),
      ),
      plane(0.05, stars),
      plane(
        0.1,
        oval(
          { x: 590, y: 318, width: 400 },
          fill(radial([0, 0], 200, faded(palette.amber, 0.7), faded(palette.amber, 0))),
        ),
        oval({ x: 590, y: 318, width: 130 }, fill('#fff0c2')),
      ),
      plane(0.2, clouds),
      plane(
        0.3,
        land(
          'M-80 350 L60 284 L130 326 L260 240 L380 336 L450 304 L570 378 L700 322 L760 348 L880 276 L1040 360',
          '#b25fae',
          '#f08ca0',
        ),
      ),
      plane(
        0.5,
        land(
          'M-80 380 L40 410 L170 338 L310 412 L400 380 L540 436 L690 392 L800 420 L930 356 L1040 400',
          '#6a3fa8',
          '#8f55b3',
        ),
      ),
      plane(0.6, balloon),
      plane(
        0.75,
        land('M-80 452 C120 396 280 490 500 468 C700 448 820 416 1040 456', '#402c86', '#35256f'),
        [
          [214, 446, 0.5],
          [250, 454, 0.38],
          [690, 448, 0.42],
          [728, 442, 0.56],
          [764, 440, 0.4],
        ].map(([x, y, size]) => pine(x, y, size, '#38277a')),
      ),
      plane(
        1,
        land(
          'M-80 478 C140 462 300 528 520 518 C740 508 860 474 1040 486',
          palette.night,
          palette.night,
        ),
        [
          [24, 498, 1.8],
          [104, 502, 1.2],
          [856, 506, 1.05],
          [930, 504, 1.65],
        ].map(([x, y, size]) => pine(x, y, size, palette.night)),
      ),
    ],
    layer('Drift', state(drift)),
  );
}
