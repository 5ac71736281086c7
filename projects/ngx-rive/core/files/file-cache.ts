import { DOCUMENT } from '@angular/common';
import { DestroyRef, inject, Injectable, Injector, Signal, signal, untracked } from '@angular/core';
import { NGX_RIVE_CONFIG } from '../engine/config';
import { CountedCache, Shared } from '../engine/counted-cache';
import { invalidValue, toRiveError } from '../engine/errors';
import { sameEntries } from '../engine/signals';
import type { FileParser } from '../lazy/files/file-parser';
import type { ParsedFile } from '../lazy/files/parsed-file';
import { checkSize, copyBytes, describeUrl, download, resolveUrl } from './download';
import type { FileRequest, FileSource, ParseOptions } from './file-request';
import { RuntimeLoader } from './runtime-loader';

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

type Bytes = Uint8Array<ArrayBuffer>;

interface ParseKey {
  readonly bytes: Shared<FileSource, Bytes>;
  readonly options: ParseOptions;
}

/**
 * Downloads and parses each file once for all who show it. When the last one goes, the parse is
 * freed, since WASM memory never shrinks, and the bytes are kept within `cacheBytes`.
 */
@Injectable({ providedIn: 'root' })
export class NgxRiveFileCache {
  private readonly config = inject(NGX_RIVE_CONFIG);
  private readonly document = inject(DOCUMENT);
  private readonly runtime = inject(RuntimeLoader);
  private readonly injector = inject(Injector);
  private readonly parses = new CountedCache<ParseKey, ParsedFile>();
  private readonly downloads = new CountedCache<FileSource, Bytes>({
    budget: this.config.cacheBytes ?? DEFAULT_CACHE_BYTES,
    // The app may change a buffer, or revoke a blob URL, so only downloads are worth keeping.
    cost: (source, bytes) => (/^https?:/.test(describeSource(source)) ? bytes.length : Infinity),
    onChange: () => untracked(() => this.figures.set(this.count())),
  });
  private hits = 0;
  private readonly figures = signal(this.count(), { equal: sameEntries });

  /** What the cache holds now. */
  readonly stats: Signal<NgxRiveCacheStats> = this.figures.asReadonly();

  constructor() {
    inject(DestroyRef).onDestroy(() => this.clear());
  }

  /** Forgets every file. A canvas keeps the one that it shows; the next request downloads anew. */
  clear(): void {
    this.downloads.all().forEach((each) => this.downloads.forget(each));
    this.downloads.sweep();
  }

  /**
   * Holds a file until `signal` aborts. With `reload`, it passes every cache. Call it outside the zone.
   * @internal
   */
  async acquire(request: FileRequest, signal: AbortSignal, reload: boolean): Promise<ParsedFile> {
    const { source, riveFile, ...options } = request;
    if (riveFile) {
      const [parser, runtime] = await Promise.all([this.loadParser(), this.runtime.load()]);
      return parser.adopt(riveFile, runtime, signal);
    }
    const bytes = this.acquireBytes(source!, signal, reload);
    const sameParse = this.parses
      .all()
      .find(({ key }) => key.bytes === bytes && sameEntries(key.options, options));
    const key = sameParse?.key ?? { bytes, options };
    return this.parses.acquire(key, signal, (life) => this.parse(key, life)).ready;
  }

  private acquireBytes(
    source: FileSource,
    signal: AbortSignal,
    reload: boolean,
  ): ParseKey['bytes'] {
    const key = typeof source === 'string' ? resolveUrl(source, this.document) : source;
    const known = this.downloads.get(key);
    // Canvases that reload together share the download that the first one started.
    if (reload && known?.value) {
      this.downloads.forget(known);
    } else if (known) {
      this.hits++;
    }
    return this.downloads.acquire(key, signal, (life) => this.read(key, reload, life));
  }

  private async read(source: FileSource, reload: boolean, signal: AbortSignal): Promise<Bytes> {
    if (typeof source === 'string') {
      return download(source, this.config, { signal, cache: reload ? 'no-cache' : 'default' });
    }
    if (source.byteLength === undefined) {
      throw invalidValue('buffer', source, 'an ArrayBuffer or a view of one');
    }
    checkSize(source.byteLength, describeSource(source), this.config);
    return copyBytes(source);
  }

  private async parse({ bytes, options }: ParseKey, life: AbortSignal): Promise<ParsedFile> {
    const label = describeSource(bytes.key);
    const runtime = this.runtime.load();
    // A bad file is reported first, and without waiting for the runtime.
    runtime.catch(() => undefined);
    try {
      const [data, parser] = await Promise.all([bytes.ready, this.loadParser()]);
      return await parser.parse(data, label, runtime, options, life);
    } catch (cause) {
      if (!life.aborted) {
        this.downloads.forget(bytes);
      }
      throw toRiveError(
        cause,
        'runtime-load',
        `The runtime or its WASM failed to load for ${label}`,
      );
    }
  }

  private async loadParser(): Promise<FileParser> {
    const { FileParser } = await import('../lazy/files/file-parser');
    return this.injector.get(FileParser);
  }

  private count(): NgxRiveCacheStats {
    const all = this.downloads.all();
    return {
      files: all.length,
      bytes: all.reduce((sum, { value }) => sum + (value?.length ?? 0), 0),
      users: all.reduce((sum, { users }) => sum + users, 0),
      hits: this.hits,
    };
  }
}

function describeSource(source: FileSource): string {
  return typeof source === 'string' ? describeUrl(source) : 'the buffer';
}
