import { createHash } from 'node:crypto';
import { cpSync, existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';

/** Where the copy of the baseline is, from the root. tsconfig.baseline.json names it too. */
export const baselineCopy = 'tmp/bench/baseline/package';

/**
 * Copies a build of the package into this checkout, where it finds this checkout's Angular and
 * runtime and not those of its own. The copy's parent holds the pages built from it, and is emptied
 * when the build differs, so that `--skip-build` never runs the pages of another baseline.
 */
export function copyBaseline(folder: string, copy: string): void {
  if (existsSync(copy) && digestOf(copy) === digestOf(folder)) return;
  rmSync(join(copy, '..'), { recursive: true, force: true });
  for (const file of filesOf(folder)) cpSync(join(folder, file), join(copy, file));
}

/** Throws unless a page's sources hold the baseline, no other build, and each package once. */
export function checkBaselineSources(sources: string[]): void {
  const library = sources.filter((path) => basename(path).startsWith('ngx-rive'));
  const stray = library.find((path) => !path.includes(`${baselineCopy}/`));
  if (stray) throw new Error(`The baseline's page holds ${stray}, which is of another build.`);
  if (library.length === 0) throw new Error("The baseline's page holds none of its code.");

  for (const name of ['@angular/core', '@rive-app/canvas']) {
    const marker = `node_modules/${name}/`;
    const copies = new Set(
      sources.filter((path) => path.includes(marker)).map((path) => path.split(marker)[0]),
    );
    if (copies.size !== 1) {
      throw new Error(`The baseline's page holds ${copies.size} copies of ${name}.`);
    }
  }
}

function filesOf(folder: string, within = ''): string[] {
  return readdirSync(join(folder, within), { withFileTypes: true })
    .filter(({ name }) => name !== 'node_modules')
    .flatMap((entry) => {
      const path = join(within, entry.name);
      return entry.isDirectory() ? filesOf(folder, path) : [path];
    });
}

function digestOf(folder: string): string {
  const hash = createHash('sha256');
  for (const file of filesOf(folder).sort()) {
    hash.update(file).update(readFileSync(join(folder, file)));
  }
  return hash.digest('hex');
}
