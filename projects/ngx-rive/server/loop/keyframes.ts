// Puts a few eased keyframes in the place of many samples.

/** The values of one attribute, in the pictures that have its element. */
export interface Track {
  readonly shots: readonly number[];
  readonly values: readonly ArrayLike<number>[];
  /** By how many pixels the picture changes when a value changes by 1. */
  readonly weight: number;
}

/** A value at a moment. A jump is two of these at the same moment. */
export interface Key {
  readonly time: number;
  readonly value: ArrayLike<number>;
  /** How it was reached from the key before, as for `cubic-bezier()`. The default is at an even pace. */
  readonly easing?: Easing;
}

export type Easing = readonly [x1: number, y1: number, x2: number, y2: number];

/** A change that is this many times quicker than those around it is a jump. */
const SUDDEN = 4;

const TABLE_SIZE = 512;

/** The x1 and x2 that are tried, among them the editor's own. For each, y1 and y2 follow from the samples. */
const HANDLES = [
  [0.42, 0.58],
  [0.33, 0.67],
  [0.42, 1],
  [0, 0.58],
  [0.25, 0.25],
  [0.65, 0.35],
  [0.7, 0.8],
].map(([x1, x2]) => ({
  x1,
  x2,
  table: Float64Array.from({ length: TABLE_SIZE + 2 }, (_, at) => solve(x1, x2, at / TABLE_SIZE)),
}));

/** How far a value has come when this share of its time has passed. */
export function ease([x1, y1, x2, y2]: Easing, share: number): number {
  return bezier(y1, y2, solve(x1, x2, share));
}

/** A track's samples as keys. Before a jump, or before its element is hidden, it carries on at its pace. */
export function toSamples(
  { shots, values }: Track,
  times: readonly number[],
  tolerance: number,
): Key[] {
  const follows = (at: number): boolean => shots[at] === shots[at - 1] + 1;
  const gapBefore = (at: number): number => times[shots[at]] - times[shots[at - 1]];
  const changes = values.map((value, at) => (follows(at) ? distance(values[at - 1], value) : 0));
  const paces = changes.map((change, at) => change && change / gapBefore(at));
  const jumpsTo = (at: number): boolean =>
    changes[at] > tolerance * 2 && paces[at] > SUDDEN * Math.max(paces[at - 1], paces[at + 1] ?? 0);

  return values.flatMap((value, at) => {
    const [time, next] = [times[shots[at]], times[shots[at] + 1]];
    if (next === undefined || (follows(at + 1) && !jumpsTo(at + 1))) {
      return { time, value };
    }
    const share = changes[at] && !jumpsTo(at) ? Math.min((next - time) / gapBefore(at), 1) : 0;
    const carried = share
      ? Float64Array.from(value, (own, index) => own + (own - values[at - 1][index]) * share)
      : value;
    return [
      { time, value },
      { time: next, value: carried },
    ];
  });
}

/** The fewest of these samples, more or less, that give all the others to within the tolerance. */
export function fitKeys(samples: readonly Key[], tolerance: number): Key[] {
  const keys = [samples[0]];
  const turns = turnsIn(samples);
  for (let from = 0; from < samples.length - 1;) {
    let [reached, failed] = [from + 1, samples.length];
    let easing: Easing | undefined;
    // Strides double until one fails, and then the gap is halved.
    for (let stride = 2; reached + 1 < failed; stride *= 2) {
      const to =
        failed < samples.length ? (reached + failed) >> 1 : Math.min(from + stride, failed - 1);
      const fit = fitEasing(samples.slice(from, to + 1), tolerance);
      if (fit !== null) {
        [reached, easing] = [to, fit];
      } else if (stride > 2 || to === failed - 1) {
        // The first stride is too short for an easing, so a longer one may yet fit.
        failed = to;
      }
    }
    // The file's own keys are most likely at such turns, and from one of those its own easing fits.
    const next = turns.filter((turn) => turn <= reached).length;
    for (const turn of turns.slice(next - 1, next + 2).reverse()) {
      const isNear = turn > from + (reached - from) * 0.7;
      const fit = isNear ? fitEasing(samples.slice(from, turn + 1), tolerance) : null;
      if (fit !== null) {
        [reached, easing] = [turn, fit];
        break;
      }
    }
    keys.push({ ...samples[reached], easing });
    from = reached;
  }
  return keys;
}

