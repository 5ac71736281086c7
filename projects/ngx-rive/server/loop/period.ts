// Finds where a run of frames begins to repeat. Times are counted in frames, and may lie between two.

import type { Signature } from './signature';

export interface Rhythm {
  readonly intro: number;
  /** Zero if nothing moves after the intro. */
  readonly period: number;
}

/** Signatures that are no further apart than this look the same. */
const SAME = 0.15;

/** The runtime counts time in 32 bits, and so strays by up to this part of a frame. */
const DRIFT = 0.05;

/** A shorter period cannot be told from chance unless it is whole. */
const SHORTEST_UNEVEN = 6;

/** The first frame from which nothing changes. */
export function endOfMotion(frames: readonly Signature[]): number {
  const last = frames[frames.length - 1];
  let end = frames.length - 1;
  while (end && frames[end - 1].every((value, at) => Math.abs(value - last[at]) < SAME / 10)) {
    end--;
  }
  return end;
}

/** The shortest period that holds for two laps, and for half of the frames. Null if there is none. */
export function findRhythm(frames: readonly Signature[]): Rhythm | null {
  for (let lag = 2; lag < frames.length / 2; lag++) {
    if (mayRepeatAfter(frames, lag)) {
      const rhythm = rhythmWith(frames, lag) ?? unevenRhythmAfter(frames, lag);
      if (rhythm) {
        return rhythm;
      }
    }
  }
  return null;
}

/** The rhythm that has this period, if it holds. */
export function rhythmWith(
  frames: readonly Signature[],
  period: number,
  isExact = Number.isInteger(period),
): Rhythm | null {
  const last = frames.length - 3;
  // Each frame is held against the last lap, so that a slow change adds up.
  const twinOf = (at: number): number => at + Math.floor((last - at) / period) * period;
  const fits = (at: number): boolean =>
    isExact ? isAt(frames[at], frames, twinOf(at)) : isBetween(frames[at], frames, twinOf(at));
  // One frame alone may have a jump that comes a step early or late.
  const isForgiven = (at: number): boolean =>
    (!at || fits(at - 1)) && (!isExact || isAround(frames[at], frames, twinOf(at)));
  let intro = Math.floor(last - period);
  while (intro > 0 && (fits(intro - 1) || isForgiven(intro - 1))) {
    intro--;
  }
  return intro <= latestIntro(frames, period) ? { intro, period } : null;
}

/** Whether another run of the same frames went as this one did. */
export function goesAlike(frames: readonly Signature[], other: readonly Signature[]): boolean {
  const fits = other.map((signature, at) => !at || isAt(signature, frames, at));
  const misses = fits.flatMap((fit, at) =>
    fit || (fits[at - 1] && isAround(other[at], frames, at)) ? [] : at,
  );
  // A shape that shrinks to nothing just on a frame may be there in one run, and not in the other.
  return misses.every((at) => !misses.includes(at + 1));
}

function latestIntro({ length }: readonly Signature[], period: number): number {
  return Math.floor(length - Math.max(period * 2, length / 2));
}

/** A quick look at a few frames, for a period from `lag` to one frame more. */
function mayRepeatAfter(frames: readonly Signature[], lag: number): boolean {
  const first = latestIntro(frames, lag);
  const span = frames.length - 3 - lag - first;
  let misses = 0;
  for (let probe = 0; probe < 60 && misses < 6; probe++) {
    const at = first + Math.floor(((probe * 0.618034) % 1) * span);
    misses += isAround(frames[at], frames, at + lag) ? 0 : 1;
  }
  return misses < 6;
}

/** An odd speed or frame rate gives a period between two frames. It is measured over ever more laps. */
function unevenRhythmAfter(frames: readonly Signature[], lag: number): Rhythm | null {
  if (lag < SHORTEST_UNEVEN) {
    return null;
  }
  const first = latestIntro(frames, lag);
  let period = lag + 0.5;
  for (let laps = 1; laps === 1 || (laps + 1) * period < frames.length - first; laps *= 2) {
    for (let round = 0; round < 4; round++) {
      period += shortfallOf(frames, first, laps * period) / laps;
    }
    if (!(period > lag - DRIFT && period < lag + 1 - DRIFT / 5)) {
      return null;
    }
  }
  return rhythmWith(frames, period < lag + DRIFT / 5 ? lag : period, false);
}

/** How much longer a lag should be, going by the frames from `first` on. */
function shortfallOf(frames: readonly Signature[], first: number, lag: number): number {
  let [sum, weights] = [0, 0];
  const [whole, share] = [Math.floor(lag), lag % 1];
  for (let at = first; at < first + 300 && at + whole + 1 < frames.length; at++) {
    const [own, before, after] = [frames[at], frames[at + whole], frames[at + whole + 1]];
    for (let index = 0; index < own.length; index++) {
      const slope = after[index] - before[index];
      if (slope) {
        const weight = Math.min(slope * slope, 4);
        sum += weight * Math.min(Math.max((own[index] - before[index]) / slope - share, -1), 1);
        weights += weight;
      }
    }
  }
  return sum / weights;
}

/** Whether a signature is that of a frame. */
export function isAt(signature: Signature, frames: readonly Signature[], at: number): boolean {
  const [before, own, after] = neighbours(frames, at);
  return signature.every((value, index) => {
    const pace = Math.max(
      Math.abs(own[index] - before[index]),
      Math.abs(after[index] - own[index]),
    );
    return Math.abs(value - own[index]) <= SAME + pace * DRIFT;
  });
}

/** Whether it could be that of any moment within a frame of this one. */
function isAround(signature: Signature, frames: readonly Signature[], at: number): boolean {
  return isWithin(signature, [...reachOf(frames, at - 1, 1, 1), ...reachOf(frames, at, 1, 1)]);
}

/** Whether it could be that of a moment between two frames. */
function isBetween(signature: Signature, frames: readonly Signature[], at: number): boolean {
  const [whole, share] = [Math.floor(at), at % 1];
  const bounds = reachOf(frames, whole, share + DRIFT, 1 - share + DRIFT);
  return isWithin(signature, share < DRIFT ? [...bounds, neighbours(frames, whole)[0]] : bounds);
}

/** A frame and the next, and where each would be if it carried on towards the other at its pace. */
function reachOf(frames: readonly Signature[], at: number, on: number, back: number): Signature[] {
  const [before, own, next, after] = neighbours(frames, at);
  return [
    own,
    next,
    own.map((value, index) => value + (value - before[index]) * on),
    next.map((value, index) => value + (value - after[index]) * back),
  ];
}

function isWithin(signature: Signature, bounds: readonly Signature[]): boolean {
  return signature.every(
    (value, index) =>
      bounds.some((bound) => bound[index] <= value + SAME) &&
      bounds.some((bound) => bound[index] >= value - SAME),
  );
}

function neighbours(frames: readonly Signature[], at: number): Signature[] {
  return [-1, 0, 1, 2].map((by) => frames[Math.min(Math.max(at + by, 0), frames.length - 1)]);
}
