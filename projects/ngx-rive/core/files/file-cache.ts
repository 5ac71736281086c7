import { DOCUMENT } from '@angular/common';
import { DestroyRef, inject, Injectable, Injector, Signal, signal, untracked } from '@angular/core';
import { NGX_RIVE_CONFIG, NgxRiveConfig } from '../engine/config';
import { CountedCache, Shared } from '../engine/counted-cache';
import { invalidValue, toRiveError } from '../engine/errors';
import { sameEntries } from '../engine/signals';
import type { FileParser } from '../lazy/files/file-parser';
import type { ParsedFile } from '../lazy/files/parsed-file';
import { Bytes, currentBytes, isBytes } from './bytes';
import {
  Access,
  checkSize,
  describeUrl,
  download,
  Download,
  downloadKey,
  resolveUrl,
} from './download';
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

interface ParseKey {
  readonly download: Shared<unknown, Download>;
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
  private readonly downloads = new CountedCache<unknown, Download>({
    budget: this.config.cacheBytes ?? DEFAULT_CACHE_BYTES,
    cost: ({ bytes, mayBeKept }) => (mayBeKept ? bytes.length : Infinity),
    onChange: () => untracked(() => this.figures.set(this.count())),
  });
  /** What has been reloaded in this turn. Canvases that reload together share one download. */
  private readonly justReloaded = new Set<unknown>();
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
    const { source, riveFile, config, ...given } = request;
    if (reload && !this.justReloaded.size) {
      this.runtime.restartUnfinished();
      queueMicrotask(() => this.justReloaded.clear());
    }
    if (riveFile) {
      const [parser, runtime] = await Promise.all([this.loadParser(), this.runtime.load(config)]);
      return parser.adopt(riveFile, runtime, signal);
    }
    const { fetch, maxFileBytes, assets } = config;
    const options = { fixedAssets: assets, ...given, fetch, maxFileBytes };
    const file = typeof source === 'string' ? resolveUrl(source, this.document) : source!;
    const download = this.acquireBytes(file, options, signal, reload);
    const sameParse = this.parses
      .all()
      .find(({ key }) => key.download === download && sameEntries(key.options, options));
    const key = sameParse?.key ?? { download, options };
    const parse = this.parses.acquire(key, signal, (life) =>
      this.parse(key, describeSource(file), config, reload, life),
    );
    await parse.value?.retryAssets();
    return parse.ready;
  }

  private acquireBytes(
    source: FileSource,
    access: Access,
    signal: AbortSignal,
    reload: boolean,
  ): ParseKey['download'] {
    const key = typeof source === 'string' ? downloadKey(source, access) : read(source, access);
    const known = this.downloads.get(key);
    if (known && reload && !this.justReloaded.has(key)) {
      this.downloads.forget(known);
    } else if (known) {
      this.hits++;
    }
    if (reload) {
      this.justReloaded.add(key);
    }
    return this.downloads.acquire(key, signal, async (life) =>
      typeof key === 'string'
        ? download(source as string, access, {
            signal: life,
            cache: reload ? 'no-cache' : 'default',
          })
        : { bytes: key, mayBeKept: false },
    );
  }

  private async parse(
    { download, options }: ParseKey,
    label: string,
    config: NgxRiveConfig,
    reload: boolean,
    life: AbortSignal,
  ): Promise<ParsedFile> {
    const runtime = this.runtime.load(config);
    // A bad file is reported first, and without waiting for the runtime.
    runtime.catch(() => undefined);
    try {
      const [{ bytes }, parser] = await Promise.all([download.ready, this.loadParser()]);
      if (reload) {
        parser.restartUnfinishedAssets();
      }
      return await parser.parse(bytes, label, runtime, options, life);
    } catch (cause) {
      if (!life.aborted) {
        this.downloads.forget(download);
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
      bytes: all.reduce((sum, { value }) => sum + (value?.bytes.length ?? 0), 0),
      users: all.reduce((sum, { users }) => sum + users, 0),
      hits: this.hits,
    };
  }
}

function read(buffer: unknown, access: Access): Bytes {
  if (!isBytes(buffer)) {
    throw invalidValue('buffer', buffer, 'an ArrayBuffer or a view of one');
  }
  checkSize(buffer.byteLength, describeSource(buffer), access);
  return currentBytes(buffer);
}

function describeSource(source: FileSource): string {
  return typeof source === 'string' ? describeUrl(source) : 'the buffer';
}
