import type { Picture } from '../picture/picture';
import type { Scene } from '../scene';
import { endOfMotion, findRhythm, goesAlike, type Rhythm, rhythmWith } from './period';
import { type Signature, signatureOf } from './signature';

/** The steps that the stage takes for `time` and `seek()`. Times here are counted in these frames. */
export const FPS = 60;

/** A file is watched for the first, and for the second if that leaves a doubt. */
export const [SHORT_WATCH, LONG_WATCH] = [30 * FPS, 61 * FPS];

/** Most jumps lie exactly on a frame. A camera that is this far ahead is safely past them. */
const LEAD = 0.0001 * FPS;

/** How often a frame is halved in search of a jump, which finds it to half a millisecond. */
const HALVINGS = 5;

/** A signature that is this far off the line between its neighbours has a jump or a sharp turn near it. */
const ROUGH = 0.25;

/** Opens a scene at its start, and lends it to a piece of work. */
type Stagehand = (work: (scene: Scene) => Promise<void>) => Promise<void>;

/** The moments at which a file is worth drawing. */
export interface Schedule {
  readonly moments: readonly number[];
  /** False if shorter steps change how it plays, as they can for a transition. It is then drawn only on frames. */
  readonly isFine: boolean;
}

/** Plays a file from its start, as often as it is asked to. */
export class Camera {
  readonly warnings = new Set<string>();
  private readonly watched: Signature[] = [];

  constructor(private readonly withScene: Stagehand) {}

  /** Finds how the file repeats or ends, or where it takes up a given period. Null if it does not. */
  async watch(period?: number): Promise<Rhythm | null> {
    const frames = this.watched;
    const short = Math.max(SHORT_WATCH, Math.ceil((period ?? 0) * 2) + FPS);
    let rhythm: Rhythm | null = null;
    await this.play(range(Math.max(short, LONG_WATCH)), false, (picture, scene) => {
      frames.push(signatureOf(picture));
      const isLast = scene.isAtRest || frames.length === (period ? short : LONG_WATCH);
      if (!isLast && frames.length !== short) {
        return false;
      }
      const end = endOfMotion(frames);
      if (scene.isAtRest || end < frames.length / 2) {
        // It may only be pausing.
        rhythm = period && end ? null : { intro: end, period: 0 };
        return isLast;
      }
      rhythm = period ? rhythmWith(frames, period) : findRhythm(frames);
      // A late intro may be something that comes round again.
      return isLast || (!!rhythm && rhythm.intro < short / 4);
    });
    return rhythm;
  }

  /** Chooses the moments up to `end`: two for each frame, and more wherever something jumps. */
  async schedule(end: number): Promise<Schedule> {
    const whole = range(Math.ceil(end));
    const onFrames = [...whole, end];
    const known = new Map<number, Signature>();
    const learn = (moments: number[]): Promise<void> =>
      this.shoot({ moments, isFine: true }, (picture, at) => known.set(at, signatureOf(picture)));

    let gaps = whole.map((at) => [at, onFrames[at + 1]]);
    await learn([...gaps.flatMap((gap) => [gap[0], middleOf(gap)]), end]);
    if (
      !goesAlike(
        this.watched,
        whole.map((at) => known.get(at)!),
      )
    ) {
      return { moments: onFrames, isFine: false };
    }
    const most = known.size * 2 + 600;
    for (let halving = 1; halving < HALVINGS; halving++) {
      gaps = gaps.flatMap((gap) => roughHalves(gap, known));
      if (!gaps.length || known.size + gaps.length > most) {
        break;
      }
      await learn(gaps.map(middleOf));
    }
    return { moments: [...known.keys()].sort((a, b) => a - b), isFine: true };
  }

  /** Draws these moments, which must be in order. */
  shoot(
    { moments, isFine }: Schedule,
    take: (picture: Picture, at: number) => void,
  ): Promise<void> {
    let count = 0;
    return this.play(moments, isFine, (picture) => {
      take(picture, moments[count++]);
      return false;
    });
  }

  /** @param take Gives true when it has seen enough. */
  private play(
    moments: readonly number[],
    isFine: boolean,
    take: (picture: Picture, scene: Scene) => boolean,
  ): Promise<void> {
    return this.withScene(async (scene) => {
      await scene.pictureAt(0, isFine ? LEAD / FPS : 0);
      let now = 0;
      for (const moment of moments) {
        // No step passes over a frame, so that each run has its transitions at the same moments.
        while (now < moment) {
          const next = Math.min(Math.floor(now) + (isFine ? (now % 1 < 0.5 ? 0.5 : 1) : 1), moment);
          await scene.advance((next - now) / FPS);
          now = next;
        }
        if (take(await scene.pictureAt(0), scene)) {
          break;
        }
      }
      scene.warnings().forEach((warning) => this.warnings.add(warning));
    });
  }
}

/** The halves of a gap that may hold a jump, going by the signature at its middle. */
function roughHalves([start, end]: number[], known: ReadonlyMap<number, Signature>): number[][] {
  const middle = middleOf([start, end]);
  const [before, own, after] = [start, middle, end].map((at) => known.get(at)!);
  const isRough = (near: Signature, far: Signature): boolean =>
    own.some(
      (value, at) =>
        Math.abs(value - (near[at] + far[at]) / 2) > ROUGH &&
        Math.abs(value - near[at]) > Math.abs(value - far[at]) / 2,
    );
  return [
    ...(isRough(before, after) ? [[start, middle]] : []),
    ...(isRough(after, before) ? [[middle, end]] : []),
  ];
}

function middleOf([start, end]: number[]): number {
  return (start + end) / 2;
}

/** The whole numbers from 0 that are below `length`. */
export function range(length: number): number[] {
  return Array.from({ length }, (_, index) => index);
}
