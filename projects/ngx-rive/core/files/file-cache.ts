import { DOCUMENT } from '@angular/common';
import { computed, inject, Injectable, Injector, Signal, signal, untracked } from '@angular/core';
import { onAbort } from '../engine/lifetime';
import type { FileHost, FileStore, HeadStart } from '../lazy/files/file-store';
import type { ParsedFile } from '../lazy/files/parsed-file';
import { download, resolveUrl } from './download';
import type { FileRequest, LoadedFile, NgxRiveCacheStats } from './file-request';
import { RuntimeLoader } from './runtime-loader';

const EMPTY: NgxRiveCacheStats = { files: 0, bytes: 0, users: 0, hits: 0 };

/**
 * Downloads and parses each file once for all who show it. When the last one goes, the parse is
 * freed, since WASM memory never shrinks, and the bytes are kept within `cacheBytes`.
 */
@Injectable({ providedIn: 'root' })
export class NgxRiveFileCache {
  private readonly runtime = inject(RuntimeLoader);
  private readonly document = inject(DOCUMENT);
  private readonly injector = inject(Injector);
  /** It does the work, and is downloaded beside the runtime when the first file is asked for. */
  private readonly store = signal<FileStore | null>(null);
  private loadingStore?: Promise<FileStore>;

  /** What the cache holds now. */
  readonly stats: Signal<NgxRiveCacheStats> = computed(() => this.store()?.stats() ?? EMPTY);

  /** Forgets every file. A canvas keeps the one that it shows; the next request downloads anew. */
  clear(): void {
    untracked(this.store)?.clear();
  }

  /**
   * Holds a file until `signal` aborts. With `reload`, it passes every cache. Call it outside the zone.
   * @param host Where it is parsed, if not on this thread.
   * @internal
   */
  async acquire<File extends LoadedFile = ParsedFile>(
    request: FileRequest,
    signal: AbortSignal,
    reload: boolean,
    host?: FileHost<File>,
  ): Promise<File> {
    const headStart = this.store() || this.loadingStore ? null : this.startEarly(request, signal);
    if (!host && !this.store()) {
      // The WASM takes longest, so it does not wait for the store, which reports it if it fails.
      this.runtime.load(request.config).catch(() => undefined);
    }
    const store = this.store() ?? (await this.loadStore());
    signal.throwIfAborted();
    return store.acquire(request, signal, reload, headStart, host) as Promise<File>;
  }

  // The page's first file does not wait for the store, which takes its download over.
  private startEarly({ source, config }: FileRequest, signal: AbortSignal): HeadStart | null {
    if (typeof source !== 'string' || config.transport) {
      return null;
    }
    const life = new AbortController();
    const init = { signal: life.signal, cache: 'default' } as const;
    const ready = download(resolveUrl(source, this.document), config, init);
    ready.catch(() => undefined);
    onAbort(signal, () => this.store() || life.abort());
    return { ready, life };
  }

  private loadStore(): Promise<FileStore> {
    this.loadingStore ??= import('../lazy/files/file-store')
      .then(({ FileStore }) => {
        const store = this.injector.get(FileStore);
        this.store.set(store);
        return store;
      })
      .finally(() => (this.loadingStore = undefined));
    return this.loadingStore;
  }
}
