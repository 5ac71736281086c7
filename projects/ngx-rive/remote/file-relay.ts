import { untracked } from '@angular/core';
import {
  anonymous,
  type AppConfig,
  type Bytes,
  downloadForApp,
  type FileHost,
  type LoadedFile,
  NgxRiveError,
  onAbort,
  onAbortWithin,
  type ParseJob,
} from 'ngx-rive/common';
import {
  type AccessRef,
  CannotCross,
  type Channel,
  type FilesInWorker,
  type FilesOnPage,
  type FileVerdict,
  fromPlainError,
  pack,
  type Peer,
  type PlainError,
} from 'ngx-rive/protocol';

/** A file that a worker was asked to parse. */
export interface RemoteFile extends LoadedFile {
  readonly id: number;
  readonly label: string;
  /** Why it has to play on the main thread, as the end of a sentence. Then it has no contents. */
  readonly obstacle?: string;
}

/** The error for a file whose worker has ended. It is not tried on the main thread: it may be the cause. */
export function stoppedWith(failure: string, label: string): NgxRiveError {
  return new NgxRiveError(
    'renderer',
    `${label} has stopped: ${failure}. Call reload() to start it again.`,
  );
}

/** Has a worker parse the page's files, and fetches their assets for it by the app's own means. */
export class FileRelay implements FileHost<RemoteFile>, FilesOnPage {
  private readonly worker: Peer<FilesInWorker>;
  private readonly configs: AppConfig[] = [];
  private readonly downloads = new Map<number, AbortController>();
  /** For each file, what aborts if its runtime crashes. */
  private readonly losses = new Map<number, AbortController>();
  private lastId = 0;

  constructor(
    channel: Channel,
    private readonly link: { readonly failure?: string; readonly hasStarted: boolean },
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
    const loss = new AbortController();
    this.losses.set(id, loss);
    onAbort(job.life, () => {
      this.losses.delete(id);
      this.worker.tell('free', id);
    });
    const verdict = await this.order(id, bytes, job).catch((cause: unknown) =>
      this.explain(cause, job.label),
    );
    return {
      id,
      label: job.label,
      obstacle: 'obstacle' in verdict ? verdict.obstacle : undefined,
      contents: () => ('contents' in verdict ? verdict.contents : null!),
      onLost: (listener, life) =>
        onAbortWithin(life, loss.signal, () => listener(loss.signal.reason)),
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

  async decodeWoff2(bytes: Bytes): Promise<Uint8Array> {
    // The app's own settings are the first that a worker is told of.
    return (await this.configs[0].woff2!()).woff2Decode(bytes);
  }

  lost(id: number, error: PlainError): void {
    this.losses.get(id)?.abort(fromPlainError(error));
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
      src: job.options.src,
      reload: job.reload,
      access: this.accessFor(job.config),
      enableRiveAssetCDN,
      deferDecoding,
      enableGPUCanvas,
      fixedAssets: pack(fixedAssets, 'assets'),
      assets: pack(assets && untracked(assets), 'assets'),
    });
  }

  /** A worker that cannot start is an obstacle. Any later fault may be the file's, and is thrown. */
  private explain(cause: unknown, label: string): FileVerdict {
    const { failure, hasStarted } = this.link;
    if (failure && hasStarted) {
      throw stoppedWith(failure, label);
    }
    const { code, message } = cause as NgxRiveError;
    const obstacle =
      failure ??
      (cause instanceof CannotCross ? message : undefined) ??
      (code === 'runtime-load' ? message.replace(/\.$/, '') : undefined);
    if (!obstacle) {
      throw cause;
    }
    return { obstacle };
  }
}
