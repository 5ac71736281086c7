import { readdirSync, realpathSync, statSync } from 'node:fs';
import { isAbsolute, join, relative, sep } from 'node:path';
import { explainFileError, isFolder } from './file-system';

/** Works on each file in turn. It goes on past a bad one, so that one error names them all. */
export async function forEachFile(
  paths: readonly string[],
  work: (path: string) => Promise<void>,
): Promise<void> {
  const problems = new Set<string>();
  for (const path of paths) {
    try {
      await work(path);
    } catch (error) {
      problems.add((error as Error).message);
    }
  }
  if (problems.size > 0) {
    throw new Error([...problems].join('\n'));
  }
}

/** The files that are named and the .riv files below the folders, each once. */
export function findRiveFiles(inputs: readonly string[]): string[] {
  const paths = inputs.flatMap((input) => {
    const found = isFolder(input) ? searchFolder(input) : [input];
    if (found.length === 0) {
      throw new Error(`${input} holds no .riv file.`);
    }
    return found;
  });
  const real = (path: string): string => explainFileError(path, () => realpathSync(path));
  return [...new Map(paths.sort().map((path) => [real(path), path])).values()];
}

/** The way from a folder to a path, the same on every machine: macOS may decompose accents, and Windows has its own separator. */
export function portablePath(from: string, path: string): string {
  return relative(from, path).replaceAll(sep, '/').normalize();
}

/** Whether a path is a folder, or lies in it. */
export function isWithin(folder: string, path: string): boolean {
  const way = portablePath(folder, path);
  return way.split('/')[0] !== '..' && !isAbsolute(way);
}

/** The .riv files below a folder, but for those in hidden folders and `node_modules`. */
export function searchFolder(folder: string, ancestors: readonly string[] = []): string[] {
  const real = realpathSync(folder);
  // A symbolic link may lead back up.
  if (ancestors.includes(real)) {
    return [];
  }
  return readdirSync(folder)
    .filter((name) => !name.startsWith('.') && name !== 'node_modules')
    .map((name) => join(folder, name))
    .flatMap((path) => {
      if (statSync(path, { throwIfNoEntry: false })?.isDirectory()) {
        return searchFolder(path, [...ancestors, real]);
      }
      return /\.riv$/i.test(path) ? [path] : [];
    });
}