/** The first sample, the last, and those at which the value stops, sets off, jumps or is slowest. */
function turnsIn(samples: readonly Key[]): number[] {
  const paceOver = (from: number, to: number): number =>
    distance(samples[from].value, samples[to].value) / (samples[to].time - samples[from].time);
  const last = samples.length - 1;
  const paces = samples.map((_, at) => paceOver(Math.max(at - 1, 0), Math.min(at + 1, last)));
  return paces.flatMap((pace, at) => {
    const [before, after] = [paces[at - 1], paces[at + 1]];
    const isSlowest = pace <= Math.min(before, after) && pace < Math.max(before, after) * 0.9;
    return !at || at === last || isSlowest || samples[at + 1].time === samples[at].time ? at : [];
  });
}

/** The easing that leads from the first sample to the last by all the others. Null if there is none. */
function fitEasing(samples: readonly Key[], tolerance: number): Easing | undefined | null {
  const [first, last] = [samples[0], samples[samples.length - 1]];
  const chord = Float64Array.from(first.value, (value, at) => last.value[at] - value);
  const square = chord.reduce((sum, value) => sum + value * value, 0);
  const length = distance(first.value, last.value);
  const points: { share: number; progress: number; room: number }[] = [];
  for (const { time, value } of samples) {
    let [progress, aside] = [0, 0];
    for (let at = 0; square && at < chord.length; at++) {
      progress += ((value[at] - first.value[at]) * chord[at]) / square;
    }
    for (let at = 0; value !== first.value && at < chord.length; at++) {
      aside = Math.max(aside, Math.abs(value[at] - first.value[at] - chord[at] * progress));
    }
    if (aside > tolerance) {
      return null;
    }
    const share = (time - first.time) / (last.time - first.time);
    points.push({ share, progress, room: Math.sqrt(tolerance ** 2 - aside ** 2) / length });
  }
  if (points.every(({ share, progress, room }) => !length || Math.abs(progress - share) <= room)) {
    return undefined;
  }
  // An easing could pass through fewer, and do anything between them.
  if (points.length < 5) {
    return null;
  }
  for (const { x1, x2, table } of HANDLES) {
    const steps = points.map(({ share }) => {
      const at = Math.floor(share * TABLE_SIZE);
      return table[at] + (table[at + 1] - table[at]) * (share * TABLE_SIZE - at);
    });
    const best = bestHeights(
      steps,
      points.map(({ progress }) => progress),
    );
    for (const [y1, y2] of [[0, 1], best]) {
      if (
        points.every(
          ({ progress, room }, at) => Math.abs(bezier(y1, y2, steps[at]) - progress) <= room,
        )
      ) {
        return [x1, y1, x2, y2];
      }
    }
  }
  return null;
}

/** The y1 and y2 that come closest, by least squares. SVG takes none outside 0 to 1. */
function bestHeights(steps: readonly number[], progress: readonly number[]): number[] {
  let [aa, ab, bb, ay, by] = [0, 0, 0, 0, 0];
  steps.forEach((step, at) => {
    const [a, b] = [3 * (1 - step) ** 2 * step, 3 * (1 - step) * step ** 2];
    const rest = progress[at] - step ** 3;
    aa += a * a;
    ab += a * b;
    bb += b * b;
    ay += a * rest;
    by += b * rest;
  });
  const heights = [ay * bb - by * ab, by * aa - ay * ab].map((each) => each / (aa * bb - ab * ab));
  return heights.map((height) => Math.round(Math.min(Math.max(height, 0), 1) * 100) / 100);
}

/** The largest difference between two values. */
export function distance(one: ArrayLike<number>, other: ArrayLike<number>): number {
  let most = 0;
  for (let at = 0; one !== other && at < one.length; at++) {
    most = Math.max(most, Math.abs(one[at] - other[at]));
  }
  return most;
}

function bezier(first: number, second: number, step: number): number {
  return 3 * (1 - step) * step * ((1 - step) * first + step * second) + step * step * step;
}

/** The step along a curve at which it has this x. */
function solve(x1: number, x2: number, x: number): number {
  let step = 0;
  for (let stride = 0.5; stride > 1e-7; stride /= 2) {
    step += bezier(x1, x2, step + stride) <= x ? stride : 0;
  }
  return step;
}
