import { Injector, signal } from '@angular/core';
import type { NgxRiveAssets, Transport } from '../core/engine/config';
import { toRiveError } from '../core/engine/errors';
import { listenUntil } from '../core/engine/lifetime';
import { getOrCreate } from '../core/engine/maps';
import type { Access } from '../core/files/download';
import { RuntimeLoader } from '../core/files/runtime-loader';
import { unpack } from '../core/lazy/canvas/remote/packing';
import type {
  AccessRef,
  FileOrder,
  FilesInWorker,
  FilesOnPage,
  FileVerdict,
} from '../core/lazy/canvas/remote/protocol';
import type { Channel, Peer } from '../core/lazy/engine/channel';
import { FileParser } from '../core/lazy/files/file-parser';
import type { ParsedFile } from '../core/lazy/files/parsed-file';
import { needOfPage } from './need-of-page';

/** A parsed file, and how its canvases fetch. */
export interface HostedFile {
  readonly parsed: ParsedFile;
  readonly access: Access;
}

/** Parses the files that the page sends, and has the page fetch their assets. */
export class HostedFiles implements FilesInWorker {
  /** Unset if the worker could not be set up. */
  services?: Injector;
  private readonly page: Peer<FilesOnPage>;
  private readonly lives = new Map<number, AbortController>();
  private readonly files = new Map<number, HostedFile>();
  private readonly accesses = new Map<string, Access>();
  private lastDownloadId = 0;

  constructor(channel: Channel) {
    this.page = channel.connect('files', this);
  }

  /** Null for one that has been freed. */
  get(id: number): HostedFile | null {
    return this.files.get(id) ?? null;
  }

  /** The same way of fetching for the same one of the page's. */
  accessFor({ id, maxFileBytes }: AccessRef, isAnonymous = false): Access {
    return getOrCreate(this.accesses, `${id} ${isAnonymous}`, () => ({
      maxFileBytes,
      transport: this.transport(id, isAnonymous),
    }));
  }

  async parse(id: number, order: FileOrder): Promise<FileVerdict> {
    const { bytes, label, reload, access: ref, fixedAssets, assets, ...given } = order;
    const need = needOfPage(bytes);
    if (need || !this.services) {
      return { obstacle: need ? `${label} ${need}` : 'the worker could not start' };
    }
    const parser = this.services.get(FileParser);
    const loader = this.services.get(RuntimeLoader);
    if (reload) {
      loader.restartUnfinished();
      parser.restartUnfinishedAssets();
    }
    const runtime = loader.load();
    runtime.catch(() => undefined);

    const life = new AbortController();
    this.lives.set(id, life);
    const access = this.accessFor(ref);
    const options = {
      ...given,
      ...access,
      hostedAccess: this.accessFor(ref, true),
      fixedAssets: unpack(fixedAssets) as NgxRiveAssets | undefined,
      assets: signal(unpack(assets) as NgxRiveAssets | undefined),
    };
    try {
      const parsed = await parser.parse(bytes, label, runtime, options, life.signal);
      life.signal.throwIfAborted();
      this.files.set(id, { parsed, access });
      return { contents: parsed.contents() };
    } catch (cause) {
      throw toRiveError(cause, 'runtime-load', 'the runtime failed to load in the worker');
    }
  }

  async retryAssets(id: number): Promise<void> {
    await this.files.get(id)?.parsed.retryAssets();
  }

  free(id: number): void {
    this.lives.get(id)?.abort();
    this.lives.delete(id);
    this.files.delete(id);
  }

  // The page checks the status and the size, and throws its own errors.
  private transport(accessId: number, isAnonymous: boolean): Transport {
    return {
      get: async (url, { signal }) => {
        const id = ++this.lastDownloadId;
        const finished = new AbortController();
        if (signal) {
          listenUntil(signal, 'abort', () => this.page.tell('cancel', id), finished.signal);
        }
        const bytes = await this.page
          .ask('download', id, url, accessId, isAnonymous)
          .finally(() => finished.abort());
        return { status: 200, statusText: '', headers: new Headers(), body: bytes.buffer };
      },
    };
  }
}
