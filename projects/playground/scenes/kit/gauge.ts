import { fill, type Paint, riv, type RivObject, type Source, stroke } from '../writer';
import { mapped, smoothed } from './motion';
import { box, group, oval } from './shapes';
import { degrees, palette } from './style';

/** Where a gauge stands and what it shows. */
export interface GaugeOptions {
  x: number;
  y: number;
  radius: number;
  value: Source;
  max: number;
  color: Paint;
}

/** Three quarters of a ring, which fills up to a value. */
export function gauge({ x, y, radius, value, max, color }: GaugeOptions): RivObject {
  const upTo = (end: number): Source => value.through(mapped([0, max], [0, end]), smoothed());
  const arc = (paint: Paint, end: number | Source): RivObject =>
    oval({ width: radius * 2 }, stroke(paint, 18, riv.TrimPath({ end, modeValue: 1 })));
  const ticks = Array.from({ length: 21 }, (_, i) =>
    group(
      { rotation: degrees(i * 13.5) },
      box(
        { y: 20 - radius, width: 2.5, height: i % 5 ? 5 : 11, originY: 0, radius: 2 },
        fill(i % 5 ? palette.haze : palette.mist),
      ),
    ),
  );
  const knob = oval({ y: -radius, width: 24 }, fill(palette.white), stroke(color, 5));

  return group(
    { x, y, rotation: degrees(-135) },
    ticks,
    arc(palette.haze, 0.75),
    arc(color, upTo(0.75)),
    group({ rotation: upTo(degrees(270)) }, knob),
  );
}
