// npm's `prepare`. An install from git runs it twice, so it builds the package only if that is out of date.
import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { manualPaths } from './lib/manual.mjs';
import { root } from './lib/run.mjs';

const sources = [
  'projects/ngx-rive',
  'scripts',
  'package-lock.json',
  'tsconfig.json',
  ...manualPaths,
];

/** When a file last changed, or a folder or anything in it. */
function lastChange(path) {
  const stats = statSync(path);
  const inside = stats.isDirectory() ? readdirSync(path) : [];
  return Math.max(stats.mtimeMs, ...inside.map((name) => lastChange(join(path, name))));
}

// The build writes this file last.
const built = statSync(join(root, 'dist/ngx-rive/llms.txt'), { throwIfNoEntry: false });
if (!built || sources.some((path) => lastChange(join(root, path)) >= built.mtimeMs)) {
  await import('./build-lib.mjs');
}
