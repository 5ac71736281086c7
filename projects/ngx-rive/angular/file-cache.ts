import { DOCUMENT } from '@angular/common';
import {
  DestroyRef,
  inject,
  Injectable,
  Injector,
  signal,
  type Signal,
  untracked,
} from '@angular/core';
import { NGX_RIVE_CONFIG, RUNTIME_LOADER } from 'ngx-rive/app';
import {
  type Access,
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
  readBlob,
  resolveUrl,
  sameEntries,
  toRiveError,
} from 'ngx-rive/common';
import type { FileAttempt, HeldBytes } from 'ngx-rive/dom';
import type { ParsedFile } from 'ngx-rive/engine';
import { loadDom } from './lazy-code';

const DEFAULT_CACHE_BYTES = 32 * 1024 * 1024;

/**
 * Downloads and parses each file once for all who show it. When the last one goes, the parse is
 * freed, since WASM memory never shrinks, and the bytes are kept within `cacheBytes`.
 */
@Injectable({ providedIn: 'root' })
export class NgxRiveFileCache {
  private readonly config = inject(NGX_RIVE_CONFIG);
  private readonly document = inject(DOCUMENT);
  private readonly runtime = inject(RUNTIME_LOADER);
  private readonly injector = inject(Injector);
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
   * Gives an attempt its file, and holds that until the attempt ends.
   * @param reload Whether to pass every cache.
   * @param host Where it is parsed, if not on this thread.
   * @internal
   */
  async follow<File extends LoadedFile = ParsedFile>(
    request: FileRequest,
    attempt: FileAttempt<File>,
    reload: boolean,
    host?: FileHost<File>,
  ): Promise<void> {
    const { source, config } = request;
    if (reload && !this.justReloaded.size) {
      this.runtime.restartUnfinished();
      queueMicrotask(() => this.justReloaded.clear());
    }
    const held = source ? this.hold(source, config, attempt.signal, reload) : undefined;
    // No download waits for another.
    const runtime = host ? undefined : this.runtime.load(config);
    runtime?.catch(() => undefined);
    const { ParseCache } = await loadDom();
    await this.injector.get(ParseCache).follow({ request, held, host, runtime }, attempt, reload);
  }

  private hold(
    source: FileSource,
    access: Access,
    signal: AbortSignal,
    reload: boolean,
  ): HeldBytes {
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
    const download = this.downloads.acquire(key, signal, async (life) => {
      if (typeof source === 'string') {
        const init = { signal: life, cache: reload ? 'no-cache' : 'default' } as const;
        return downloadForApp(source, this.document, access, init);
      }
      const bytes = isBlob(source) ? await this.read(source) : (key as Bytes);
      return { bytes, mayBeKept: false };
    });
    return {
      download,
      label: this.describe(source),
      forget: () => this.downloads.forget(download),
    };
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
