import { gzipSync } from 'node:zlib';
import { FIRST_JUMP_SECONDS } from 'ngx-rive/engine';
import type { Picture } from '../picture/picture';
import { detailIn, shareThatDiffers } from '../picture/sketch';
import { toSvg } from '../picture/svg';
import { NgxRiveRenderError } from '../render-error';
import type { Loop, LoopRequest } from '../thread/messages';
import { type Camera, FPS, LONG_WATCH, range, type Schedule } from './camera';
import { CannotFollow, Cast } from './cast';
import { LoopWriter, type Written } from './loop-svg';
import type { Rhythm } from './period';
import { Playback } from './playback';
import { USUAL_SIDE } from './signature';

/** How far a point may be off, in pixels of a picture of the usual side. The next is tried if the SVG is heavy. */
const TOLERANCES = [0.1, 0.2, 0.35];
const HEAVY_BYTES = 24_000;

/** For a picture with many edges, where even the first of those shows. */
const FINEST_TOLERANCE = 0.04;

/** The share of the picture that may differ from the runtime's at any moment. */
const MOST_DIFFERENCE = 0.01;

/** How many moments of the first lap are checked. */
const CHECKS = 48;

/** What `--time rest` shows of a file that never rests, in frames. */
const RESTING_MOMENT = FIRST_JUMP_SECONDS * FPS;

/** Turns a file into an SVG that moves, and checks that against the runtime. */
export async function makeLoop(camera: Camera, label: string, request: LoopRequest): Promise<Loop> {
  const refusal = (reason: string): Error =>
    new NgxRiveRenderError('invalid-value', `${label} ${reason}`);
  const given = request.period && toFrames(request.period);
  const found = await camera.watch(given);
  if (!found && !given) {
    throw refusal(
      `has no period: in ${Math.floor(LONG_WATCH / FPS / 10) * 10} s it neither repeats nor comes to rest. ` +
        'Choose one timeline with --animation, or cut it to a length with --duration, after which it jumps back.',
    );
  }
  if (found && !found.intro && !found.period) {
    let svg = '';
    await camera.shoot({ moments: [0], isFine: false }, (picture) => (svg = toSvg(picture)));
    const warning = `${label} does not move by itself, so its picture is a still one. Choose what plays with --animation, --inputs or --values.`;
    return {
      svg,
      intro: 0,
      period: 0,
      still: 0,
      difference: 0,
      warnings: [...camera.warnings, warning],
    };
  }

  const { rhythm, ...schedule } = await camera.schedule(found ?? { intro: 0, period: given! });
  const [intro, period] = [rhythm.intro / FPS, rhythm.period / FPS];
  const end = rhythm.intro + rhythm.period;
  const { cast, still } = await film(camera, schedule, rhythm, request.still).catch(
    (error: Error) => {
      throw error instanceof CannotFollow
        ? refusal(
            `${error.message}, which a loop cannot follow. Choose another timeline with --animation, or play the file itself.`,
          )
        : error;
    },
  );
  const references = new Map<number, Picture>();
  const checks = { ...schedule, moments: momentsToCheck(rhythm, schedule.isFine, !!found) };
  await camera.shoot(checks, (picture, at) => references.set(at / FPS, picture));

  // The last must be the very number that the two add up to.
  const times = schedule.moments.map((at) => (at === end ? intro + period : at / FPS));
  const pixel = Math.min(Math.sqrt(cast.size.width * cast.size.height) / USUAL_SIDE, 3);
  const writer = new LoopWriter(cast, { times, intro, period }, (TOLERANCES[0] * pixel) / 3);
  const drafts = draft((tolerance) => writer.write(tolerance * pixel, still));
  const leeway = schedule.isFine ? 0.001 : 1 / FPS;
  let best = check(drafts.pop()!, references, leeway);
  while (drafts.length && best.difference > MOST_DIFFERENCE / 2) {
    best = check(drafts.pop()!, references, leeway);
  }
  if (!drafts.length && best.difference > MOST_DIFFERENCE / 4) {
    const finer = writer.write(FINEST_TOLERANCE * pixel, still);
    if (best.difference > MOST_DIFFERENCE || gzipSync(finer.svg).length <= HEAVY_BYTES) {
      best = check(finer, references, leeway);
    }
  }
  const { svg, difference, seconds } = best;
  if (difference > MOST_DIFFERENCE) {
    throw refusal(
      `cannot be followed closely enough: at ${seconds.toFixed(2)} s, ${(difference * 100).toFixed(1)}% of the loop differs from the runtime's picture. ` +
        'Try one timeline with --animation, or a shorter --duration. Otherwise play the file itself.',
    );
  }
  const seam = `${label} does not repeat after ${request.period} s, so its loop jumps back there.`;
  const warnings = [...camera.warnings, ...(found ? [] : [seam])];
  return {
    svg,
    difference,
    intro,
    period,
    still: times[still],
    warnings,
  };
}

