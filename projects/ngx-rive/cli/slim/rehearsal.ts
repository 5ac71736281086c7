import { createHash } from 'node:crypto';
import type { Bytes, NgxRiveContents } from 'ngx-rive/common';
import { listContents } from '../thread/list-contents';
import type { FileLimits } from '../shared-arguments';
import { showStatus } from '../terminal';
import { soundThread } from '../thread/cli-thread';

/** The seconds at which each artboard is looked at. */
const MOMENTS = [0, 0.5, 2];

/** Pictures are compared as outlines, to a tenth of a pixel at this size. */
const SIDE = 1000;

/** Plays a file and a slimmed copy of it, and compares the two. */
export class Rehearsal {
  private readonly traces = new Map<string, string>();

  private constructor(
    private readonly file: Bytes,
    private readonly path: string,
    private readonly limits: FileLimits,
    private readonly contents: NgxRiveContents,
  ) {}

  /** Throws if the file is damaged. */
  static async of(file: Bytes, path: string, limits: FileLimits): Promise<Rehearsal> {
    return new Rehearsal(file, path, limits, await listContents(file, path, limits.timeout));
  }

  /** How another file differs, as part of a sentence. Null if it has the same contents and plays the same. */
  async differenceFrom(other: Bytes): Promise<string | null> {
    if (Buffer.compare(other, this.file) === 0) {
      return null;
    }
    const contents = await listContents(other, this.path, this.limits.timeout).catch(() => null);
    if (JSON.stringify(contents) !== JSON.stringify(this.contents)) {
      return 'it would have other contents';
    }
    const { artboards } = this.contents;
    for (const [index, { name }] of artboards.entries()) {
      showStatus(`${this.path}: checking artboard ${index + 1} of ${artboards.length}`);
      if (!this.traces.has(name)) {
        this.traces.set(name, await this.trace(this.file, name));
      }
      if ((await this.trace(other, name)) !== this.traces.get(name)) {
        return `the artboard "${name}" would look different`;
      }
    }
    return null;
  }

  /**
   * A digest of every outline, colour and placement that an artboard draws, or of how it fails. An image
   * counts by its size, since its pixels were compared as it was recompressed.
   */
  private async trace(bytes: Bytes, artboard: string): Promise<string> {
    const hash = createHash('sha256');
    const { path: label, limits } = this;
    const thread = soundThread(limits.timeout);
    const assets = { sources: {}, areNamed: false };
    const file = { label, optionPrefix: '--', maxFileBytes: limits.maxFileBytes, assets } as const;
    const scene = { artboard, stateMachines: [], animations: [], width: SIDE, height: SIDE };
    try {
      await thread.run(label, 'open', bytes, file, scene);
      for (const time of MOMENTS) {
        const { files } = await thread.run(label, 'draw', { time, formats: ['svg'] });
        hash.update(`${Buffer.from(files[0])}`.replace(/"data:[^"]*/g, ''));
      }
    } catch (error) {
      hash.update((error as Error).message);
    }
    return hash.digest('hex');
  }
}
