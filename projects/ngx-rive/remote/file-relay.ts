import { untracked } from '@angular/core';
import {
  anonymous,
  type AppConfig,
  type Bytes,
  downloadForApp,
  type FileHost,
  type LoadedFile,
  type NgxRiveError,
  onAbort,
  type ParseJob,
} from 'ngx-rive/common';
import {
  type AccessRef,
  CannotCross,
  type Channel,
  type FilesInWorker,
  type FilesOnPage,
  type FileVerdict,
  pack,
  type Peer,
} from 'ngx-rive/protocol';

/** A file that a worker was asked to parse. */
export interface RemoteFile extends LoadedFile {
  readonly id: number;
  readonly label: string;
  /** Why it has to play on the main thread, as the end of a sentence. Then it has no contents. */
  readonly obstacle?: string;
}

/** Has a worker parse the page's files, and fetches their assets for it by the app's own means. */
export class FileRelay implements FileHost<RemoteFile>, FilesOnPage {
  private readonly worker: Peer<FilesInWorker>;
  private readonly configs: AppConfig[] = [];
  private readonly downloads = new Map<number, AbortController>();
  private lastId = 0;

  /** @param failure Why the worker has ended, if it has. */
  constructor(
    channel: Channel,
    private readonly failure: () => string | undefined,
  ) {
    this.worker = channel.connect('files', this);
  }

  /** How the worker is to name this way of fetching. */
  accessFor(config: AppConfig): AccessRef {
    if (!this.configs.includes(config)) {
      this.configs.push(config);
    }
    return { id: this.configs.indexOf(config), maxFileBytes: config.maxFileBytes };
  }

  async parse(job: ParseJob): Promise<RemoteFile> {
    const id = ++this.lastId;
    const bytes = await job.bytes;
    job.life.throwIfAborted();
    onAbort(job.life, () => this.worker.tell('free', id));
    const verdict = await this.order(id, bytes, job).catch((cause: unknown) => this.explain(cause));
    return {
      id,
      label: job.label,
      obstacle: 'obstacle' in verdict ? verdict.obstacle : undefined,
      contents: () => ('contents' in verdict ? verdict.contents : null!),
      // A worker that has died is reported by its canvases.
      retryAssets: () => this.worker.ask('retryAssets', id).catch(() => undefined),
    };
  }

  async download(id: number, url: string, accessId: number, isAnonymous: boolean): Promise<Bytes> {
    const config = this.configs[accessId];
    const access = isAnonymous ? anonymous(config) : config;
    const life = new AbortController();
    this.downloads.set(id, life);
    try {
      return (await downloadForApp(url, document, access, { signal: life.signal })).bytes;
    } finally {
      this.downloads.delete(id);
    }
  }

  cancel(id: number): void {
    this.downloads.get(id)?.abort();
  }

  /** Gives up every download. */
  cancelAll(): void {
    this.downloads.forEach((life) => life.abort());
  }

  private async order(id: number, bytes: Bytes, job: ParseJob): Promise<FileVerdict> {
    const { enableRiveAssetCDN, deferDecoding, enableGPUCanvas, fixedAssets, assets } = job.options;
    return this.worker.ask('parse', id, {
      bytes,
      label: job.label,
      reload: job.reload,
      access: this.accessFor(job.config),
      enableRiveAssetCDN,
      deferDecoding,
      enableGPUCanvas,
      fixedAssets: pack(fixedAssets, 'assets'),
      assets: pack(assets && untracked(assets), 'assets'),
    });
  }

  /** A fault of the worker is an obstacle. One of the file would be the same on the main thread, and is thrown. */
  private explain(cause: unknown): FileVerdict {
    const { code, message } = cause as NgxRiveError;
    const obstacle =
      this.failure() ??
      (cause instanceof CannotCross ? message : undefined) ??
      (code === 'runtime-load' ? message.replace(/\.$/, '') : undefined);
    if (!obstacle) {
      throw cause;
    }
    return { obstacle };
  }
}
