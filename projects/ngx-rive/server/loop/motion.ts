// Turns the matrices of parts into the few moves that SVG can animate.

import {
  boxAround,
  cornersOf,
  IDENTITY,
  invert,
  type Matrix,
  multiply,
  type Point,
  stretchOf,
  transformPoint,
} from '../picture/geometry';
import { isGradient } from '../picture/picture';
import { areEqual, isShape, type Part, pointsIn } from './cast';
import type { Track } from './keyframes';

const DEGREES = 180 / Math.PI;

/** Neighbours that move as one. */
export interface Troupe {
  /** Each with the matrix that it has within the troupe. */
  readonly members: readonly { readonly part: Part; readonly matrix: Matrix }[];
  /** The outermost first. There are none if it stands still. */
  readonly moves: readonly Move[];
}

export interface Move extends Track {
  readonly type: 'translate' | 'rotate' | 'skewX' | 'scale';
}

/** A troupe that is being gathered. Its matrices are by shot. */
interface Gathering {
  readonly members: { part: Part; matrix: Matrix }[];
  readonly matrices: Map<number, Matrix>;
}

/** @param slack How far a point may be off, in pixels, for two motions to count as one. */
export function toTroupes(parts: readonly Part[], slack: number): Troupe[] {
  const all: Gathering[] = [];
  for (const part of parts) {
    stiffen(part, slack);
    const [{ matrix: first }] = part.poses;
    // A group's marks have their own matrices.
    const isGroup = part.model.kind === 'group';
    const last = all.at(-1);
    if (isGroup || part.poses.every(({ matrix }) => isNear(part, matrix, first, slack))) {
      all.push({ members: [{ part, matrix: isGroup ? IDENTITY : first }], matrices: new Map() });
    } else if (!last?.matrices.size || !join(last, part, slack)) {
      const matrices = new Map(part.poses.map(({ shot, matrix }) => [shot, matrix]));
      all.push({ members: [{ part, matrix: IDENTITY }], matrices });
    }
  }
  return all.map((each) => (each.matrices.size ? takeApart(each) : { ...each, moves: [] }));
}

/** If a path only moves as a whole, as under one bone, this gives it one outline and puts the rest in its matrix. */
function stiffen(part: Part, slack: number): void {
  const { model, poses } = part;
  if (
    !isShape(model) ||
    isGradient(model.paint) ||
    poses.every((pose) => pose.points === poses[0].points)
  ) {
    return;
  }
  const spreads = poses.map(({ points }) => areaOf(spreadOf(points, points)));
  const { points } = poses[spreads.indexOf(Math.max(...spreads))];
  const undo = invert(spreadOf(points, points));
  const own = pointsIn(points);
  const stiff = [];
  for (const pose of poses) {
    const move = multiply(spreadOf(points, pose.points), undo);
    const [a, b, c, d] = move;
    const keepsPen = model.kind === 'fill' || areEqual([a, b, Math.hypot(a, b)], [d, -c, 1], 0.005);
    const within = slack / stretchOf(pose.matrix);
    if (
      !keepsPen ||
      !areEqual(
        own.flatMap((point) => transformPoint(point, move)),
        pose.points,
        within,
      )
    ) {
      return;
    }
    stiff.push({ ...pose, points, matrix: multiply(pose.matrix, move) });
  }
  part.poses = stiff;
}

/** How `to` varies with `from`, and its centre. With the inverse of that for `from` itself, it is their best fit. */
function spreadOf(from: Float32Array, to: Float32Array): Matrix {
  const mean = (points: Float32Array, axis: number): number =>
    points.reduce((sum, value, at) => (at % 2 === axis ? sum + value : sum), 0) /
    (points.length / 2);
  const [x, y, u, v] = [mean(from, 0), mean(from, 1), mean(to, 0), mean(to, 1)];
  let [a, b, c, d] = [0, 0, 0, 0];
  for (let at = 0; at < from.length; at += 2) {
    a += (to[at] - u) * (from[at] - x);
    b += (to[at + 1] - v) * (from[at] - x);
    c += (to[at] - u) * (from[at + 1] - y);
    d += (to[at + 1] - v) * (from[at + 1] - y);
  }
  return [a, b, c, d, u, v];
}

/** Adds a part to a troupe if it keeps its place in that. */
function join({ members, matrices }: Gathering, part: Part, slack: number): boolean {
  const shared = part.poses.filter(({ shot }) => matrices.has(shot));
  const last = members[members.length - 1];
  let inner = last.matrix;
  if (shared.length * 2 >= part.poses.length) {
    const largest = shared.reduce((a, b) => (areaOf(b.matrix) > areaOf(a.matrix) ? b : a));
    inner = multiply(invert(matrices.get(largest.shot)!), largest.matrix);
  } else if (last.part.role !== part.role) {
    return false;
  }
  const undo = invert(inner);
  const keepsPlace = shared.every(({ shot, matrix }) =>
    isNear(part, matrix, multiply(matrices.get(shot)!, inner), slack),
  );
  if (!keepsPlace || !undo.every(Number.isFinite)) {
    return false;
  }
  members.push({ part, matrix: inner });
  for (const { shot, matrix } of part.poses.filter((pose) => !matrices.has(pose.shot))) {
    matrices.set(shot, multiply(matrix, undo));
  }
  return true;
}

