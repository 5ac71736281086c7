// Follows each mark and each clip from one picture to the next.

import { getOrCreate } from 'ngx-rive/common';
import {
  type Box,
  boxOfSize,
  IDENTITY,
  invert,
  type Matrix,
  multiply,
  type Point,
  pointsOn,
  type Segment,
  transformPoint,
} from '../picture/geometry';
import {
  BLACK,
  type Clip,
  cover,
  type Fill,
  isGradient,
  type Mark,
  type Paint,
  type Picture,
  PLAIN,
  type Stroke,
  WHITE,
} from '../picture/picture';

/** A part as one picture has it. */
export interface Pose {
  /** The picture's place among all. */
  readonly shot: number;
  readonly matrix: Matrix;
  /** An x and a y for each point of its path, or for each corner of its box. */
  readonly points: Float32Array;
  readonly opacity: number;
  readonly paint: Paint;
  /** A stroke's width, or a group's blur. */
  readonly width: number;
}

/** One element of the SVG: a mark, for as long as nothing of it changes that SVG cannot animate. */
export interface Part {
  /** The same for all parts that stand in turn for one mark. */
  readonly role: string;
  readonly key: string;
  /** The mark as it first was. */
  readonly model: Mark;
  readonly clips: readonly Part[][];
  /** What a group holds, and its mask. */
  readonly marks: Part[];
  readonly mask: Part[];
  poses: Pose[];
}

/** Something that an SVG could follow only by holding each of its frames. */
export class CannotFollow extends Error {}

/** How many forms a mark may take that SVG can only move as a whole. */
const MOST_STAMPS = 24;

/** How many coordinates are kept before the rest is given up on, which is 200 MB. */
const MOST_NUMBERS = 50e6;

/** The parts of a run of pictures. */
export class Cast {
  /** In the order in which they are drawn. */
  readonly parts: Part[] = [];
  /** The parts of each clip. */
  readonly clips = new Map<string, Part[]>();
  size = { width: 0, height: 0 };
  private readonly ids = new Map<unknown, number>();
  private readonly outlines = new WeakMap<Segment, { verbs: number; points: Float32Array }>();
  private readonly stamps = new Map<string, number[][]>();
  /** The sources that the last picture was the first to have. */
  private newcomers: unknown[] = [];
  private shot = -1;
  private numbers = 0;
  /** The names of the present picture's clips, and the outlines that each source has given. */
  private readonly clipNames = new Map<Clip, string>();
  private readonly clipForms = new Map<string, Float32Array[]>();

  add({ marks, width, height }: Picture): void {
    this.size = { width, height };
    this.shot++;
    this.clipNames.clear();
    this.clipForms.clear();
    this.passOnIds(marks.map(({ source }) => source));
    this.place(this.parts, marks, '');
  }

  /** A script may make its paints anew for each frame. Each then follows on from one that has just come and gone. */
  private passOnIds(sources: readonly unknown[]): void {
    const gone = this.newcomers.filter((source) => !sources.includes(source));
    this.newcomers = [...new Set(sources)].filter((source) => source && !this.ids.has(source));
    this.newcomers
      .slice(0, gone.length)
      .forEach((source, at) => this.ids.set(source, this.idOf(gone[at])));
  }

  private place(parts: Part[], marks: readonly Mark[], owner: string): void {
    const counts = new Map<number, number>();
    const entries = marks.map((mark): Part => {
      const source = this.idOf(owner ? null : (mark.source ?? imageOf(mark)));
      counts.set(source, (counts.get(source) ?? 0) + 1);
      const role = `${owner}/${source}.${counts.get(source)}`;
      const names = mark.clips
        .filter((clip) => !clipsNothing(clip, this.size))
        .map((clip, depth) => this.nameOf(clip, `${role}:${depth}`));
      const key = [role, mark.kind, mark.blend, this.formOf(mark, role), names].join(' ');
      const clips = names.map((name) => this.clips.get(name)!);
      return { role, key, model: mark, clips, marks: [], mask: [], poses: [] };
    });
    weave(parts, entries).forEach((part, at) => this.pose(part, marks[at]));
  }

