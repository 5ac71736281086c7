import type { LayoutParameters } from '@rive-app/canvas';
import { type Format, type Moment, SCENE_LIMITS } from '../../server/thread/public-api';
import type { FileLimits } from '../shared-arguments';

/** The most that is drawn. Anything past these is refused before any work. */
export const LIMITS = { ...SCENE_LIMITS, frames: 100_000, fps: 240, period: 120 } as const;

/** The `--out` that names no file. */
export const STANDARD_OUTPUT = '-';

/** What `render` and `posters` both take: what plays, with which data, and at which moment. */
export interface SceneOptions extends FileLimits {
  readonly artboard?: string;
  readonly stateMachines: readonly string[];
  readonly animations: readonly string[];
  readonly viewModel?: string;
  readonly instance?: string;
  /** Each of these three is JSON, or the path of a JSON file. */
  readonly values?: string;
  readonly inputs?: string;
  readonly textRuns?: string;
  /** The same, or a folder. */
  readonly assets?: string;
  /** The paths of fonts. */
  readonly fallbackFonts?: readonly string[];
  /** The default is 0. A poster is compared with the picture at rest only if this is left out. */
  readonly time?: Moment;
  readonly check: boolean;
  readonly width?: number;
  readonly height?: number;
  readonly layout?: Pick<LayoutParameters, 'fit' | 'alignment'>;
}

/** The options of `ngx-rive render`. */
export interface RenderOptions extends SceneOptions {
  /** A path, or `STANDARD_OUTPUT`. */
  readonly out: string;
  readonly format: Format;
  readonly background?: string;
  readonly cues?: { readonly file: string; readonly target: string; readonly map?: string };
  /** Set when `out` has a place for the frame's number. */
  readonly sequence?: { readonly fps: number; readonly duration?: number };
}

/** The options of `ngx-rive loop`. Its `time` is the moment that it shows while it stands still. */
export interface LoopOptions extends SceneOptions {
  /** The period in seconds. The default is the file's own. */
  readonly duration?: number;
}

/** How many frames fill a duration. Throws if they are past the limits. */
export function countFrames(start: number, duration: number, fps: number): number {
  // The margin makes up for a duration such as 0.1, which times 30 is just over 3.
  const count = Math.max(Math.ceil(duration * fps - 1e-6), 1);
  if (count > LIMITS.frames) {
    throw new Error(
      `${duration} s at ${fps} frames a second is ${count} frames. The limit is ${LIMITS.frames}.`,
    );
  }
  if (start + duration > LIMITS.seconds) {
    throw new Error(
      `The sequence would end at ${start + duration} s. The limit is ${LIMITS.seconds} s.`,
    );
  }
  return count;
}
