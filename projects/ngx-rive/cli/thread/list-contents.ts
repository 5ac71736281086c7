import type { Bytes, NgxRiveContents } from 'ngx-rive/common';
import { diagnose } from 'ngx-rive/engine';
import { soundThread } from './cli-thread';

/** Lists what a .riv file holds. An error names the file and what is wrong with it. */
export async function listContents(
  bytes: Bytes,
  path: string,
  timeout: number,
): Promise<NgxRiveContents> {
  // Here, so that what is no Rive file at all costs no thread.
  const problem = diagnose(bytes, path);
  if (problem) {
    throw problem;
  }
  return soundThread(timeout).run(path, 'read', bytes, path);
}