  private pose(part: Part, mark: Mark): void {
    const { opacity, matrix } = mark;
    const pose = { shot: this.shot, matrix, opacity, paint: BLACK as Paint, width: 0 };
    let points: Float32Array;
    if (mark.kind === 'group') {
      const { box, mask, cutOut, blur = 0 } = mark;
      points = cornersIn(box);
      pose.width = blur;
      this.place(part.marks, mark.marks, part.role);
      const all = cover(boxOfSize(this.size), WHITE);
      this.place(part.mask, mask ? [mask] : cutOut ? [all, cutOut] : [], `${part.role}m`);
    } else if (isShape(mark)) {
      points = this.outlineOf(mark.path).points;
      pose.paint = mark.paint;
      pose.width = mark.kind === 'stroke' ? mark.width : 0;
    } else {
      points = part.poses[0]?.points ?? flatten(ownPointsOf(mark));
    }
    const before = part.poses.at(-1)?.points;
    points = before && areEqual(before, points) ? before : points;
    this.numbers += points === before ? 0 : points.length;
    if (this.numbers > MOST_NUMBERS) {
      throw new CannotFollow('changes more outlines than an SVG could hold');
    }
    part.poses.push({ ...pose, points });
  }

  /** All of a mark that cannot be animated. */
  private formOf(mark: Mark, role: string): unknown[] {
    if (mark.kind === 'group') {
      return [!!mark.blur, !!mark.mask, !!mark.cutOut];
    }
    if (!isShape(mark)) {
      return [this.stampOf(mark, role)];
    }
    const { paint } = mark;
    return [
      this.outlineOf(mark.path).verbs,
      isGradient(paint) && [paint.kind, paint.stops.length],
      mark.kind === 'fill' ? mark.rule : [mark.cap, mark.join],
    ];
  }

  /** Which of its forms an image, a mesh or an angular gradient has. */
  private stampOf(mark: Mark, role: string): number {
    const paint = 'paint' in mark && isGradient(mark.paint) ? mark.paint.stops : [];
    const numbers = [
      ...ownPointsOf(mark).flat(),
      ...paint.flatMap(({ offset, color }) => [offset * 100, ...color, color[3] * 25]),
      mark.kind === 'stroke' ? mark.width : 0,
    ];
    const forms = getOrCreate(this.stamps, role, () => []);
    const index = forms.findIndex((form) => areEqual(form, numbers, 0.05));
    if (index < 0 && forms.push(numbers) > MOST_STAMPS) {
      throw new CannotFollow(
        mark.kind === 'mesh'
          ? 'bends an image as it plays'
          : 'changes a shape that has an angular gradient',
      );
    }
    return index < 0 ? forms.length - 1 : index;
  }

  /** Notes a clip's outline in this picture, once however often the runtime sets it. */
  private nameOf(clip: Clip, fallback: string): string {
    return getOrCreate(this.clipNames, clip, () => {
      const source = clip.source ? String(this.idOf(clip.source)) : fallback;
      const { points } = this.outlineOf(clip.path);
      const forms = getOrCreate(this.clipForms, source, () => []);
      const index = forms.findIndex((form) => areEqual(form, points));
      const name = `${source}.${index < 0 ? forms.push(points) - 1 : index}`;
      if (index < 0) {
        const { path, rule } = clip;
        const outline: Fill = { ...PLAIN, kind: 'fill', path, rule, paint: BLACK };
        this.place(
          getOrCreate(this.clips, name, () => []),
          [outline],
          name,
        );
      }
      return name;
    });
  }

  /** The runtime keeps a path's segments until it changes. */
  private outlineOf(path: readonly Segment[]): { verbs: number; points: Float32Array } {
    const last = path[path.length - 1];
    if (!this.outlines.has(last)) {
      const verbs = this.idOf(path.map(({ verb }) => verb).join(''));
      this.outlines.set(last, { verbs, points: flatten(pointsOn(path)) });
    }
    return this.outlines.get(last)!;
  }

  private idOf(thing: unknown): number {
    return getOrCreate(this.ids, thing, () => this.ids.size);
  }
}

