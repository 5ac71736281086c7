import { existsSync } from 'node:fs';
import { posix } from 'node:path';
import { readPartNames } from 'ngx-rive/format';
import { readAtMost, readExisting } from '../file-system';
import { listContents } from '../thread/list-contents';
import { predatesParts } from '../types/print-files';
import { readLoopTimes } from '../render/loop-command';
import { quote } from '../quote';
import { portablePath, searchFolder } from '../rive-files';
import type { FileLimits } from '../shared-arguments';
import { slim } from '../slim/slim';
import { describeSlimmed } from '../slim/slim-command';
import { showStatus } from '../terminal';
import { Config, type PosterOptions } from './config';
import { Fingerprints, hashOf, versionOf } from './fingerprints';
import { type Output, Outputs } from './outputs';
import { drawPoster, posterInputs, PosterNames } from './posters';
import {
  isGenerated,
  printManifest,
  printSyncedTypes,
  type ServedFile,
  type ServedPoster,
} from './print-code';

const POSTER_KINDS = ['.svg', '.webp'];

/** How a run went. */
export interface Outcome {
  /** What went wrong. All else was still done. */
  readonly problems: readonly string[];
  readonly warnings: readonly string[];
  /** With `check`, what a run would change. */
  readonly stale: readonly string[];
  readonly hasChanged: boolean;
}

/** The app in the working folder. It remembers what it has read, so that a second run reads only what is new. */
export class Project {
  private readonly fingerprints = new Fingerprints();
  /** The last good reading of each file, by its path. */
  private readonly readings = new Map<string, Pick<ServedFile, 'hash' | 'contents' | 'parts'>>();
  /** How each piece of work last went. A file that hangs would otherwise hold up every run. */
  private readonly results = new Map<string, { from: string | null; result: Promise<unknown> }>();
  /** Each version of the types, so that a file that is gone for a moment gets its names back. */
  private readonly earlierTypes = new Set<string>();
  private config?: Config;
  private outputs!: Outputs;
  private problems: string[] = [];
  private warnings: string[] = [];

  constructor(
    private readonly configName: string,
    private readonly limits: FileLimits,
  ) {}

  private get lockName(): string {
    return `${this.configName.replace(/\.jsonc?$/, '')}.lock`;
  }

  /** A text that changes whenever a run may have something to do. */
  look(): string {
    const { root, originals } = this.config ?? {};
    const paths = [this.configName, this.lockName, ...this.fingerprints.paths];
    for (const folder of [root, originals].flatMap((each) => each ?? [])) {
      try {
        paths.push(...searchFolder(folder));
      } catch {
        // It is missing, or was changed during the search. A run will tell.
      }
    }
    return paths.map((path) => `${path} ${versionOf(path)}`).join('\n');
  }

  /** Brings all outputs up to date, or with `check` only compares. Throws if it cannot start. */
  async run(check: boolean): Promise<Outcome> {
    const config = (this.config = new Config(this.configName));
    const outputs = (this.outputs = new Outputs(this.lockName, this.fingerprints, check));
    [this.problems, this.warnings] = [[], []];

    const originals = findFiles(config.originals);
    await this.eachOf(originals, (url, path) => this.slimFile(url, path, config));
    if (!config.originals) {
      outputs.release('slimmed');
    }
    await outputs.sweep('slimmed');

    const served = findFiles(config.root);
    this.problems.push(...config.strayEntries([...served.keys()], [...originals.keys()]));
    const files: ServedFile[] = [];
    const names = new PosterNames();
    await this.eachOf(served, async (url, path) => {
      const isSound = await this.attempt(() => this.read(path));
      const posters = [];
      for (const options of config.postersOf(url)) {
        const stem = names.stemOf(posix.join(config.root, url), options);
        if (isSound) {
          await this.drawPoster(path, stem, options).catch((error: Error) =>
            this.notePosterFailure(error, url, config),
          );
        }
        posters.push(...this.keepPoster(stem, options, config));
      }
      const reading = this.readings.get(path);
      if (reading) {
        files.push({ url, ...reading, posters });
      }
    });
    await outputs.sweep('posters');

    const unread = [...served.keys()].filter((url) => !files.some((file) => file.url === url));
    await this.attempt(() => this.writeCode(files, unread, config, check));
    showStatus('');
    const { stale, hasChanged } = outputs;
    return { problems: [...new Set(this.problems)], warnings: this.warnings, stale, hasChanged };
  }

  private async slimFile(url: string, path: string, config: Config): Promise<void> {
    const { outputs, fingerprints, limits } = this;
    const out = posix.join(config.root, url);
    const options = config.slimOf(url);
    outputs.keep('slimmed', out);
    const from = hashOf(JSON.stringify([fingerprints.ofFile(path), options]));
    if (outputs.isFresh('slimmed', out, from)) {
      return;
    }
    const output = await this.once(`slim ${out}`, from, async (): Promise<Output> => {
      const file = readAtMost(path, limits.maxFileBytes);
      if (!options) {
        await listContents(file, path, limits.timeout);
        return { path: out, bytes: file };
      }
      const slimmed = await slim(file, path, { ...options, ...limits });
      const remark = `: ${describeSlimmed(file, slimmed, options)}`;
      return { path: out, bytes: slimmed.bytes, remark };
    });
    const dispensable = [null, fingerprints.ofFile(path), hashOf(output.bytes)];
    if (!dispensable.includes(fingerprints.ofFile(out)) && !outputs.isIntact('slimmed', out, out)) {
      throw new Error(
        `${out} is not what sync wrote, so it is not replaced. Move it to ${path} if it is the newer, or else delete it.`,
      );
    }
    await outputs.write('slimmed', out, [output], from);
  }

