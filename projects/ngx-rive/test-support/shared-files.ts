import { existsSync, readdirSync } from 'node:fs';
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
