import type { Picture } from '../picture/picture';
import type { Scene } from '../scene';
import { endOfMotion, findRhythm, goesAlike, isAt, type Rhythm, rhythmWith } from './period';
import { type Signature, signatureOf } from './signature';

/** The steps that the stage takes for `time` and `seek()`. Times here are counted in these frames. */
export const FPS = 60;

/** A file is watched for the first, and for the second if that leaves a doubt. */
export const [SHORT_WATCH, LONG_WATCH] = [30 * FPS, 61 * FPS];

/** The period is guessed at after so many frames, and from then on only each third frame is drawn. */
const [GUESSES, GLANCE] = [[5, 9, 15].map((seconds) => seconds * FPS), 3];

/**
 * Most jumps lie exactly on a frame, where rounding decides whether they have happened. So the camera runs
 * ahead by these seconds, and by more on a long watch, in which rounding adds up.
 */
const [LEAD, WATCHING_LEAD] = [0.0001, 0.001];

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

  constructor(private readonly withScene: Stagehand) {}

  /** Finds how the file repeats or ends, or where it takes up a given period. Null if it does not. */
  async watch(period?: number, mayGuess = !period): Promise<Rhythm | null> {
    const frames: Signature[] = [];
    const short = Math.max(SHORT_WATCH, Math.ceil((period ?? 0) * 2) + FPS);
    let rhythm: Rhythm | null = null;
    // Drawing takes most of the time. So once it seems to repeat, it is only glanced at.
    let guess = 0;
    let isGuessWrong = false;
    function* moments(): Generator<number> {
      for (let at = 0; ; at += guess ? GLANCE : 1) {
        yield at;
      }
    }
    await this.play(moments(), false, WATCHING_LEAD, (picture, scene) => {
      if (guess) {
        range(GLANCE).forEach(() => frames.push(frames[frames.length - guess]));
        isGuessWrong = !isAt(signatureOf(picture), frames, frames.length - 1);
      } else {
        frames.push(signatureOf(picture));
      }
      const { length } = frames;
      const isLast = scene.isAtRest || length >= (period ? short : LONG_WATCH);
      const isGuessing = mayGuess && !guess && GUESSES.includes(length);
      if (isGuessWrong || !(isLast || isGuessing || length === short)) {
        return isGuessWrong;
      }
      const end = endOfMotion(frames);
      if (scene.isAtRest || end < length / 2) {
        // Unless the runtime says so, it may only be pausing.
        rhythm = period && end ? null : { intro: end, period: 0 };
      } else {
        rhythm = period ? rhythmWith(frames, period) : findRhythm(frames);
      }
      if (isGuessing && rhythm && Number.isInteger(rhythm.period)) {
        guess = rhythm.period || 1;
      }
      // A late intro may be something that comes round again.
      return isLast || (length === short && !!rhythm?.period && rhythm.intro < short / 4);
    });
    return isGuessWrong ? this.watch(period, false) : rhythm;
  }

  /** Chooses the moments of the intro and one lap: two for each frame, and more wherever something jumps. */
  async schedule(rhythm: Rhythm): Promise<Schedule & { readonly rhythm: Rhythm }> {
    const end = rhythm.intro + rhythm.period;
    const onFrames = framesUpTo(end);
    const whole = onFrames.slice(0, -1);
    const known = new Map<number, Signature>();
    const learn = (moments: number[]): Promise<void> =>
      this.shoot({ moments, isFine: true }, (picture, at) => known.set(at, signatureOf(picture)));

    const plain: Signature[] = [];
    await this.shoot({ moments: onFrames, isFine: false }, (picture) =>
      plain.push(signatureOf(picture)),
    );
    let gaps = whole.map((at) => [at, onFrames[at + 1]]);
    await learn([...gaps.flatMap((gap) => [gap[0], middleOf(gap)]), end]);
    if (
      !goesAlike(
        plain,
        whole.map((at) => known.get(at)!),
      )
    ) {
      // With no lead, the intro may end a frame later, and the very first frame may be empty.
      const intro = rhythm.intro || !isAt(known.get(0)!, plain, 0) ? rhythm.intro + 1 : 0;
      return {
        moments: framesUpTo(intro + rhythm.period),
        isFine: false,
        rhythm: { ...rhythm, intro },
      };
    }
    const most = known.size * 2 + 600;
    for (let halving = 1; halving < HALVINGS; halving++) {
      gaps = gaps.flatMap((gap) => roughHalves(gap, known));
      if (!gaps.length || known.size + gaps.length > most) {
        break;
      }
      await learn(gaps.map(middleOf));
    }
    return { moments: [...known.keys()].sort((a, b) => a - b), isFine: true, rhythm };
  }

  /** Draws these moments, which must be in order. */
  shoot(
    { moments, isFine }: Schedule,
    take: (picture: Picture, at: number) => void,
  ): Promise<void> {
    let count = 0;
    return this.play(moments, isFine, isFine ? LEAD : 0, (picture) => {
      take(picture, moments[count++]);
      return false;
    });
  }

  /** @param take Gives true when it has seen enough. */
  private play(
    moments: Iterable<number>,
    isFine: boolean,
    lead: number,
    take: (picture: Picture, scene: Scene) => boolean,
  ): Promise<void> {
    return this.withScene(async (scene) => {
      await scene.pictureAt(0, lead);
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

function framesUpTo(end: number): number[] {
  return [...range(Math.ceil(end)), end];
}

function middleOf([start, end]: number[]): number {
  return (start + end) / 2;
}

/** The whole numbers from 0 that are below `length`. */
export function range(length: number): number[] {
  return Array.from({ length }, (_, index) => index);
}