function takeApart({ members, matrices }: Gathering): Troupe {
  const shots = [...matrices.keys()].sort((a, b) => a - b);
  const given = shots.map((shot) => matrices.get(shot)!);
  // What is squashed along the picture's axes, and not its own, is simpler seen from there.
  const largest = given.reduce((a, b) => (areaOf(b) > areaOf(a) ? b : a));
  const upright = invert([largest[0], largest[1], largest[2], largest[3], 0, 0]);
  const skewIn = (basis: Matrix): number =>
    given.reduce((sum, matrix) => sum + Math.abs(factor(multiply(matrix, basis), 0).skew), 0);
  const axes = skewIn(upright) < skewIn(IDENTITY) - 0.01 ? upright : IDENTITY;
  const basis = multiply([1, 0, 0, 1, ...pivotOf(given)], axes);

  const placed = members.map(({ part, matrix }) => ({
    part,
    matrix: multiply(invert(basis), matrix),
  }));
  const corners = placed.flatMap(({ part, matrix }) =>
    reachOf(part).map((corner) => transformPoint(corner, matrix)),
  );
  const radius = corners.reduce((most, corner) => Math.max(most, Math.hypot(...corner)), 0);
  let angle = 0;
  const factors = given.map((matrix) => {
    const each = factor(multiply(matrix, basis), angle);
    angle = each.angle;
    return each;
  });
  type Factors = (typeof factors)[number];
  const move = (
    type: Move['type'],
    value: (each: Factors) => number[],
    weight: (each: Factors) => number,
  ): Move => ({
    type,
    shots,
    values: factors.map(value),
    weight: factors.reduce((most, each) => Math.max(most, weight(each)), 0),
  });
  const moves = [
    move(
      'translate',
      ({ shift }) => shift,
      () => 1,
    ),
    move(
      'rotate',
      (each) => [each.angle * DEGREES],
      ({ scale, skew }) =>
        (radius * Math.max(Math.abs(scale[0]), Math.abs(scale[1] / Math.cos(skew)))) / DEGREES,
    ),
    move(
      'skewX',
      ({ skew }) => [skew * DEGREES],
      ({ scale, skew }) => (radius * Math.abs(scale[1])) / Math.cos(skew) ** 2 / DEGREES,
    ),
    move(
      'scale',
      ({ scale }) => scale,
      ({ skew }) => radius / Math.cos(skew),
    ),
  ];
  return { members: placed, moves };
}

/** A matrix as a shift, a turn, a skew and a scale. The turn stays near the last, so that a flip is a scale. */
function factor(
  [a, b, c, d, e, f]: Matrix,
  lastAngle: number,
): { shift: number[]; angle: number; skew: number; scale: number[] } {
  const turn = Math.hypot(a, b) > 1e-6 ? Math.atan2(b, a) : lastAngle;
  const angle = turn + Math.round((lastAngle - turn) / Math.PI) * Math.PI;
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const scale = [a * cos + b * sin, d * cos - c * sin];
  const skew = Math.abs(scale[1]) > 1e-6 ? Math.atan((c * cos + d * sin) / scale[1]) : 0;
  return { shift: [e, f], angle, skew, scale };
}

/** The point that these matrices move least, if that is much less than the origin. What swings has its hinge there. */
function pivotOf(matrices: readonly Matrix[]): Point {
  const mean = IDENTITY.map(
    (_, at) => matrices.reduce((sum, each) => sum + each[at], 0) / matrices.length,
  );
  const offsets = matrices.map((matrix) => matrix.map((value, at) => value - mean[at]));
  const dot = (i: number, j: number): number =>
    offsets.reduce((sum, each) => sum + each[i] * each[j] + each[i + 1] * each[j + 1], 0);
  // The addition settles a direction in which every point moves alike.
  const ease = (dot(0, 0) + dot(2, 2)) * 1e-9 + 1e-9;
  const [, , , , x, y] = invert([
    dot(0, 0) + ease,
    dot(0, 2),
    dot(0, 2),
    dot(2, 2) + ease,
    dot(0, 4),
    dot(2, 4),
  ]);
  const saved = -(x * dot(0, 4) + y * dot(2, 4));
  return saved > dot(4, 4) * 0.99 ? [x, y] : [0, 0];
}

const reaches = new WeakMap<Part, Point[]>();

/** The corners of a box that holds a part in all its poses, in its own coordinates. */
export function reachOf(part: Part): Point[] {
  if (!reaches.has(part)) {
    const outlines = new Set(part.poses.map(({ points }) => points));
    const corners = [...outlines].flatMap((points) => cornersOf(boxAround(pointsIn(points))));
    const pen =
      part.model.kind === 'stroke' ? Math.max(...part.poses.map(({ width }) => width)) : 0;
    reaches.set(part, cornersOf(boxAround(corners, pen / 2)));
  }
  return reaches.get(part)!;
}

function isNear(part: Part, one: Matrix, other: Matrix, slack: number): boolean {
  return reachOf(part).every((corner) =>
    areEqual(transformPoint(corner, one), transformPoint(corner, other), slack),
  );
}

function areaOf([a, b, c, d]: Matrix): number {
  return Math.abs(a * d - b * c);
}
