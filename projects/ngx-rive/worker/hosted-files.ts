import {
  type Access,
  type AppConfig,
  type Bytes,
  getOrCreate,
  type Host,
  listenUntil,
  type NgxRiveAssets,
  RuntimeLoader,
  signal,
  toRiveError,
  type Transport,
} from 'ngx-rive/common';
import { FileParser, type ParsedFile, type Runtime, startRuntime } from 'ngx-rive/engine';
import {
  type AccessRef,
  type Channel,
  type FileOrder,
  type FilesInWorker,
  type FilesOnPage,
  type FileVerdict,
  type Peer,
  toPlainError,
  unpack,
} from 'ngx-rive/protocol';
import { needOfPage } from './need-of-page';

/** A parsed file, and how its canvases fetch. */
export interface HostedFile {
  readonly parsed: ParsedFile;
  readonly access: Access;
}

/** Parses the files that the page sends, and has the page fetch their assets. */
export class HostedFiles implements FilesInWorker {
  /** Unset if the worker could not be set up. */
  private engine?: { loader: RuntimeLoader<Runtime>; createParser(): FileParser };
  /** What a parser holds is of no use in another runtime. */
  private readonly parsers = new WeakMap<AbortSignal, FileParser>();
  private readonly page: Peer<FilesOnPage>;
  private readonly lives = new Map<number, AbortController>();
  private readonly files = new Map<number, HostedFile>();
  private readonly accesses = new Map<string, Access>();
  private lastDownloadId = 0;

  constructor(channel: Channel) {
    this.page = channel.connect('files', this);
  }

  /** Gets ready to parse. */
  setUp(host: Host, config: AppConfig): void {
    const loader = new RuntimeLoader(
      host,
      config,
      async () => ({ startRuntime }),
      new AbortController().signal,
    );
    this.engine = { loader, createParser: () => new FileParser(host, config, loader.life) };
    // The WASM takes longest, so it does not wait for a file, whose parse reports it if it fails.
    loader.load().catch(() => undefined);
  }

  /** The decoder that the page was given. */
  readonly woff2OnPage: AppConfig['woff2'] = async () => ({
    woff2Decode: (bytes) => this.page.ask('decodeWoff2', bytes as Bytes),
  });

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
    if (need || !this.engine) {
      return { obstacle: need ? `${label} ${need}` : 'the worker could not start' };
    }
    const { loader, createParser } = this.engine;
    const parser = getOrCreate(this.parsers, loader.life, createParser);
    if (reload) {
      loader.restartUnfinished();
      parser.startOver();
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
    const parsed = await parser
      .parse(bytes, label, runtime, options, life.signal)
      .catch((cause) => {
        throw toRiveError(cause, 'runtime-load', 'the runtime failed to load in the worker');
      });
    life.signal.throwIfAborted();
    this.files.set(id, { parsed, access });
    parsed.onLost((error) => this.page.tell('lost', id, toPlainError(error)), life.signal);
    try {
      return { contents: parsed.contents() };
    } catch (cause) {
      throw parsed.runtime.crash.lossOf(parsed.native, label) ?? cause;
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
      download: async (given, _url, _limit, { signal }) => {
        const id = ++this.lastDownloadId;
        const finished = new AbortController();
        if (signal) {
          listenUntil(signal, 'abort', () => this.page.tell('cancel', id), finished.signal);
        }
        const bytes = await this.page
          .ask('download', id, given, accessId, isAnonymous)
          .finally(() => finished.abort());
        return { bytes, mayBeKept: false };
      },
    };
  }
}
