import { pathToFileURL } from 'node:url';
import type { Frame, FrameRequest, Jobs, RiveThread } from '../../server/thread/public-api';
import { readAtMost } from '../file-system';
import { soundThread } from '../thread/cli-thread';
import { readAssets, readObject } from './json-argument';
import type { SceneOptions } from './options';

/** The `Scene` that is open in the WASM's thread. */
export class SceneThread {
  private constructor(
    private readonly thread: RiveThread,
    private readonly path: string,
    /** A linear animation's length in seconds. Null for a state machine. */
    readonly duration: number | null,
  ) {}

  /** Reads a file and whatever the options name, and loads it up to the moment before its first frame. */
  static async open(path: string, options: SceneOptions): Promise<SceneThread> {
    const request = readRequest(path, options);
    const thread = soundThread(options.timeout);
    return new SceneThread(thread, path, await thread.run(path, 'open', ...request));
  }

  /** Goes on to a moment, and writes to the view model's property at `target`, or else to the input. */
  writeAt(seconds: number, target: string, value: unknown): Promise<void> {
    return this.thread.run(this.path, 'writeAt', seconds, target, value);
  }

  /** Goes on to a moment, and draws it. */
  draw(frame: FrameRequest): Promise<Frame> {
    return this.thread.run(this.path, 'draw', frame);
  }

  /** Goes on to rest, and tells whether the last picture was blank beside that, or far from it. */
  compareWithRest(): ReturnType<Jobs['compareWithRest']> {
    return this.thread.run(this.path, 'compareWithRest');
  }

  /** What the pictures so far lack. */
  warnings(): Promise<string[]> {
    return this.thread.run(this.path, 'warnings');
  }
}

/** Reads a file, and whatever the options name. */
export function readRequest(path: string, options: SceneOptions): Parameters<Jobs['open']> {
  const { maxFileBytes } = options;
  try {
    const scene = {
      ...options,
      values: readObject('values', options.values, maxFileBytes),
      inputs: readObject('inputs', options.inputs, maxFileBytes),
      textRuns: readObject('text-runs', options.textRuns, maxFileBytes),
    };
    const assets = readAssets(options.assets, maxFileBytes);
    const fallbackFonts = options.fallbackFonts?.map((font) => pathToFileURL(font).href);
    const file = { label: path, optionPrefix: '--', maxFileBytes, assets, fallbackFonts } as const;
    return [readAtMost(path, maxFileBytes), file, scene];
  } catch (cause) {
    const { message } = cause as Error;
    throw new Error(message.includes(path) ? message : `${path}: ${message}`, { cause });
  }
}
