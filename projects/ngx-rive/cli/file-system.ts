import {
  closeSync,
  existsSync,
  fstatSync,
  mkdirSync,
  openSync,
  readdirSync,
  readSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';

const CHUNK_BYTES = 1024 * 1024;

const CAUSES: Record<string, string> = {
  ENOENT: 'does not exist.',
  EISDIR: 'is a folder, not a file.',
  EACCES: 'is out of reach: permission denied.',
};

/** Runs a file operation, and puts its failure in plain words. */
export function explainFileError<T>(path: string, operation: () => T): T {
  try {
    return operation();
  } catch (cause) {
    const { code = '', message } = cause as NodeJS.ErrnoException;
    throw new Error(`${path} ${CAUSES[code] ?? `cannot be used: ${message}`}`, { cause });
  }
}

/** Reads a file, or refuses it as soon as it is known to be past the limit. */
export function readAtMost(path: string, limit: number): Uint8Array<ArrayBuffer> {
  const bytes = explainFileError(path, () => {
    const file = openSync(path, 'r');
    try {
      return fstatSync(file).size > limit ? null : readUpTo(file, limit);
    } finally {
      closeSync(file);
    }
  });
  if (!bytes) {
    throw new Error(
      `${path} is larger than ${limit} bytes. Raise the limit with --max-file-bytes.`,
    );
  }
  return bytes;
}

// A pipe does not tell its size.
function readUpTo(file: number, limit: number): Uint8Array<ArrayBuffer> | null {
  const chunks: Uint8Array[] = [];
  for (let size = 0; size <= limit;) {
    const chunk = new Uint8Array(CHUNK_BYTES);
    const length = readSync(file, chunk);
    if (length === 0) {
      return new Uint8Array(Buffer.concat(chunks));
    }
    chunks.push(chunk.slice(0, length));
    size += length;
  }
  return null;
}

/** Throws if there is nothing at the path. */
export function isFolder(path: string): boolean {
  return explainFileError(path, () => statSync(path).isDirectory());
}

/** Works on each file in turn. It goes on past a bad one, so that one error names them all. */
export async function forEachFile(
  paths: readonly string[],
  work: (path: string) => Promise<void>,
): Promise<void> {
  const problems: string[] = [];
  for (const path of paths) {
    try {
      await work(path);
    } catch (error) {
      problems.push((error as Error).message);
    }
  }
  if (problems.length > 0) {
    throw new Error(problems.join('\n'));
  }
}

/** The files that are named and the .riv files below the folders, each once. */
export function findRiveFiles(inputs: readonly string[]): string[] {
  const paths = inputs.flatMap((input) => {
    const found = isFolder(input) ? search(input, []) : [input];
    if (found.length === 0) {
      throw new Error(`${input} holds no .riv file.`);
    }
    return found;
  });
  const real = (path: string): string => explainFileError(path, () => realpathSync(path));
  return [...new Map(paths.sort().map((path) => [real(path), path])).values()];
}

function search(folder: string, ancestors: readonly string[]): string[] {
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
        return search(path, [...ancestors, real]);
      }
      return /\.riv$/i.test(path) ? [path] : [];
    });
}

/** Replaces a file in one step, so that a failure or a watching compiler never meets half of it. */
export function replaceFile(path: string, contents: string | Uint8Array): void {
  explainFileError(path, () => {
    const target = existsSync(path) ? realpathSync(path) : path;
    const draft = `${target}.${process.pid}.tmp`;
    mkdirSync(dirname(target), { recursive: true });
    try {
      writeFileSync(draft, contents);
      renameSync(draft, target);
    } finally {
      rmSync(draft, { force: true });
    }
  });
}
