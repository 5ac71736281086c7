import { getOrCreate } from 'ngx-rive/common';
import {
  boxOfSize,
  contoursOf,
  cornersOf,
  invert,
  type Matrix,
  multiply,
  type Point,
  pointsOn,
  polygon,
  type Segment,
  transformPath,
  transformPoint,
} from './geometry';
import {
  type Clip,
  type Color,
  colorAt,
  type Gradient,
  isGradient,
  type Mark,
  type Picture,
} from './picture';

/** A sketch has this many cells along each side, whatever the picture's ratio. */
const SIDE = 64;

/** Images are not decoded, and blends not worked out. Half grey shows them, and also what is under them. */
const UNKNOWN: Color = [128, 128, 128, 0.5];

/** How far apart a channel must be, from 0 to 255, for two cells to look different. */
const VISIBLE = 24;

/** A picture is far from the one at rest if more of its cells differ, or if it has less of that one's detail. */
const [FAR_SHARE, LEAST_DETAIL] = [0.05, 0.75];

/** Takes an edge across two rows of cells. */
const SLANT = 2 / SIDE;

/** The colour at the centre of each cell, row by row: red, green, blue and 255, each times the alpha. */
type Sketch = Float32Array;

/**
 * Whether a picture is blank beside the one at rest, or far from it.
 *
 * @param afterRest The picture a moment later. If that has moved, another pose is no fault, but a lack of detail is.
 */
export function compareWithRest(
  picture: Picture,
  rest: Picture,
  afterRest: Picture,
): 'blank' | 'far' | null {
  const view: Matrix = [SIDE / picture.width, 0, 0, SIDE / picture.height, 0, 0];
  const [now, resting, after] = [picture, rest, afterRest].map(({ marks }) => sketch(marks, view));
  const [detail, restDetail] = [detailOf(now), detailOf(resting)];
  if (!detail && restDetail) {
    return 'blank';
  }
  const isStill = after.every((channel, at) => channel === resting[at]);
  const isOther = isStill && count((at) => differ(now, at, resting, at)) > SIDE * SIDE * FAR_SHARE;
  return isOther || detail < restDetail * LEAST_DETAIL ? 'far' : null;
}

/** The share of a picture, from 0 to 1, in which another of its size looks different. */
export function shareThatDiffers(one: Picture, other: Picture): number {
  // Askew, or an upright edge that is a hair's breadth off would change a whole row of cells.
  const [across, down] = [SIDE / one.width, SIDE / one.height];
  const view: Matrix = [across, across * SLANT, -down * SLANT, down, 0, 0];
  const [first, second] = [one, other].map(({ marks }) => sketch(marks, view));
  const inside = filled(polygon(cornersOf(boxOfSize(one), view)));
  return inside.filter((at) => differ(first, at, second, at)).length / inside.length;
}

/** How much there is to see in a picture, as a number to compare with that of another. */
export function detailIn({ marks, width, height }: Picture): number {
  return detailOf(sketch(marks, [SIDE / width, 0, 0, SIDE / height, 0, 0]));
}

/** How many cells differ from the one to their left, or the one above. */
function detailOf(cells: Sketch): number {
  return count(
    (at) =>
      (at % SIDE > 0 && differ(cells, at, cells, at - 1)) ||
      (at >= SIDE && differ(cells, at, cells, at - SIDE)),
  );
}

function count(holds: (cell: number) => boolean): number {
  return Array.from({ length: SIDE * SIDE }, (_, cell) => cell).filter(holds).length;
}

function differ(one: Sketch, at: number, other: Sketch, otherAt: number): boolean {
  return [0, 1, 2, 3].some(
    (channel) => Math.abs(one[at * 4 + channel] - other[otherAt * 4 + channel]) > VISIBLE,
  );
}

/** Draws marks roughly, and so needs no package. `view` leads from the picture to the cells. */
function sketch(marks: readonly Mark[], view: Matrix): Sketch {
  const cells = new Float32Array(SIDE * SIDE * 4);
  const clipped = new Map<Clip, Set<number>>();
  for (const mark of marks) {
    const clips = mark.clips.map((clip) =>
      getOrCreate(clipped, clip, () => new Set(filled(transformPath(clip.path, view), clip.rule))),
    );
    const strength = mark.opacity * (mark.blend === 'source-over' ? 1 : UNKNOWN[3]);
    for (const [cell, color] of colorsOf(mark, view)) {
      if (clips.every((clip) => clip.has(cell))) {
        const kept = 1 - (color[3] / 255) * strength;
        color.forEach(
          (channel, index) =>
            (cells[cell * 4 + index] = cells[cell * 4 + index] * kept + channel * strength),
        );
      }
    }
  }
  return cells;
}

