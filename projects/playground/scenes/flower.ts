import {
  box,
  degrees,
  ease,
  faded,
  gradient,
  group,
  oval,
  palette,
  path,
  radial,
  scale,
  starfield,
} from './kit';
import { artboard, type Children, fill, keys, once, riv, stroke } from './writer';

const PING_PONG = 2;

/** A flower that grows as the sun rises, in one linear animation of six seconds. */
export function flower(): Children {
  const sky = { width: 640, height: 400, originX: 0, originY: 0 };
  const night = box(sky, fill(gradient([0, 0], [0, 400], palette.night, palette.haze)));
  const dawn = box(sky, fill(gradient([0, 0], [0, 340], '#55399f', '#e0709a', palette.amber)));
  const day = box(sky, fill(gradient([0, 0], [0, 340], palette.sky, '#d9f3ff')));
  const stars = group({}, starfield(36, 640, 230));
  const sun = group(
    {},
    oval({ width: 260 }, fill(radial([0, 0], 130, faded('#fff0c2', 0.8), faded('#fff0c2', 0)))),
    oval({ width: 70 }, fill('#fff0c2')),
  );
  const hills = [
    path(
      {},
      'M0 310 C140 250 260 340 400 312 C500 290 570 268 640 290 L640 400 L0 400 Z',
      fill('#6a3fa8'),
    ),
    path({}, 'M0 372 C180 330 460 330 640 372 L640 400 L0 400 Z', fill(palette.dusk)),
  ];

  const growth = riv.TrimPath({ modeValue: 1 });
  const stem = path({}, 'M320 352 C320 280 304 220 320 140', stroke(palette.mint, 8, growth));
  const leaves = [
    { x: 318, y: 300, rotation: degrees(-28) },
    { x: 314, y: 255, rotation: degrees(-150) },
  ].map((place) => path(place, 'M0 0 C18 -26 54 -24 76 0 C54 24 18 26 0 0 Z', fill(palette.mint)));
  const petals = Array.from({ length: 12 }, (_, i) =>
    path(
      { rotation: degrees(i * 30) },
      'M0 0 C20 -20 60 -22 78 0 C60 22 20 20 0 0 Z',
      fill(i % 2 ? palette.coral : '#ff94a6'),
    ),
  );
  const heart = oval({ width: 46 }, fill(palette.amber));
  const head = group({ x: 320, y: 140 }, petals, heart);

  const grow = once(
    'Grow',
    360,
    keys(stars, { opacity: { 0: 1, 150: 0 } }),
    keys(dawn, { opacity: { 0: 0, 160: 1 } }),
    keys(day, { opacity: { 190: 0, 360: 1 } }),
    keys(sun, { x: { 0: 440, 360: 530 }, y: { 0: 440, 360: 84 } }),
    keys(growth, { end: { 0: 0.1, 190: 1 } }),
    leaves.map((leaf, i) => scale(leaf, { [40 + i * 50]: 0, [130 + i * 50]: 1 }, ease.out)),
    scale(heart, { 180: 0, 230: 1 }, ease.out),
    petals.map((petal, i) => scale(petal, { [205 + i * 8]: 0, [270 + i * 8]: 1 }, ease.overshoot)),
    keys(head, { rotation: { 180: degrees(-40), 360: 0 } }),
  ).set({ loopValue: PING_PONG });

  return artboard(
    { name: 'Flower', width: 640, height: 400 },
    group({}, night, dawn, day, stars, sun, hills, leaves, stem, head),
    grow,
  );
}