/** Whether SVG can animate a mark's outline and paint. The unused key keeps fills in the type where it cannot. */
export function isShape(mark: Mark): mark is (Fill | Stroke) & { isShape?: true } {
  return 'paint' in mark && !(isGradient(mark.paint) && mark.paint.kind === 'conic');
}

/** A mark that is no shape, in its own coordinates and with nothing else done to it. */
export function stampFrom(mark: Mark): Mark {
  if (mark.kind !== 'mesh') {
    return { ...mark, ...PLAIN };
  }
  const patches = mark.patches.map(({ corners, toImage }) => ({
    corners: corners.map((corner) => transformPoint(corner, invert(mark.matrix))),
    toImage: multiply(toImage, mark.matrix),
  }));
  return { ...mark, ...PLAIN, patches };
}

/** The points of a pose, where a matrix takes them. */
export function pointsIn(points: ArrayLike<number>, matrix = IDENTITY): Point[] {
  return Array.from({ length: points.length / 2 }, (_, at) =>
    transformPoint([points[at * 2], points[at * 2 + 1]], matrix),
  );
}

export function flatten(points: readonly Point[]): Float32Array {
  const numbers = new Float32Array(points.length * 2);
  points.forEach((point, at) => numbers.set(point, at * 2));
  return numbers;
}

export function areEqual(one: ArrayLike<number>, other: ArrayLike<number>, within = 1e-3): boolean {
  let at = 0;
  while (one !== other && at < one.length && Math.abs(one[at] - other[at]) <= within) {
    at++;
  }
  return one === other || (at === one.length && at === other.length);
}

/**
 * Finds the part for each entry, and adds those that have none. The parts stay in an order that suits every
 * picture, so a mark that changes its place in the order gets a second part.
 */
function weave(parts: Part[], entries: readonly Part[]): Part[] {
  const places = new Map<string, number[]>();
  parts.forEach(({ key }, at) => getOrCreate(places, key, () => []).unshift(at));

  // The longest chain of entries whose parts are in order already. `ends[n]` ends the best of length n + 1.
  interface Link {
    readonly entry: number;
    readonly place: number;
    readonly before?: Link;
  }
  const ends: Link[] = [];
  entries.forEach(({ key }, entry) => {
    for (const place of places.get(key) ?? []) {
      let length = ends.length;
      while (length && ends[length - 1].place >= place) {
        length--;
      }
      ends[length] = { entry, place, before: ends[length - 1] };
    }
  });

  const found = [...entries];
  let [next, link] = [parts.length, ends.at(-1)];
  for (let entry = entries.length - 1; entry >= 0; entry--) {
    if (link?.entry === entry) {
      [found[entry], next, link] = [parts[link.place], link.place, link.before];
    } else {
      // Beside its other parts if it can be, so that they may share their motion.
      const first = link ? link.place + 1 : 0;
      const sibling = parts.slice(first, next).findIndex(({ role }) => role === found[entry].role);
      next = sibling < 0 ? next : first + sibling;
      parts.splice(next, 0, found[entry]);
    }
  }
  return found;
}

function imageOf(mark: Mark): unknown {
  return mark.kind === 'mesh' ? mark.texture.image : mark.kind === 'image' && mark.image;
}

function ownPointsOf(mark: Mark): Point[] {
  const own = stampFrom(mark);
  if (own.kind === 'image') {
    return pointsIn(cornersIn(boxOfSize(own.image)));
  }
  return own.kind === 'mesh'
    ? own.patches.flatMap(({ corners }) => corners)
    : pointsOn('path' in own ? own.path : []);
}

function cornersIn({ left, top, right, bottom }: Box): Float32Array {
  return Float32Array.of(left, top, right, top, right, bottom, left, bottom);
}

/** Most artboards clip to their own edge, as the SVG does anyway. */
function clipsNothing({ path }: Clip, { width, height }: Cast['size']): boolean {
  const corners = cornersIn(boxOfSize({ width, height }));
  return path.length <= 6 && areEqual(flatten(pointsOn(path)).subarray(0, 8), corners, 0.01);
}
