import type { Fonts } from './fonts';
import {
  backdrop,
  box,
  digits,
  ease,
  faded,
  gauge,
  group,
  label,
  mapped,
  oval,
  palette,
  path,
  scene,
  smoothed,
  whenever,
} from './kit';
import {
  assign,
  type Children,
  fill,
  fontAsset,
  keys,
  on,
  prop,
  riv,
  type RivObject,
  stroke,
  viewModel,
} from './writer';

const mostPeople = 8;
const guestColors = [palette.violet, palette.coral, palette.mint, palette.sky];

const model = viewModel('Calculator', {
  bill: prop.number(84),
  tip: prop.number(15),
  people: prop.number(3),
  /** The app works this out. */
  share: prop.number(32.2),
});
const people = model.path('people');

/** A small face that pops up once the party is large enough. */
function guest(index: number): RivObject {
  const presence = people.through(mapped([index, index + 1], [0, 1]), smoothed(0.35));
  return group(
    { x: 31 + index * 29, y: 96 },
    oval({ width: 8 }, fill(palette.haze)),
    group(
      { scaleX: presence, scaleY: presence },
      oval({ width: 26 }, fill(guestColors[index % guestColors.length])),
      [-4.5, 4.5].map((x) => oval({ x, y: -2, width: 3.5, height: 4.5 }, fill(palette.night))),
      path({}, 'M-4 4 C-2 7 2 7 4 4', stroke(palette.night, 1.8)),
    ),
  );
}

/** Splits a bill. The tip and the number of people can be changed in the scene too. */
export function calculator(fonts: Fonts): Children {
  const bold = fontAsset('Inter Bold', fonts.bold);
  const small = { font: fontAsset('Inter', fonts.regular), size: 15, color: palette.mist };
  const panel = (height: number): RivObject =>
    box(
      { width: 266, height, originX: 0, originY: 0, radius: 18 },
      fill(faded(palette.white, 0.07)),
    );

  const tips = [10, 15, 20, 25].map((percent, i) => {
    const area = box({ width: 54, height: 38, radius: 12 }, fill(palette.haze));
    const text = { font: bold, size: 15, align: 'center' } as const;
    const chosen = group(
      {},
      box({ width: 54, height: 38, radius: 12 }, fill(palette.amber)),
      label({ ...text, color: palette.night }, `${percent}%`),
    );
    return {
      drawing: group({ x: 44 + i * 59.5, y: 66 }, area, label(text, `${percent}%`), chosen),
      behaviour: [
        whenever(
          `Tip ${percent}`,
          [model.path('tip'), '==', percent],
          (on) => keys(chosen, { opacity: on ? 1 : 0 }),
          ease.out,
        ),
        on('click', area, assign(model.path('tip'), percent)),
      ],
    };
  });

  const steppers = [-1, 1].map((step) => {
    const area = oval({ width: 40 }, fill(palette.haze));
    const sign = path(
      {},
      step < 0 ? 'M-7 0 L7 0' : 'M-7 0 L7 0 M0 -7 L0 7',
      stroke(palette.white, 3),
    );
    const next = people.through(
      riv.DataConverterOperationValue({ operationValue: step }),
      mapped([1, mostPeople], [1, mostPeople]),
    );
    return {
      drawing: group({ x: 184 + step * 46, y: 42 }, area, sign),
      behaviour: on('click', area, assign(people, next)),
    };
  });

  // A long sum would run over the gauge.
  const shrink = model.path('share').through(mapped([1000, 10_000], [1, 0.7]));

  return scene(
    { name: 'Calculator', width: 640, height: 400, viewModelId: model.object },
    [
      backdrop(640, 400),
      gauge({
        x: 176,
        y: 212,
        radius: 130,
        value: model.path('tip'),
        max: 30,
        color: palette.amber,
      }),
      label({ ...small, x: 176, y: 168, align: 'center' }, 'Each pays'),
      label(
        { font: bold, size: 42, x: 176, y: 210, align: 'center', scaleX: shrink, scaleY: shrink },
        '$',
        model.path('share').through(digits(2)),
      ),
      label(
        { font: bold, size: 18, x: 176, y: 316, align: 'center', color: palette.amber },
        model.path('tip').through(digits()),
        '% tip',
      ),
      group(
        { x: 346, y: 36 },
        panel(72),
        label({ ...small, x: 18, y: 36 }, 'Bill'),
        label(
          { font: bold, size: 26, x: 248, y: 36, align: 'right' },
          '$',
          model.path('bill').through(digits(2)),
        ),
      ),
      group(
        { x: 346, y: 120 },
        panel(102),
        label({ ...small, x: 18, y: 26 }, 'Tip'),
        tips.map(({ drawing }) => drawing),
      ),
      group(
        { x: 346, y: 234 },
        panel(130),
        label({ ...small, x: 18, y: 42 }, 'People'),
        label({ font: bold, size: 26, x: 184, y: 42, align: 'center' }, people.through(digits())),
        steppers.map(({ drawing }) => drawing),
        Array.from({ length: mostPeople }, (_, index) => guest(index)),
      ),
    ],
    [...tips, ...steppers].map(({ behaviour }) => behaviour),
  );
}
