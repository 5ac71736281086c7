import { DOCUMENT } from '@angular/common';
import { DestroyRef, inject, Injectable, Signal, signal, untracked } from '@angular/core';
import { NGX_RIVE_CONFIG, NgxRiveConfig } from '../../engine/config';
import { invalidValue, toRiveError } from '../../engine/errors';
import { onAbort } from '../../engine/lifetime';
import { sameEntries } from '../../engine/signals';
import type { Bytes } from '../../files/bytes';
import { Access, checkSize, describeUrl, Download, resolveUrl } from '../../files/download';
import type {
  FileRequest,
  FileSource,
  LoadedFile,
  NgxRiveCacheStats,
  ParseOptions,
} from '../../files/file-request';
import { RuntimeLoader } from '../../files/runtime-loader';
import { CountedCache, Shared } from '../engine/counted-cache';
import { downloadForApp, downloadKey } from './app-download';
import { currentBytes, isBlob, isBytes, readBlob } from './app-bytes';
import { FileParser } from './file-parser';
import type { ParsedFile } from './parsed-file';

const DEFAULT_CACHE_BYTES = 32 * 1024 * 1024;

/** A download that began before the store had arrived. */
export interface HeadStart {
  readonly ready: Promise<Download>;
  readonly life: AbortController;
}

/** One parse that is asked for. */
export interface ParseJob {
  /** They may still be on their way. */
  readonly bytes: Promise<Bytes>;
  /** How messages name the file. */
  readonly label: string;
  readonly options: ParseOptions;
  readonly config: NgxRiveConfig;
  /** Whether it should pass whatever may have stalled. */
  readonly reload: boolean;
  /** Aborts when nobody uses the file any more. */
  readonly life: AbortSignal;
}

/** Another place than this thread where files can be parsed. */
export interface FileHost<File extends LoadedFile = LoadedFile> {
  parse(job: ParseJob): Promise<File>;
}

interface ParseKey {
  readonly host?: FileHost;
  readonly download: Shared<unknown, Download>;
  readonly options: ParseOptions;
}

/** The downloads and the parses behind `NgxRiveFileCache`. */
@Injectable({ providedIn: 'root' })
export class FileStore {
  private readonly config = inject(NGX_RIVE_CONFIG);
  private readonly document = inject(DOCUMENT);
  private readonly runtime = inject(RuntimeLoader);
  private readonly parser = inject(FileParser);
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

  /** Holds a file until `signal` aborts. With `reload`, it passes every cache. */
  async acquire(
    request: FileRequest,
    signal: AbortSignal,
    reload: boolean,
    headStart: HeadStart | null,
    host?: FileHost,
  ): Promise<LoadedFile> {
    const { source, riveFile, config, ...given } = request;
    if (reload && !this.justReloaded.size) {
      this.runtime.restartUnfinished();
      queueMicrotask(() => this.justReloaded.clear());
    }
    if (riveFile) {
      return this.parser.adopt(riveFile, await this.runtime.load(config), signal);
    }
    const { fetch, transport, maxFileBytes, assets } = config;
    const options = { fixedAssets: assets, ...given, fetch, transport, maxFileBytes };
    const download = this.acquireBytes(source!, options, signal, reload, headStart);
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
    return parse.ready;
  }

  private acquireBytes(
    source: FileSource,
    access: Access,
    signal: AbortSignal,
    reload: boolean,
    headStart: HeadStart | null,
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
      if (headStart) {
        onAbort(life, () => headStart.life.abort());
        return headStart.ready;
      }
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
    config: NgxRiveConfig,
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
    const runtime = this.runtime.load(job.config);
    // A bad file is reported first, and without waiting for the runtime.
    runtime.catch(() => undefined);
    const bytes = await job.bytes;
    if (job.reload) {
      this.parser.restartUnfinishedAssets();
    }
    return this.parser.parse(bytes, job.label, runtime, job.options, job.life);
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
