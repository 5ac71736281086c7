// Writes tracks as SMIL, the animation elements of SVG. CSS cannot animate a path or a gradient in every browser.

import { type Attributes, element } from '../picture/svg-elements';
import { writeNumber } from '../picture/svg-numbers';
import { distance, fitKeys, type Key, toSamples, type Track } from './keyframes';
import type { Move } from './motion';

/** The moments of the pictures, and how they divide. All are in seconds. */
export interface Timing {
  readonly times: readonly number[];
  readonly intro: number;
  readonly period: number;
}

/** Attributes, and the elements that animate them. */
export interface Animated {
  readonly attributes: Attributes;
  readonly content: string;
}

/** Gives a value as text, with about so many decimals. */
export type Format = (value: number[], decimals: number) => string;

/** The intro, or one lap. */
interface Stretch {
  readonly start: number;
  readonly length: number;
  readonly repeats: boolean;
}

/** A key's time is written to this many seconds, or finer. */
const FINEST_TIME = 0.0002;

const writeNumbers: Format = (value, decimals) =>
  value.map((each) => writeNumber(each, decimals)).join(' ');

/** Writes attributes that move, or with `still`, as they are in that one picture. */
export class SmilWriter {
  private readonly stretches: Stretch[];
  /** What an attribute itself says is its value here, so a file that plays once needs no animation to end on. */
  private readonly restingShot: number;

  /** @param tolerance How far a point may be off, in pixels. */
  constructor(
    private readonly timing: Timing,
    private readonly tolerance: number,
    readonly still?: number,
  ) {
    const { times, intro, period } = timing;
    const stretches = [
      { start: 0, length: intro, repeats: false },
      { start: intro, length: period, repeats: true },
    ];
    this.stretches = still === undefined ? stretches.filter(({ length }) => length) : [];
    this.restingShot = still ?? times.indexOf(intro);
  }

  /** The decimals that a value of this weight needs. */
  decimalsFor(weight: number): number {
    return Math.min(Math.max(Math.ceil(Math.log10((weight * 1.2) / this.tolerance)), 0), 9);
  }

  /** @param usual The value that needs no attribute. */
  attribute(name: string, track: Track, usual?: string, format = writeNumbers): Animated {
    const { text, animations } = this.follow(track, format);
    const content = animations.flatMap(({ moves, write }) =>
      moves ? element('animate', { attributeName: name, ...write() }) : [],
    );
    return { attributes: { [name]: text !== usual && text }, content: content.join('') };
  }

  transform(moves: readonly Move[]): Animated {
    const needed = moves
      .map((move) => ({ type: move.type, ...this.follow(move, writeNumbers) }))
      .filter(
        ({ type, text, animations }) =>
          animations.some((each) => each.moves) ||
          !(type === 'scale' ? /^1 1$/ : /^0( 0)?$/).test(text),
      );
    // The first replaces the whole attribute, so where one moves, all are written.
    const content = this.stretches.flatMap((_, at) =>
      needed.some(({ animations }) => animations[at].moves)
        ? needed.map(({ type, animations }, index) =>
            element('animateTransform', {
              attributeName: 'transform',
              type,
              additive: index > 0 && 'sum',
              ...animations[at].write(),
            }),
          )
        : [],
    );
    const transform = needed.map(({ type, text }) => `${type}(${text})`).join(' ');
    return { attributes: { transform: transform || undefined }, content: content.join('') };
  }

  /** Shows an element only in these pictures. */
  display(shots: readonly number[]): Animated {
    const shown = new Set(shots);
    const textAt = (shot: number): string => (shown.has(shot) ? 'inline' : 'none');
    const resting = textAt(this.restingShot);
    const content = this.stretches.map((stretch) => {
      const changes = this.timing.times
        .map((time, shot) => ({ time, text: textAt(shot) }))
        .filter(({ time }) => time >= stretch.start && time < endOf(stretch))
        .filter(({ text }, at, all) => text !== all[at - 1]?.text);
      const attributes = {
        attributeName: 'display',
        ...clockOf(stretch),
        calcMode: 'discrete',
        keyTimes: changes.map(({ time }) => writeTime(time, stretch)).join(';'),
        values: changes.map(({ text }) => text).join(';'),
      };
      return attributes.values === resting ? '' : element('animate', attributes);
    });
    return { attributes: { display: resting === 'none' && resting }, content: content.join('') };
  }

  /** A track's value at rest, and its animation in each stretch. */
  private follow(
    track: Track,
    format: Format,
  ): { text: string; animations: { moves: boolean; write(): Attributes }[] } {
    const { shots, values, weight } = track;
    const tolerance = this.tolerance / weight;
    const write = (value: ArrayLike<number>): string =>
      format(Array.from(value), this.decimalsFor(weight));
    const resting = values.at(shots.findIndex((shot) => shot >= this.restingShot))!;
    const strays = (value: ArrayLike<number>): boolean => distance(value, resting) > tolerance;
    const samples =
      this.stretches.length && values.some(strays)
        ? toSamples(track, this.timing.times, tolerance)
        : [];
    const text = write(resting);
    const animations = this.stretches.map((stretch) => {
      const own = samplesIn(samples, stretch);
      const moves = own.some(({ value }) => strays(value));
      return {
        moves,
        write: () => ({
          ...clockOf(stretch),
          ...(moves
            ? writeKeys(fitKeys(own, tolerance), stretch, write)
            : { values: `${text};${text}` }),
        }),
      };
    });
    return { text, animations };
  }
}

/** A jump at either end of a stretch has one of its two samples outside. */
function samplesIn(samples: readonly Key[], stretch: Stretch): Key[] {
  const [start, end] = [stretch.start, endOf(stretch)];
  return samples.filter(({ time }, at) =>
    time === start
      ? samples[at + 1]?.time !== start
      : time === end
        ? samples[at - 1]?.time < end
        : time > start && time < end,
  );
}

function writeKeys(
  fitted: readonly Key[],
  stretch: Stretch,
  write: (value: Key['value']) => string,
): Attributes {
  const [first, last] = [fitted[0], fitted[fitted.length - 1]];
  const keys = [
    ...(first.time > stretch.start ? [{ time: stretch.start, value: first.value }] : []),
    ...fitted,
    ...(last.time < endOf(stretch) ? [{ time: endOf(stretch), value: last.value }] : []),
  ] as Key[];
  const isEased = keys.some(({ easing }) => easing);
  const splines = keys.slice(1).map(({ easing = [0, 0, 1, 1] }) => writeNumbers([...easing], 2));
  return {
    calcMode: isEased && 'spline',
    keySplines: isEased && splines.join(';'),
    keyTimes:
      (isEased || keys.length > 2) && keys.map(({ time }) => writeTime(time, stretch)).join(';'),
    values: keys.map(({ value }) => write(value)).join(';'),
  };
}

function clockOf({ start, length, repeats }: Stretch): Attributes {
  return {
    begin: start > 0 && `${+start.toFixed(6)}s`,
    dur: `${+length.toFixed(6)}s`,
    repeatCount: repeats && 'indefinite',
  };
}

/** It is rounded down, so that a jump has happened by the moment of the picture that showed it. */
function writeTime(time: number, { start, length }: Stretch): string {
  const decimals = Math.ceil(Math.log10(length / FINEST_TIME));
  const scale = 10 ** decimals;
  return writeNumber(Math.floor(((time - start) / length) * scale + 1e-6) / scale, decimals);
}

function endOf({ start, length }: Stretch): number {
  return start + length;
}