/** The cells that a mark covers, each with its colour as a sketch holds it. */
function colorsOf(mark: Mark, view: Matrix): [cell: number, color: number[]][] {
  if (mark.kind === 'group') {
    const cells = sketch(mark.marks, view);
    const mask = mark.mask && sketch([mark.mask], view);
    return filled(transformPath(polygon(cornersOf(mark.box)), view)).map((cell) => [
      cell,
      Array.from(
        cells.subarray(cell * 4, cell * 4 + 4),
        (channel) => (channel * (mask?.[cell * 4 + 3] ?? 255)) / 255,
      ),
    ]);
  }
  const paint = 'paint' in mark ? mark.paint : UNKNOWN;
  if (!isGradient(paint)) {
    const color = timesAlpha(paint);
    return cellsOf(mark, view).map((cell) => [cell, color]);
  }
  const back = invert(multiply(view, mark.matrix));
  const stops = [...paint.stops].sort((a, b) => a.offset - b.offset);
  return cellsOf(mark, view).map((cell) => {
    const centre = transformPoint([(cell % SIDE) + 0.5, Math.floor(cell / SIDE) + 0.5], back);
    return [cell, timesAlpha(colorAt(stops, offsetAt(paint, centre)))];
  });
}

function cellsOf(mark: Exclude<Mark, { kind: 'group' }>, view: Matrix): number[] {
  const matrix = multiply(view, mark.matrix);
  switch (mark.kind) {
    case 'fill':
      return filled(transformPath(mark.path, matrix), mark.rule);
    case 'image':
      return filled(polygon(cornersOf(boxOfSize(mark.image), matrix)));
    case 'mesh':
      return filled(
        transformPath(
          mark.patches.flatMap(({ corners }) => polygon(corners)),
          view,
        ),
      );
    case 'stroke': {
      const strips = linesOf(mark.path, false).flatMap(([[x0, y0], [x1, y1]]) => {
        const length = Math.hypot(x1 - x0, y1 - y0) || 1;
        const along: Matrix = [x1 - x0, y1 - y0, (y0 - y1) / length, (x1 - x0) / length, x0, y0];
        return polygon(
          cornersOf(
            { left: 0, top: -mark.width / 2, right: 1, bottom: mark.width / 2 },
            multiply(matrix, along),
          ),
        );
      });
      return filled(strips);
    }
  }
}

function timesAlpha([red, green, blue, alpha]: Color): number[] {
  return [red * alpha, green * alpha, blue * alpha, 255 * alpha];
}

/** How far along a gradient a point lies. */
function offsetAt({ kind, numbers }: Gradient, [x, y]: Point): number {
  if (kind === 'conic') {
    const turns = (Math.atan2(y - numbers[2], x - numbers[1]) - numbers[0]) / (2 * Math.PI);
    return turns - Math.floor(turns);
  }
  const [x0, y0, x1, y1] = numbers;
  return kind === 'radial'
    ? Math.hypot(x - x0, y - y0) / numbers[5]
    : ((x - x0) * (x1 - x0) + (y - y0) * (y1 - y0)) / ((x1 - x0) ** 2 + (y1 - y0) ** 2);
}

const turns = new Int16Array(SIDE * SIDE);

/** The cells whose centres a path goes round. */
function filled(path: readonly Segment[], rule: CanvasFillRule = 'nonzero'): number[] {
  // Each line adds its direction to the first cell on its right, in each row that it crosses.
  turns.fill(0);
  let [first, last] = [turns.length, 0];
  for (const [[x0, y0], [x1, y1]] of linesOf(path, true)) {
    const end = Math.min(Math.round(Math.max(y0, y1)), SIDE);
    for (let row = Math.max(Math.round(Math.min(y0, y1)), 0); row < end; row++) {
      const column = Math.max(Math.round(x0 + ((x1 - x0) * (row + 0.5 - y0)) / (y1 - y0)), 0);
      if (column < SIDE) {
        turns[row * SIDE + column] += Math.sign(y1 - y0);
        first = Math.min(first, row * SIDE);
        last = Math.max(last, row * SIDE + SIDE);
      }
    }
  }
  const cells: number[] = [];
  for (let cell = first, winding = 0; cell < last; cell++) {
    winding = (cell % SIDE ? winding : 0) + turns[cell];
    if (rule === 'evenodd' ? winding % 2 : winding) {
      cells.push(cell);
    }
  }
  return cells;
}

/** A path as straight lines. A curve becomes those between its control points, which is near enough. */
function linesOf(path: readonly Segment[], closesAll: boolean): [Point, Point][] {
  const lines: [Point, Point][] = [];
  for (const contour of contoursOf(path)) {
    const points = pointsOn(contour);
    const isClosed = closesAll || contour.at(-1)!.verb === 'Z';
    for (let at = isClosed ? 0 : 1; at < points.length; at++) {
      lines.push([points.at(at - 1)!, points[at]]);
    }
  }
  return lines;
}
