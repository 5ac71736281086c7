import {
  closeSync,
  existsSync,
  fstatSync,
  mkdirSync,
  openSync,
  readFileSync,
  readSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname } from 'node:path';
import { decodeBytes } from '../cues/parsing/public-api';

const CHUNK_BYTES = 1024 * 1024;

/** What a decoder puts in place of bytes that make no sense. */
export const LOST_LETTER = '\uFFFD';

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

/** Reads a text file. It refuses an old code page: the bytes do not tell which, and a guess would draw other letters. */
export function readText(path: string, maxBytes: number): string {
  const bytes = readAtMost(path, maxBytes);
  try {
    return decodeBytes(bytes, { fatal: true });
  } catch (cause) {
    const line = decodeBytes(bytes)
      .split(LOST_LETTER)[0]
      .split(/\r\n?|\n/).length;
    throw new Error(
      `${path} is not UTF-8 or UTF-16 at line ${line}. It may be in a code page such as Windows-1252. Save it as UTF-8.`,
      { cause },
    );
  }
}

/** An earlier run's output, or null if there is none. */
export function readExisting(path: string): Buffer | null {
  return existsSync(path) ? explainFileError(path, () => readFileSync(path)) : null;
}

/** Throws if there is nothing at the path. */
export function isFolder(path: string): boolean {
  return explainFileError(path, () => statSync(path).isDirectory());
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
