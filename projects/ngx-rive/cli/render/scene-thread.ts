import type { EncodedImage, Picture, SceneRequest } from '../../server/public-api';
import { readAtMost } from '../file-system';
import { RiveThread } from '../thread/rive-thread';
import { readAssets, readObject } from './json-argument';
import type { SceneOptions } from './options';

/** The `Scene` that is open in the WASM's thread. */
export class SceneThread {
  /** Those of the last picture. */
  private images: EncodedImage[] = [];

  private constructor(
    private readonly thread: RiveThread,
    private readonly path: string,
    /** A linear animation's length in seconds. Null for a state machine. */
    readonly duration: number | null,
  ) {}

  /** Reads a file and whatever the options name, and loads it up to the moment before its first frame. */
  static async open(path: string, options: SceneOptions): Promise<SceneThread> {
    const request = readRequest(path, options);
    const thread = RiveThread.sound(options.timeout);
    const duration = await thread.run(path, 'open', request, options.maxFileBytes);
    return new SceneThread(thread, path, duration);
  }

  /** Goes on to a moment, and writes to the view model's property at `target`, or else to the input. */
  writeAt(seconds: number, target: string, value: unknown): Promise<void> {
    return this.thread.run(this.path, 'writeAt', seconds, target, value);
  }

  /** Goes on to a moment, and draws it. */
  async pictureAt(seconds: number): Promise<Picture> {
    const picture = await this.thread.run(this.path, 'pictureAt', seconds);
    const known = this.images;
    // An image arrives as a copy, with plain bytes. One that was there before need not be decoded again.
    const revive = (copy: EncodedImage): EncodedImage =>
      known.find(({ bytes }) => bytes.equals(copy.bytes)) ??
      Object.assign(copy, { bytes: Buffer.from(copy.bytes) });
    const marks = picture.marks.map((mark) =>
      mark.kind === 'image' ? { ...mark, image: revive(mark.image) } : mark,
    );
    this.images = [...new Set(marks.flatMap((mark) => (mark.kind === 'image' ? mark.image : [])))];
    return { ...picture, marks };
  }

  /** What the pictures so far lack. */
  warnings(): Promise<string[]> {
    return this.thread.run(this.path, 'warnings');
  }
}

function readRequest(path: string, options: SceneOptions): Omit<SceneRequest, 'access'> {
  const { maxFileBytes } = options;
  try {
    return {
      ...options,
      label: path,
      values: readObject('values', options.values, maxFileBytes),
      inputs: readObject('inputs', options.inputs, maxFileBytes),
      textRuns: readObject('text-runs', options.textRuns, maxFileBytes),
      assets: readAssets(options.assets, maxFileBytes),
      bytes: readAtMost(path, maxFileBytes),
    };
  } catch (cause) {
    const { message } = cause as Error;
    throw new Error(message.includes(path) ? message : `${path}: ${message}`, { cause });
  }
}
