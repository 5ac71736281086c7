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

/** The transform that undoes this one. Its numbers are not finite if there is none. */
export function invert([a, b, c, d, e, f]: Matrix): Matrix {
  const area = a * d - b * c;
  return [d / area, -b / area, -c / area, a / area, (c * f - d * e) / area, (b * e - a * f) / area];
}

/** The transform that takes the corners of one triangle to those of another. */
export function matrixBetween(from: readonly Point[], to: readonly Point[]): Matrix {
  const spanning = ([[x, y], [x1, y1], [x2, y2]]: readonly Point[]): Matrix => [
    x1 - x,
    y1 - y,
    x2 - x,
    y2 - y,
    x,
    y,
  ];
  return multiply(spanning(to), invert(spanning(from)));
}

export function transformPoint(point: Point, matrix: Matrix): Point {
  // Here and in `pointsOn`, the shorter ways to write it take several times as long.
  return [
    matrix[0] * point[0] + matrix[2] * point[1] + matrix[4],
    matrix[1] * point[0] + matrix[3] * point[1] + matrix[5],
  ];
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

/** What all the boxes have in common. Null if that has no area. */
export function overlap(boxes: readonly Box[]): Box | null {
  const side = (name: keyof Box): number[] => boxes.map((box) => box[name]);
  const [left, top] = [Math.max(...side('left')), Math.max(...side('top'))];
  const [right, bottom] = [Math.min(...side('right')), Math.min(...side('bottom'))];
  return left < right && top < bottom ? { left, top, right, bottom } : null;
}

/** The box of a picture or an image. */
export function boxOfSize({ width, height }: { width: number; height: number }): Box {
  return { left: 0, top: 0, right: width, bottom: height };
}

/** The smallest box of whole pixels that holds this one. */
export function roundOut({ left, top, right, bottom }: Box): Box {
  const { floor, ceil } = Math;
  return { left: floor(left), top: floor(top), right: ceil(right), bottom: ceil(bottom) };
}

/** A box's corners, clockwise, where a transform takes them. */
export function cornersOf({ left, top, right, bottom }: Box, matrix = IDENTITY): Point[] {
  const corners: Point[] = [
    [left, top],
    [right, top],
    [right, bottom],
    [left, bottom],
  ];
  return corners.map((corner) => transformPoint(corner, matrix));
}

export function polygon(corners: readonly Point[]): Segment[] {
  return corners.map((corner, index) => ({ verb: index ? 'L' : 'M', points: [corner] }));
}

/** Splits a path at each move. */
export function contoursOf(path: readonly Segment[]): Segment[][] {
  const starts = path.flatMap(({ verb }, at) => (verb === 'M' ? at : []));
  return starts.map((start, index) => path.slice(start, starts[index + 1]));
}

/** A path's points, with the control points of its curves. */
export function pointsOn(path: readonly Segment[]): Point[] {
  const all: Point[] = [];
  for (const { points } of path) {
    for (const point of points) {
      all.push(point);
    }
  }
  return all;
}
