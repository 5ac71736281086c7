/** A 2D transform, in the order that a canvas and SVG both use. */
export type Matrix = readonly [a: number, b: number, c: number, d: number, e: number, f: number];

export type Point = readonly [x: number, y: number];

/** One command of a path, under its letter in SVG: move, line, cubic curve or close. */
export interface Segment {
  readonly verb: 'M' | 'L' | 'C' | 'Z';
  readonly points: readonly Point[];
}

export interface Box {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

export const IDENTITY: Matrix = [1, 0, 0, 1, 0, 0];

/** The transform that applies `inner`, and then `outer`. */
export function multiply(outer: Matrix, inner: Matrix): Matrix {
  const [a, b, c, d] = outer;
  return [
    a * inner[0] + c * inner[1],
    b * inner[0] + d * inner[1],
    a * inner[2] + c * inner[3],
    b * inner[2] + d * inner[3],
    ...transformPoint([inner[4], inner[5]], outer),
  ];
}

export function transformPoint([x, y]: Point, [a, b, c, d, e, f]: Matrix): Point {
  return [a * x + c * y + e, b * x + d * y + f];
}

export function transformPath(path: readonly Segment[], matrix: Matrix): Segment[] {
  return path.map(({ verb, points }) => ({
    verb,
    points: points.map((point) => transformPoint(point, matrix)),
  }));
}

/** At least the most by which a transform lengthens any line. */
export function stretchOf([a, b, c, d]: Matrix): number {
  return Math.hypot(a, b, c, d);
}

/** The factor of a transform that keeps every shape's proportions. Null for any other. */
export function evenScaleOf([a, b, c, d]: Matrix): number | null {
  const [across, down] = [Math.hypot(a, b), Math.hypot(c, d)];
  const isEven = Math.abs(across - down) < across * 1e-4;
  return isEven && Math.abs(a * c + b * d) < across * down * 1e-4 ? across : null;
}

/** A box around these points, with a margin. */
export function boxAround(points: Iterable<Point>, margin = 0): Box {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const [x, y] of points) {
    [left, right] = [Math.min(left, x - margin), Math.max(right, x + margin)];
    [top, bottom] = [Math.min(top, y - margin), Math.max(bottom, y + margin)];
  }
  return { left, top, right, bottom };
}

/** Whether all the boxes have some area in common. */
export function overlap(boxes: readonly Box[]): boolean {
  const side = (name: keyof Box): number[] => boxes.map((box) => box[name]);
  return (
    Math.max(...side('left')) < Math.min(...side('right')) &&
    Math.max(...side('top')) < Math.min(...side('bottom'))
  );
}
