import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root, runOrExit } from './run.mjs';

/** Runs `npm ci` in a folder unless its packages are already those of its lockfile. */
export function installMissingDependencies(folder = root) {
  if (isInstalled(folder)) return;
  console.log(`Installing the dependencies of ${join(folder, 'package.json')}`);
  // Without scripts, because `prepare` would build the library, which not every command needs.
  runOrExit('npm', ['ci', '--include=dev', '--ignore-scripts', '--no-audit', '--no-fund'], {
    cwd: folder,
  });
}

function isInstalled(folder) {
  // npm writes this record last, so an interrupted install has none.
  const record = join(folder, 'node_modules/.package-lock.json');
  if (!existsSync(record)) return false;
  const installed = packagesOf(record);
  return Object.entries(packagesOf(join(folder, 'package-lock.json')))
    .filter(([path, { optional, devOptional }]) => path !== '' && !optional && !devOptional)
    .every(([path, { version }]) => installed[path]?.version === version);
}

function packagesOf(lockfile) {
  return JSON.parse(readFileSync(lockfile, 'utf8')).packages;
}
