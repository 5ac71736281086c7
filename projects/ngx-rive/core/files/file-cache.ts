import { DOCUMENT } from '@angular/common';
import { DestroyRef, inject, Injectable, Injector, Signal, signal, untracked } from '@angular/core';
import { NGX_RIVE_CONFIG } from '../engine/config';
import { checkSize, copyBytes, describeUrl, download, resolveUrl } from '../engine/download';
import { invalidValue, toRiveError } from '../engine/errors';
import { onAbort } from '../engine/lifetime';
import { RiveEngine } from '../engine/rive-engine';
import type { FileParser } from './file-parser';
import { FileRequest, FileSource, ParseOptions, sameEntries } from './file-request';
import type { ParsedFile } from './parsed-file';

const DEFAULT_CACHE_BYTES = 32 * 1024 * 1024;

/** The figures of the file cache. */
export interface NgxRiveCacheStats {
  /** Files that it holds, in use or not. */
  readonly files: number;
  /** Their size. */
  readonly bytes: number;
  /** Canvases and `riveFile()` calls that use one. */
  readonly users: number;
  /** Requests that needed no download of their own. */
  readonly hits: number;
}

interface Parse {
  readonly options: ParseOptions;
  readonly life: AbortController;
  readonly file: Promise<ParsedFile>;
  users: number;
}

interface Entry {
  readonly source: FileSource;
  readonly label: string;
  readonly life: AbortController;
  readonly bytes: Promise<Uint8Array<ArrayBuffer>>;
  readonly parses: Set<Parse>;
  /** Zero until the bytes have arrived. */
  size: number;
  /** Its users keep it, but nobody else is given it. */
  stale?: boolean;
}

/**
 * Downloads and parses each file once for all who show it. When the last one goes, the parse is
 * freed, since WASM memory never shrinks, and the bytes are kept within `cacheBytes`.
 */
@Injectable({ providedIn: 'root' })
export class NgxRiveFileCache {
  private readonly config = inject(NGX_RIVE_CONFIG);
  private readonly document = inject(DOCUMENT);
  private readonly engine = inject(RiveEngine);
  private readonly injector = inject(Injector);
  /** The most recently used comes first. */
  private entries: Entry[] = [];
  private hits = 0;
  private sweepQueued = false;
  private readonly figures = signal<NgxRiveCacheStats>(this.count(), { equal: sameEntries });

  /** What the cache holds now. */
  readonly stats: Signal<NgxRiveCacheStats> = this.figures.asReadonly();

  constructor() {
    inject(DestroyRef).onDestroy(() => this.clear());
  }

  /** Forgets every file. A canvas keeps the one that it shows; the next request downloads anew. */
  clear(): void {
    this.entries.forEach((entry) => (entry.stale = true));
    this.sweep();
  }

  /**
   * Holds a file until `signal` aborts. Call it outside the zone.
   * @internal
   */
  async acquire(request: FileRequest, signal: AbortSignal, afresh: boolean): Promise<ParsedFile> {
    const { source, riveFile } = request;
    if (riveFile) {
      const [parser, runtime] = await Promise.all([this.parser(), this.engine.load()]);
      return parser.adopt(riveFile, runtime, signal);
    }
    const key = typeof source === 'string' ? resolveUrl(source, this.document) : source!;
    const entry = this.find(key, afresh) ?? this.createEntry(key, afresh);
    this.entries = [entry, ...this.entries.filter((other) => other !== entry)];

    // Not a spread, which the Angular CLI compiles to a slow helper: this runs for each canvas.
    const options = Object.assign({}, request, { source: undefined });
    const parse =
      [...entry.parses].find((each) => sameEntries(each.options, options)) ??
      this.createParse(entry, options);
    parse.users++;
    onAbort(signal, () => {
      parse.users--;
      this.queueSweep();
    });
    this.queueSweep();
    return parse.file;
  }

  private find(source: FileSource, afresh: boolean): Entry | undefined {
    const entry = this.entries.find((each) => each.source === source && !each.stale);
    // Canvases that reload together share the download that the first one started.
    if (entry?.size && afresh) {
      entry.stale = true;
      return undefined;
    }
    this.hits += entry ? 1 : 0;
    return entry;
  }

  private createEntry(source: FileSource, afresh: boolean): Entry {
    const life = new AbortController();
    const label = typeof source === 'string' ? describeUrl(source) : 'the buffer';
    const read = async (): Promise<Uint8Array<ArrayBuffer>> => {
      if (typeof source === 'string') {
        const cache = afresh ? 'no-cache' : 'default';
        return download(source, this.config, { signal: life.signal, cache });
      }
      if (source.byteLength === undefined) {
        throw invalidValue('buffer', source, 'an ArrayBuffer or a view of one');
      }
      checkSize(source.byteLength, label, this.config);
      return copyBytes(source);
    };
    const bytes = read().then((data) => {
      entry.size = data.length;
      this.queueSweep();
      return data;
    });
    const entry: Entry = { source, label, life, bytes, parses: new Set(), size: 0 };
    return entry;
  }

  private createParse(entry: Entry, options: ParseOptions): Parse {
    const life = new AbortController();
    const runtime = this.engine.load();
    // A bad file is reported first, and without waiting for the runtime.
    runtime.catch(() => undefined);
    const file = Promise.all([entry.bytes, this.parser()])
      .then(([bytes, parser]) => parser.parse(bytes, entry.label, runtime, options, life.signal))
      .catch((cause: unknown) => {
        entry.stale ||= !life.signal.aborted;
        this.free(entry, parse);
        this.sweep();
        throw toRiveError(
          cause,
          'runtime-load',
          `The runtime or its WASM failed to load for ${entry.label}`,
        );
      });
    const parse: Parse = { options, life, file, users: 0 };
    entry.parses.add(parse);
    return parse;
  }

  private async parser(): Promise<FileParser> {
    return this.injector.get((await import('./file-parser')).FileParser);
  }

  private free(entry: Entry, parse: Parse): void {
    entry.parses.delete(parse);
    parse.life.abort();
  }

  // Waiting a moment lets a canvas that only changes an input take its file back.
  private queueSweep(): void {
    if (!this.sweepQueued) {
      this.sweepQueued = true;
      queueMicrotask(() => this.sweep());
    }
  }

  private sweep(): void {
    this.sweepQueued = false;
    let room = this.config.cacheBytes ?? DEFAULT_CACHE_BYTES;
    this.entries = this.entries.filter((entry) => {
      entry.parses.forEach((parse) => parse.users || this.free(entry, parse));
      if (entry.parses.size) {
        return true;
      }
      // The app may change a buffer, or revoke a blob URL, so only downloads are worth keeping.
      const reusable = !entry.stale && entry.size && /^https?:/.test(entry.label);
      if (reusable && entry.size <= room) {
        room -= entry.size;
        return true;
      }
      entry.life.abort();
      return false;
    });
    untracked(() => this.figures.set(this.count()));
  }

  private count(): NgxRiveCacheStats {
    const stats = { files: this.entries.length, bytes: 0, users: 0, hits: this.hits };
    for (const { size, parses } of this.entries) {
      stats.bytes += size;
      parses.forEach(({ users }) => (stats.users += users));
    }
    return stats;
  }
}
