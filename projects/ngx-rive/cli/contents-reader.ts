import type { Bytes, NgxRiveContents } from 'ngx-rive/common';
import { diagnose } from '../server/public-api';
import { RiveThread } from './thread/rive-thread';

/** Lists what files hold. A runtime is slow to start, so they share one until a file fails in it. */
export class ContentsReader {
  private thread?: RiveThread;

  constructor(private readonly timeout: number) {}

  /** An error names the file and what is wrong with it. */
  async read(bytes: Bytes, path: string): Promise<NgxRiveContents> {
    const problem = diagnose(bytes, path);
    if (problem) {
      throw problem;
    }
    if (!this.thread || this.thread.hasFailed) {
      this.thread = new RiveThread(this.timeout);
    }
    return this.thread.run(path, 'read', bytes, path);
  }
}
