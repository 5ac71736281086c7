import type { Fonts } from './fonts';
import {
  box,
  degrees,
  ease,
  flex,
  flexStyle,
  gradient,
  group,
  label,
  oval,
  palette,
  path,
  scale,
  whenever,
} from './kit';
import { artboard, assign, type Children, fill, fontAsset, keys, on, riv, stroke } from './writer';

const sun = (): Children => [
  Array.from({ length: 8 }, (_, i) =>
    group(
      { rotation: degrees(i * 45) },
      box({ y: -25, width: 4, height: 8, radius: 2 }, fill(palette.amber)),
    ),
  ),
  oval({ width: 32 }, fill(palette.amber)),
];
const cloud = (y: number, color = palette.white): Children =>
  group(
    { y },
    box({ y: 7, width: 58, height: 22, radius: 11 }, fill(color)),
    oval({ x: -9, y: -3, width: 22 }, fill(color)),
    oval({ x: 7, y: -5, width: 29 }, fill(color)),
  );
const rain = (): Children => [
  path({}, 'M-12 17 L-15 26 M2 17 L-1 26 M16 17 L13 26', stroke(palette.sky, 4)),
  cloud(-8),
];
const storm = (): Children => [
  cloud(-8, palette.mist),
  path({}, 'M3 0 L-9 17 L-1 17 L-4 30 L11 11 L3 11 L8 0 Z', fill(palette.amber)),
];
const bright = (): Children => [
  group({ x: 11, y: -8, scaleX: 0.75, scaleY: 0.75 }, sun()),
  cloud(8),
];

const days = [
  { name: 'Mon', warmth: 24, icon: sun },
  { name: 'Tue', warmth: 21, icon: bright },
  { name: 'Wed', warmth: 16, icon: rain },
  { name: 'Thu', warmth: 14, icon: storm },
  { name: 'Fri', warmth: 18, icon: () => cloud(0) },
  { name: 'Sat', warmth: 26, icon: sun },
];

/** Weather tiles that stretch and wrap to fill the canvas when it is shown with `Fit.Layout`. */
export function forecast(fonts: Fonts): Children {
  const font = fontAsset('Inter Bold', fonts.bold);
  const tiles = days.map(({ name, warmth, icon }) => {
    const hovered = riv.StateMachineBool({ name });
    const picture = group({ x: 32, y: 32 }, icon());
    const shade = riv.SolidColor();
    const content = group(
      {},
      picture,
      label({ font, size: 14, x: 74, y: 16, color: palette.mist }, name),
      label({ font, size: 26, x: 73, y: 42 }, `${warmth}°`),
    );
    const tile = flex(
      { minWidth: 132, height: 72, centered: true, radius: 16 },
      fill(shade),
      flex({ width: 120, height: 64 }, content),
    );
    const lift = (over: boolean): Children => [
      scale(picture, over ? 1.15 : 0.9),
      keys(shade, { colorValue: over ? palette.haze : palette.dusk }),
    ];
    return {
      tile,
      hovered,
      behaviour: [
        whenever(name, [hovered, '==', true], lift, ease.out),
        on('enter', tile, assign(hovered, true)),
        on('exit', tile, assign(hovered, false)),
      ],
    };
  });
  const today = flex(
    { centered: true, radius: 16 },
    fill(gradient([0, 0], [500, 500], '#2f6fe0', '#7a55ee')),
    flex(
      { width: 240, height: 96 },
      group(
        {},
        group({ x: 48, y: 48, scaleX: 1.55, scaleY: 1.55 }, sun()),
        label({ font, size: 16, x: 114, y: 20, color: palette.paper }, 'Sunny today'),
        label({ font, size: 58, x: 112, y: 62 }, '27°'),
      ),
    ),
  ).set({ clip: true });
  const styleId = flexStyle({ direction: 'column', padding: 12, gap: 10 });

  return artboard(
    { name: 'Forecast', width: 520, height: 340, styleId },
    styleId,
    fill(palette.night),
    today,
    flex(
      { wrap: true, gap: 10, height: 'hug' },
      tiles.map(({ tile }) => tile),
    ),
    riv.StateMachine(
      { name: 'Main' },
      tiles.map(({ hovered }) => hovered),
      tiles.map(({ behaviour }) => behaviour),
    ),
  );
}
