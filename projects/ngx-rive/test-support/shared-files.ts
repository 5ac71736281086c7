import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';

/** Files made in the Rive editor. They are not ours, so they live beside the repository. */
export const sharedFolder = resolve('../shared/riv');

/** Their names, or none where the folder is absent. */
export const sharedFiles = existsSync(sharedFolder)
  ? readdirSync(sharedFolder).filter((name) => name.endsWith('.riv'))
  : [];

if (!sharedFiles.length) {
  process.stderr.write(`Skipping the tests of editor-made files: there is no ${sharedFolder}.\n`);
}

/** A file beside those, as in `cases/off.riv`, with some of its bytes changed if need be. */
export function sharedFile(path: string, changes: Record<number, number> = {}): Uint8Array {
  return Object.assign(new Uint8Array(readFileSync(resolve(sharedFolder, '..', path))), changes);
}