  private async read(path: string): Promise<void> {
    const { maxFileBytes, timeout } = this.limits;
    await this.once(`read ${path}`, this.fingerprints.ofFile(path), async () => {
      const bytes = readAtMost(path, maxFileBytes);
      const contents = await listContents(bytes, path, timeout);
      this.readings.set(path, { hash: hashOf(bytes), contents, parts: readPartNames(bytes) });
    });
  }

  private async drawPoster(path: string, stem: string, options: PosterOptions): Promise<void> {
    const { outputs, fingerprints, limits } = this;
    const from = posterInputs(this.readings.get(path)!.hash, options, fingerprints);
    if (outputs.isFresh('posters', stem, from)) {
      return;
    }
    // Which kinds are drawn depends on which are there.
    const present = POSTER_KINDS.filter((kind) => fingerprints.ofFile(stem + kind));
    const drawn = await this.once(stem, from + present, () =>
      drawPoster(path, stem, options, limits),
    );
    const own = outputs.keep('posters', stem);
    const foreign = drawn.find(
      ({ path: each, bytes }) =>
        !own.includes(each) && ![null, hashOf(bytes)].includes(fingerprints.ofFile(each)),
    );
    if (foreign) {
      this.warnings.push(
        `${foreign.path} was not drawn by sync, and may be stale. Delete it to have it drawn.`,
      );
    } else {
      await outputs.write('posters', stem, drawn, from);
    }
  }

  /** A poster that nobody asked for by name is no reason to fail a build. */
  private notePosterFailure({ message }: Error, url: string, config: Config): void {
    const place = config.placeOfPoster(url);
    if (place) {
      this.problems.push(`${place}: ${message}`);
    } else {
      this.warnings.push(
        `${message} To do without, give ${url} "poster": false in ${config.name}.`,
      );
    }
  }

  /** Gives the poster that is there, even if it could not be drawn again or is the user's own. */
  private keepPoster(
    stem: string,
    { artboard, loop }: PosterOptions,
    config: Config,
  ): ServedPoster[] {
    const paths = [
      ...this.outputs.keep('posters', stem),
      ...POSTER_KINDS.map((kind) => stem + kind),
    ];
    const path = paths.find((each) => this.fingerprints.ofFile(each));
    if (!path) {
      return [];
    }
    const [url, hash] = [portablePath(config.root, path), this.fingerprints.ofFile(path)!];
    return [{ artboard, url, hash, loop: loop ? readLoopTimes(readExisting(path)!) : undefined }];
  }

  private async writeCode(
    files: readonly ServedFile[],
    unread: readonly string[],
    { types, manifest }: Config,
    check: boolean,
  ): Promise<void> {
    const textOf = (path: string | null): string => (path && readExisting(path)?.toString()) || '';
    const earlier = [types, manifest].map(textOf);
    const foreign = [types, manifest].find((_, at) => earlier[at] && !isGenerated(earlier[at]));
    if (foreign) {
      throw new Error(
        `${foreign} was not generated, so it is not replaced. Name another file in ${this.configName}.`,
      );
    }
    // Leaving a damaged file out would break the imports of its types, and stop their checks.
    const missed = unread.find((url) => earlier.some((text) => text.includes(quote(url))));
    if (missed) {
      throw new Error(
        `The types and the manifest stay as they are until ${missed} is mended or removed.`,
      );
    }

    // The config may have moved the types. The latest text goes last, where it counts most.
    for (const text of [...this.outputs.namesOf('code'), types].map(textOf)) {
      this.earlierTypes.delete(text);
      this.earlierTypes.add(text);
    }
    const withParts = !(check && predatesParts(earlier[0]));
    const texts = [
      types && {
        path: types,
        text: printSyncedTypes(files, [...this.earlierTypes].join('\n'), withParts),
      },
      manifest && { path: manifest, text: printManifest(files, manifest, types) },
    ];
    for (const { path, text } of texts.flatMap((each) => each || [])) {
      this.outputs.keep('code', path);
      await this.outputs.write('code', path, [{ path, bytes: Buffer.from(text) }]);
    }
    await this.outputs.sweep('code');
  }

  private async eachOf(
    files: ReadonlyMap<string, string>,
    work: (url: string, path: string) => Promise<void>,
  ): Promise<void> {
    for (const [index, [url, path]] of [...files].entries()) {
      showStatus(`File ${index + 1} of ${files.size}: ${path}`);
      await this.attempt(() => work(url, path));
    }
  }

  /** Notes a failure, so that the rest goes on. Gives whether the work was done. */
  private async attempt(work: () => Promise<void>): Promise<boolean> {
    try {
      await work();
      return true;
    } catch (error) {
      this.problems.push((error as Error).message);
      return false;
    }
  }

  /** Does a piece of work, unless it has been done from the same inputs. */
  private once<T>(name: string, from: string | null, work: () => Promise<T>): Promise<T> {
    if (this.results.get(name)?.from !== from) {
      this.results.set(name, { from, result: work() });
    }
    return this.results.get(name)!.result as Promise<T>;
  }
}

/** The paths of the .riv files below a folder, by their paths from it, in the same order on every machine. */
function findFiles(folder: string | null): Map<string, string> {
  const paths = folder && existsSync(folder) ? searchFolder(folder) : [];
  const entries = paths.map((path) => [portablePath(folder!, path), path] as const);
  return new Map(entries.sort(([a], [b]) => (a < b ? -1 : 1)));
}
