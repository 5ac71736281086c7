import { type Box, type Matrix, type Point, roundOut, type Segment } from './geometry';

/** A number as short as SVG allows. One that is not finite becomes zero. */
export function writeNumber(value: number, decimals: number): string {
  const rounded = Number.isFinite(value) ? round(value, decimals) : 0;
  return Math.abs(rounded) < 1 ? String(rounded).replace('0.', '.') : String(rounded);
}

/** The same as `toFixed`, which took most of an SVG's time, and so is left the cases that are close. */
function round(value: number, decimals: number): number {
  const scale = 10 ** decimals;
  const whole = Math.round(value * scale);
  const isClear = Math.abs(whole) < 1e9 && Math.abs(value * scale - whole) < 0.4999;
  return isClear ? whole / scale : Number(value.toFixed(decimals));
}

export function writeMatrix(matrix: Matrix): string {
  return `matrix(${matrix.map((value) => writeNumber(+value.toPrecision(6), 12)).join(' ')})`;
}

/** The attributes of a region that holds this box. */
export function writeBox(box: Box): Record<'x' | 'y' | 'width' | 'height', string> {
  const { left, top, right, bottom } = roundOut(box);
  const [x, y, width, height] = [left, top, right - left, bottom - top].map((value) =>
    writeNumber(value, 0),
  );
  return { x, y, width, height };
}

/** A path's `d`. Each point is given from the last, which takes fewer digits and packs better. */
export function writePath(path: readonly Segment[], decimals: number): string {
  let [pen, start]: Point[] = [
    [0, 0],
    [0, 0],
  ];
  const commands = path.map(({ verb, points }) => {
    // Rounding comes first, so that its errors do not add up along the path.
    const rounded = points.map(([x, y]): Point => [round(x, decimals), round(y, decimals)]);
    const offsets = rounded.flatMap(([x, y]) => [x - pen[0], y - pen[1]]);
    pen = rounded.at(-1) ?? start;
    start = verb === 'M' ? pen : start;
    return verb.toLowerCase() + offsets.map((value) => writeNumber(value, decimals)).join(' ');
  });
  return commands.join('').replaceAll(' -', '-');
}
