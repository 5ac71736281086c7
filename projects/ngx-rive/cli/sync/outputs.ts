import { rmSync } from 'node:fs';
import { explainFileError, readExisting, replaceFile } from '../file-system';
import { print, warn } from '../terminal';
import { type Fingerprints, hashOf } from './fingerprints';

const LOCK_VERSION = 1;
const KINDS = ['slimmed', 'posters', 'code'] as const;

/** A kind of output. */
export type Kind = (typeof KINDS)[number];

/** What one piece of work has written, as the lock file keeps it. */
interface Entry {
  /** The hash of all that went into it. */
  readonly from?: string;
  /** The hash of each file, by its path. */
  readonly wrote: Readonly<Record<string, string>>;
}

/** A file to write. */
export interface Output {
  readonly path: string;
  readonly bytes: Uint8Array;
  /** What to say after its name, if it is written. */
  readonly remark?: string;
}

/**
 * The files of one run, and the lock file that lists those of the last. The lock tells what `sync` may
 * replace and remove, and what needs no work. It goes by the inputs, and not by what this machine's
 * packages would make of them, so that outputs stay the same from one machine to the next.
 */
export class Outputs {
  /** With `check`, a line for each file that a run would change. */
  readonly stale: string[] = [];
  private readonly entries: Record<Kind, Map<string, Entry>>;
  private readonly wanted = new Set<string>();
  private saved: string | undefined;
  private changes = 0;

  constructor(
    private readonly lockPath: string,
    private readonly fingerprints: Fingerprints,
    private readonly check: boolean,
  ) {
    this.saved = readExisting(lockPath)?.toString().replaceAll('\r\n', '\n');
    this.entries = parseLock(this.saved, lockPath);
  }

  get hasChanged(): boolean {
    return this.changes > 0;
  }

  /** Saves a piece of work's files from removal, and gives the paths of those that are there. */
  keep(kind: Kind, name: string): string[] {
    this.wanted.add(`${kind} ${name}`);
    const paths = Object.keys(this.entries[kind].get(name)?.wrote ?? {});
    return paths.filter((path) => this.fingerprints.ofFile(path));
  }

  /** The names of the work of a kind that the lock has. */
  namesOf(kind: Kind): string[] {
    return [...this.entries[kind].keys()];
  }

  /** Whether a file is as an earlier run wrote it. */
  isIntact(kind: Kind, name: string, path: string): boolean {
    return this.entries[kind].get(name)?.wrote[path] === this.fingerprints.ofFile(path);
  }

  /** Whether the work was done from the same inputs, and all its files are as it left them. */
  isFresh(kind: Kind, name: string, from: string): boolean {
    const entry = this.entries[kind].get(name);
    const isIntact = (path: string): boolean => this.isIntact(kind, name, path);
    return entry?.from === from && Object.keys(entry.wrote).every(isIntact);
  }

  /** Writes those of a piece of work's files that have changed, and notes them all in the lock. */
  async write(kind: Kind, name: string, files: readonly Output[], from?: string): Promise<void> {
    const wrote = Object.fromEntries(files.map(({ path, bytes }) => [path, hashOf(bytes)]));
    const changed = files.filter(({ path }) => this.fingerprints.ofFile(path) !== wrote[path]);
    for (const { path, bytes } of changed) {
      if (this.check) {
        this.stale.push(`${path} ${this.fingerprints.ofFile(path) ? 'is stale' : 'is missing'}.`);
      } else {
        replaceFile(path, bytes);
      }
    }
    // In the same turn as the files, so that no interrupt comes between them and the lock.
    this.entries[kind].set(name, { from, wrote });
    this.save();
    await this.tell(changed.map(({ path, remark = '.\n' }) => `Wrote ${path}${remark}`));
  }

  /** Removes the files of all work of a kind that was not kept in this run. */
  async sweep(kind: Kind): Promise<void> {
    const lines = [];
    for (const [name, { wrote }] of this.entries[kind]) {
      if (this.wanted.has(`${kind} ${name}`)) {
        continue;
      }
      for (const path of Object.keys(wrote).filter((each) => this.fingerprints.ofFile(each))) {
        if (!this.isIntact(kind, name, path)) {
          warn(`${path} has changed since sync wrote it, so it is not removed.`);
        } else if (this.check) {
          this.stale.push(`${path} is no longer needed.`);
        } else {
          explainFileError(path, () => rmSync(path));
          lines.push(`Removed ${path}.\n`);
        }
      }
      this.entries[kind].delete(name);
    }
    this.save();
    await this.tell(lines);
  }

  /** Leaves the files of a kind to the user from now on. */
  release(kind: Kind): void {
    this.entries[kind].clear();
  }

  private async tell(lines: readonly string[]): Promise<void> {
    this.changes += lines.length;
    if (lines.length > 0 && !this.check) {
      await print(lines.join(''));
    }
  }

  private save(): void {
    const sorted = (kind: Kind): object =>
      Object.fromEntries([...this.entries[kind]].sort(([a], [b]) => (a < b ? -1 : 1)));
    const kinds = Object.fromEntries(KINDS.map((kind) => [kind, sorted(kind)]));
    const text = `${JSON.stringify({ version: LOCK_VERSION, ...kinds }, null, 2)}\n`;
    if (!this.check && text !== this.saved) {
      replaceFile(this.lockPath, text);
      this.saved = text;
    }
  }
}

function parseLock(text: string | undefined, path: string): Record<Kind, Map<string, Entry>> {
  let lock: { version: number } & Partial<Record<Kind, Record<string, Entry>>>;
  try {
    lock = text === undefined ? { version: LOCK_VERSION } : JSON.parse(text.trim());
    const isEntry = ({ wrote }: Entry): boolean => Object(wrote) === wrote;
    const isWhole = KINDS.every((kind) => Object.values(lock[kind] ?? {}).every(isEntry));
    if (!(lock.version > LOCK_VERSION || (lock.version === LOCK_VERSION && isWhole))) {
      throw new Error('It is no lock file.');
    }
  } catch (cause) {
    const cure = 'After a merge, take either side. Otherwise delete it. Then run sync again.';
    throw new Error(`${path} is damaged. ${cure}`, { cause });
  }
  if (lock.version > LOCK_VERSION) {
    throw new Error(`${path} was written by a later ngx-rive. Upgrade this one.`);
  }
  const entriesOf = (kind: Kind): Map<string, Entry> => new Map(Object.entries(lock[kind] ?? {}));
  return { slimmed: entriesOf('slimmed'), posters: entriesOf('posters'), code: entriesOf('code') };
}
