import {
  IDENTITY,
  type Matrix,
  type Point,
  pointsOn,
  type Segment,
  transformPoint,
} from '../picture/geometry';
import { type Color, isGradient, type Mark, type Picture } from '../picture/picture';

/**
 * A frame in a fixed count of numbers, which change smoothly while its marks do, and jump when they jump.
 * One unit is about a pixel of a picture with sides of 400, or 32 levels of a colour.
 */
export type Signature = Float32Array;

const [SLOTS, SLOT_SIZE] = [61, 6];

/** The side of the picture that distances are given for. */
export const USUAL_SIDE = 400;

/** A path's centre, and a line from there that turns and stretches with it. */
type Gist = readonly [centre: Point, arm: Point];

/** By a path's last segment, which the runtime keeps until the path changes. */
const gists = new WeakMap<Segment, Gist>();

export function signatureOf({ marks, width, height }: Picture): Signature {
  const signature = new Float32Array(SLOTS * SLOT_SIZE);
  const unit = USUAL_SIDE / Math.sqrt(width * height);
  const counts = new Map<number, number>();
  const seenClips = new Set<object>();
  let lengthBefore = 0;

  const add = (length: number, [centre, arm]: Gist, matrix: Matrix, tints: number[]): void => {
    // A mark's slot depends on the one before, so that a new order shows.
    const look = length * 31 + lengthBefore * 7;
    const count = (counts.get(look) ?? 0) + 1;
    counts.set(look, count);
    lengthBefore = length;
    const [a, b, c, d] = matrix;
    const place = [...transformPoint(centre, matrix), ...transformPoint(arm, [a, b, c, d, 0, 0])];
    const start = ((look + count * 17) % SLOTS) * SLOT_SIZE;
    const weight = weightOf(look + count);
    place.forEach((value, at) => (signature[start + at] += value * unit * weight));
    tints.forEach((value, at) => (signature[start + place.length + at] += value * weight));
  };

  const addMark = (mark: Mark): void => {
    for (const clip of mark.clips.filter((each) => !seenClips.has(each))) {
      seenClips.add(clip);
      add(clip.path.length, gistOf(clip.path), IDENTITY, []);
    }
    const fade = mark.opacity * 8 + mark.blend.length;
    if (mark.kind === 'group') {
      add(0, gistOfPoints([[0, 0]]), IDENTITY, [fade, (mark.blur ?? 0) * unit]);
      [...mark.marks, mark.mask ?? []].flat().forEach(addMark);
    } else if (mark.kind === 'mesh') {
      add(1, gistOfPoints(mark.patches.flatMap(({ corners }) => corners)), IDENTITY, [fade]);
    } else if (mark.kind === 'image') {
      const middle: Point = [mark.image.width / 2, mark.image.height / 2];
      add(mark.image.bytes.length, [middle, middle], mark.matrix, [fade]);
    } else {
      const scale = unit * Math.hypot(mark.matrix[0], mark.matrix[1]);
      const tints = [fade, mark.kind === 'stroke' ? mark.width * scale : 0];
      if (isGradient(mark.paint)) {
        mark.paint.numbers.forEach(
          (value, at) => (tints[at % 2] += (value * scale * weightOf(at)) / 4),
        );
        mark.paint.stops.forEach(({ offset, color }, at) => {
          addColor(tints, color, weightOf(at));
          tints[at % 2] += offset * 20 * weightOf(at);
        });
      } else {
        addColor(tints, mark.paint, 1);
      }
      add(mark.path.length, gistOf(mark.path), mark.matrix, tints);
    }
  };
  marks.forEach(addMark);
  return signature;
}

function addColor(tints: number[], [red, green, blue, alpha]: Color, weight: number): void {
  tints[0] += ((red - green * 0.6) / 32 + alpha * 7) * weight;
  tints[1] += ((blue + green * 0.8) / 32) * weight;
}

function gistOf(path: readonly Segment[]): Gist {
  const last = path[path.length - 1];
  if (!gists.has(last)) {
    gists.set(last, gistOfPoints(pointsOn(path)));
  }
  return gists.get(last)!;
}

function gistOfPoints(points: readonly Point[]): Gist {
  let [x, y, armX, armY, weights] = [0, 0, 0, 0, 0];
  points.forEach((point, at) => {
    const weight = weightOf(at) / Math.sqrt(points.length);
    x += point[0] / points.length;
    y += point[1] / points.length;
    armX += point[0] * weight;
    armY += point[1] * weight;
    weights += weight;
  });
  return [
    [x, y],
    [armX - x * weights, armY - y * weights],
  ];
}

/** A number near 1 or -1 that follows no pattern, so that changes which mirror each other do not cancel. */
function weightOf(index: number): number {
  const noise = (Math.imul((index + 1) * (index + 7), 0x9e3779b1) >> 16) / 2 ** 16;
  return Math.sign(noise) * 0.75 + noise;
}
