import { realpathSync } from 'node:fs';
import { RiveThread } from '../../server/thread/public-api';

let shared: RiveThread | undefined;

/**
 * A thread that no file has crashed. One is slow to start, so files take turns in the same.
 *
 * @param timeout The seconds that a new one may take over one step of a job.
 */
export function soundThread(timeout: number): RiveThread {
  if (!shared || shared.hasEnded) {
    // The CLI's own script serves the jobs.
    const script = realpathSync(process.argv[1]);
    shared = new RiveThread(script, { seconds: timeout, option: '--timeout' });
  }
  return shared;
}
