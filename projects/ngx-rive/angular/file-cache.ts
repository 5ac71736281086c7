import { DOCUMENT } from '@angular/common';
import { DestroyRef, inject, Injectable, signal, type Signal, untracked } from '@angular/core';
import { NGX_RIVE_CONFIG } from 'ngx-rive/app';
import {
  type Access,
  type AppConfig,
  type Bytes,
  checkSize,
  CountedCache,
  currentBytes,
  describeUrl,
  type Download,
  downloadForApp,
  downloadKey,
  type FileHost,
  type FileRequest,
  type FileSource,
  invalidValue,
  isBlob,
  isBytes,
  type LoadedFile,
  type NgxRiveCacheStats,
  type ParseJob,
  type ParseOptions,
  readBlob,
  resolveUrl,
  sameEntries,
  type Shared,
  toRiveError,
} from 'ngx-rive/common';
import type { ParsedFile } from 'ngx-rive/engine';
import { SharedEngine } from './lazy-code';

const DEFAULT_CACHE_BYTES = 32 * 1024 * 1024;

interface ParseKey {
  readonly host?: FileHost;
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
  private readonly engine = inject(SharedEngine);
  private readonly parses = new CountedCache<ParseKey, LoadedFile>();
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
   * Holds a file until `signal` aborts. With `reload`, it passes every cache.
   * @param host Where it is parsed, if not on this thread.
   * @internal
   */
  async acquire<File extends LoadedFile = ParsedFile>(
    request: FileRequest,
    signal: AbortSignal,
    reload: boolean,
    host?: FileHost<File>,
  ): Promise<File> {
    const { source, riveFile, config, ...given } = request;
    if (reload && !this.justReloaded.size) {
      this.engine.runtime.restartUnfinished();
      queueMicrotask(() => this.justReloaded.clear());
    }
    if (riveFile) {
      const runtime = await this.engine.runtime.load(config);
      return (await this.engine.parser()).adopt(riveFile, runtime, signal) as LoadedFile as File;
    }
    const { fetch, transport, maxFileBytes, assets } = config;
    const options = { fixedAssets: assets, ...given, fetch, transport, maxFileBytes };
    const download = this.acquireBytes(source!, options, signal, reload);
    const sameParse = this.parses
      .all()
      .find(
        ({ key }) =>
          key.host === host && key.download === download && sameEntries(key.options, options),
      );
    const key = sameParse?.key ?? { host, download, options };
    const parse = this.parses.acquire(key, signal, (life) =>
      this.parse(key, this.describe(source!), config, reload, life),
    );
    await parse.value?.retryAssets();
    return parse.ready as Promise<File>;
  }

  private acquireBytes(
    source: FileSource,
    access: Access,
    signal: AbortSignal,
    reload: boolean,
  ): ParseKey['download'] {
    const key = this.keyOf(source, access);
    const known = this.downloads.get(key);
    if (known && reload && !this.justReloaded.has(key)) {
      this.downloads.forget(known);
    } else if (known) {
      this.hits++;
    }
    if (reload) {
      this.justReloaded.add(key);
    }
    return this.downloads.acquire(key, signal, async (life) => {
      if (typeof source === 'string') {
        const init = { signal: life, cache: reload ? 'no-cache' : 'default' } as const;
        return downloadForApp(source, this.document, access, init);
      }
      const bytes = isBlob(source) ? await this.read(source) : (key as Bytes);
      return { bytes, mayBeKept: false };
    });
  }

  private keyOf(source: FileSource, access: Access): unknown {
    if (typeof source === 'string') {
      return downloadKey(resolveUrl(source, this.document), access);
    }
    if (!isBlob(source) && !isBytes(source)) {
      throw invalidValue('buffer', source, 'an ArrayBuffer or a view of one, or a Blob');
    }
    checkSize(isBlob(source) ? source.size : source.byteLength, this.describe(source), access);
    return isBlob(source) ? source : currentBytes(source);
  }

  // A `File` cannot be read once it has changed on the disk.
  private read(blob: Blob): Promise<Bytes> {
    return readBlob(blob).catch((cause: unknown) => {
      throw toRiveError(cause, 'network', `Could not read ${this.describe(blob)}`);
    });
  }

  private describe(source: FileSource): string {
    return typeof source === 'string'
      ? describeUrl(resolveUrl(source, this.document))
      : (source as File).name || 'the buffer';
  }

  private async parse(
    { host, download, options }: ParseKey,
    label: string,
    config: AppConfig,
    reload: boolean,
    life: AbortSignal,
  ): Promise<LoadedFile> {
    const bytes = download.ready.then((arrived) => arrived.bytes);
    const job = { bytes, label, options, config, reload, life };
    try {
      return await (host ? host.parse(job) : this.parseHere(job));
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

  private async parseHere(job: ParseJob): Promise<ParsedFile> {
    const runtime = this.engine.runtime.load(job.config);
    // A bad file is reported first, and without waiting for the runtime.
    runtime.catch(() => undefined);
    const [bytes, parser] = await Promise.all([job.bytes, this.engine.parser()]);
    if (job.reload) {
      parser.restartUnfinishedAssets();
    }
    return parser.parse(bytes, job.label, runtime, job.options, job.life);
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
