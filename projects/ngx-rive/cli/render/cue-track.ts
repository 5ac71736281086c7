import { type NgxRiveCue, parseCues } from '../../cues/parsing/public-api';
import { readAtMost } from '../file-system';
import { readObject } from './json-argument';
import type { RenderOptions } from './options';
import type { SceneThread } from './scene-thread';

/** Time for the transition that the last cue begins. */
const TAIL_SECONDS = 0.5;

/** Plays a file of cues into a scene. Each is written at its own time, whatever the frame rate. */
export class CueTrack {
  private readonly cues: NgxRiveCue<unknown>[];
  private readonly target: string;
  private played = 0;

  /** Throws for cues or a map that cannot be read. */
  constructor({ file, target, map }: NonNullable<RenderOptions['cues']>, maxBytes: number) {
    const bytes = readAtMost(file, maxBytes);
    const values = readObject('cue-map', map, maxBytes);
    this.target = target;
    try {
      this.cues = parseCues(bytes);
    } catch (cause) {
      throw new Error(`${file}: ${(cause as Error).message}`, { cause });
    }
    if (!this.cues.length) {
      throw new Error(`${file} holds no cues.`);
    }
    if (values) {
      const unmapped = this.cues.find(({ value }) => !Object.hasOwn(values, String(value)));
      if (unmapped) {
        throw new Error(`--cue-map has no "${unmapped.value}", which ${file} uses.`);
      }
      this.cues = this.cues.map(({ time, value }) => ({ time, value: values[String(value)] }));
    }
  }

  /** When the last cue has played out. */
  get end(): number {
    return this.cues.at(-1)!.time + TAIL_SECONDS;
  }

  /** Writes the cues that are due by a moment, and have not been written. */
  async playUntil(seconds: number, scene: SceneThread): Promise<void> {
    // The margin lets a cue count for the frame whose time is the same but for rounding.
    while (this.cues[this.played]?.time <= seconds + 1e-9) {
      const { time, value } = this.cues[this.played++];
      await scene.writeAt(Math.min(Math.max(time, 0), seconds), this.target, value);
    }
  }
}