/** Writes the SVG with less and less care, for as long as it is heavy and that helps. */
function draft(write: (tolerance: number) => Written): Written[] {
  const drafts: Written[] = [];
  let lightest = Infinity;
  for (const tolerance of TOLERANCES) {
    const written = write(tolerance);
    const bytes = gzipSync(written.svg).length;
    if (bytes > lightest * 0.9) {
      break;
    }
    drafts.push(written);
    lightest = bytes;
    if (bytes <= HEAVY_BYTES) {
      break;
    }
  }
  return drafts;
}

/** Draws all the moments, and picks the shot that is shown while it stands still. */
async function film(
  camera: Camera,
  schedule: Schedule,
  { intro, period }: Rhythm,
  chosen: LoopRequest['still'],
): Promise<{ cast: Cast; still: number }> {
  const shotAt = (moment: number): number => {
    const at = moment < intro ? moment : intro + (period && (moment - intro) % period);
    return schedule.moments.findIndex((each) => each >= at - 1e-6);
  };
  // Many files begin or end with nothing, so the picture at rest has rivals.
  const rivals = range(12).map((at) =>
    shotAt(period ? intro + (period * at) / 12 : (intro * at) / 12),
  );
  const resting = shotAt(period ? Math.max(RESTING_MOMENT, intro) : intro);
  const details = new Map<number, number>();
  const cast = new Cast();
  let shot = 0;
  await camera.shoot(schedule, (picture) => {
    cast.add(picture);
    if (shot === resting || rivals.includes(shot)) {
      details.set(shot, detailIn(picture) * (shot === resting ? (period ? 1.3 : 4) : 1));
    }
    shot++;
  });
  const telling = rivals.reduce((a, b) => (details.get(b)! > details.get(a)! ? b : a), resting);
  return {
    cast,
    still: chosen === undefined ? telling : chosen === 'rest' ? resting : shotAt(chosen * FPS),
  };
}

/** Moments that lie between the samples, all through the first lap, on both sides of each seam, and in the next lap. */
function momentsToCheck({ intro, period }: Rhythm, isFine: boolean, repeats: boolean): number[] {
  const end = intro + period;
  const spread = (start: number, length: number, count: number): number[] =>
    range(count).map((at) => start + (length * (at + ((at * 0.618034 + 0.3) % 1))) / count);
  const seams = [intro, end].flatMap((seam) => [-1.3, -0.3, 0.3, 1.3].map((by) => seam + by));
  const all = [...spread(0, end, CHECKS), ...seams, ...spread(end, period || FPS, CHECKS / 4)];
  const moments = all
    .map((at) => (isFine ? at : Math.round(at)))
    .filter((at) => at >= 0 && (repeats || at < end));
  return [...new Set(moments)].sort((a, b) => a - b);
}

/** The moment at which an SVG differs most from the runtime. A jump may be `leeway` seconds early or late. */
function check(
  written: Written,
  references: ReadonlyMap<number, Picture>,
  leeway: number,
): { svg: string; difference: number; seconds: number } {
  const playback = new Playback(written);
  let worst = { difference: 0, seconds: 0 };
  for (const [seconds, reference] of references) {
    const differenceAt = (by: number): number =>
      shareThatDiffers(reference, playback.pictureAt(Math.max(seconds + by + 1e-6, 0)));
    const own = differenceAt(0);
    const difference =
      own > MOST_DIFFERENCE / 3 ? Math.min(own, differenceAt(-leeway), differenceAt(leeway)) : own;
    worst = difference > worst.difference ? { difference, seconds } : worst;
  }
  return { svg: written.svg, ...worst };
}

/** A duration such as 1.333 means 80 frames. */
function toFrames(seconds: number): number {
  const frames = seconds * FPS;
  return Math.abs(frames - Math.round(frames)) < 0.05 ? Math.round(frames) : frames;
}
