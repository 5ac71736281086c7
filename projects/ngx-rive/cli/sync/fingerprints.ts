import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, type Stats, statSync } from 'node:fs';
import { explainFileError } from '../file-system';

/** A short hash, which is the same on every machine. */
export function hashOf(contents: string | Uint8Array): string {
  return createHash('sha256').update(contents).digest('hex').slice(0, 12);
}

/** Changes whenever the file at a path does. */
export function versionOf(path: string): string {
  const stats = statOf(path);
  return stats ? [stats.ino, stats.size, stats.mtimeMs, stats.ctimeMs].join() : 'none';
}

/** Any text may be asked about, also one that cannot be a path. */
function statOf(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

/** Hashes files, and reads one again only when it has changed. */
export class Fingerprints {
  private readonly known = new Map<string, { version: string; hash: string | null }>();

  /** Each path that has been asked about, which is all that a watcher needs to follow. */
  get paths(): string[] {
    return [...this.known.keys()];
  }

  /** Null if there is no such file. */
  ofFile(path: string): string | null {
    const version = versionOf(path);
    if (this.known.get(path)?.version !== version) {
      const bytes = statOf(path)?.isFile() && explainFileError(path, () => readFileSync(path));
      // Git may check text out with CRLF line ends.
      const contents = bytes && path.endsWith('.ts') ? `${bytes}`.replaceAll('\r\n', '\n') : bytes;
      this.known.set(path, { version, hash: contents ? hashOf(contents) : null });
    }
    return this.known.get(path)!.hash;
  }

  /** Of the files in a folder, but for the hidden ones that a system leaves there. */
  ofFolder(path: string): unknown[] {
    this.ofFile(path);
    const names = statOf(path)?.isDirectory() ? readdirSync(path).sort() : [];
    return names
      .filter((name) => !name.startsWith('.'))
      .map((name) => [name.normalize(), this.ofFile(`${path}/${name}`)]);
  }
}
