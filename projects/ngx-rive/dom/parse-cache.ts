import { inject, Injectable } from '@angular/core';
import { AppHost, injectLifetime, loadEngine, NGX_RIVE_CONFIG, RUNTIME_LOADER } from 'ngx-rive/app';
import {
  type Attempt,
  CountedCache,
  type Download,
  type FileHost,
  type FileRequest,
  getOrCreate,
  type LoadedFile,
  type NgxRiveError,
  onAbort,
  type ParseJob,
  type ParseOptions,
  sameEntries,
  type Shared,
  srcOf,
  toRiveError,
} from 'ngx-rive/common';
import type { FileParser, ParsedFile, Runtime } from 'ngx-rive/engine';
import { eitherOf } from 'ngx-rive/hosting';

/** A crash with no culprit to leave out may come again and again. */
const MOST_RECOVERIES = 8;

/** A file's bytes, as the file cache holds them. */
export interface HeldBytes {
  /** The same object for as long as they are the same. */
  readonly download: Shared<unknown, Download>;
  /** How messages name the file. */
  readonly label: string;
  /** Has the next request download them anew. */
  forget(): void;
}

/** Is given a file, and null if that is lost. */
export type FileAttempt<File> = Pick<Attempt<File | null>, 'signal' | 'succeed'>;

/** A file that is asked for. */
interface Order<File extends LoadedFile> {
  readonly request: FileRequest;
  /** A `riveFile` has none. */
  readonly held?: HeldBytes;
  /** Where it is parsed, if not on this thread. */
  readonly host?: FileHost<File>;
  /** For this thread, the load that began with the download. If it has failed, that is the news. */
  readonly runtime?: Promise<Runtime>;
}

interface ParseKey {
  readonly host?: FileHost;
  readonly download: HeldBytes['download'];
  readonly options: ParseOptions;
}

/** Parses each file once for all whose options agree, and frees it after the last. */
@Injectable({ providedIn: 'root' })
export class ParseCache {
  private readonly host = new AppHost();
  private readonly config = inject(NGX_RIVE_CONFIG);
  private readonly runtime = inject(RUNTIME_LOADER);
  private readonly life = injectLifetime();
  private readonly parses = new CountedCache<ParseKey, LoadedFile>();
  /** What a parser holds is of no use in another runtime. */
  private readonly parsers = new WeakMap<AbortSignal, FileParser>();

  /**
   * Gives an attempt its file until the attempt ends. If another file crashes the runtime meanwhile,
   * the attempt has none until it is parsed in a new one.
   */
  async follow<File extends LoadedFile>(
    order: Order<File>,
    { signal, succeed }: FileAttempt<File>,
    reload: boolean,
  ): Promise<void> {
    for (let losses = 0; !signal.aborted; losses++) {
      const holding = new AbortController();
      const life = eitherOf(signal, holding.signal);
      try {
        const file = await this.acquire(
          losses ? { ...order, runtime: undefined } : order,
          life,
          reload && !losses,
        );
        succeed(file);
        await new Promise((resolve, reject) => {
          file.onLost((error) => (succeed(null), reject(error)), life);
          onAbort(life, () => resolve(null));
        });
      } catch (error) {
        holding.abort();
        if ((error as NgxRiveError).code !== 'not-ready' || losses === MOST_RECOVERIES) {
          throw error;
        }
      }
    }
  }

  private async acquire<File extends LoadedFile>(
    order: Order<File>,
    life: AbortSignal,
    reload: boolean,
  ): Promise<File> {
    const { request, held, host } = order;
    const { source, riveFile, config, ...given } = request;
    if (!source || !held) {
      const runtime = await (order.runtime ?? this.runtime.load(config));
      return (await this.parser()).adopt(riveFile!, runtime, life) as LoadedFile as File;
    }
    const { download, label } = held;
    const { fetch, transport, maxFileBytes, assets } = config;
    const options = { fixedAssets: assets, ...given, fetch, transport, maxFileBytes };
    const isSame = (key: ParseKey): boolean =>
      key.host === host && key.download === download && sameEntries(key.options, options);
    const key = this.parses.all().find((each) => isSame(each.key))?.key ?? {
      host,
      download,
      options,
    };
    const parse = this.parses.acquire(key, life, async (life) => {
      const bytes = download.ready.then((arrived) => arrived.bytes);
      const named = { ...options, src: srcOf(request) };
      const file = await this.parse({ bytes, label, options: named, config, reload, life }, order);
      file.onLost(() => this.parses.forget(parse), life);
      return file;
    });
    await parse.value?.retryAssets();
    return parse.ready as Promise<File>;
  }

  private async parse(
    job: ParseJob,
    { held, host, runtime }: Order<LoadedFile>,
  ): Promise<LoadedFile> {
    try {
      return await (host ? host.parse(job) : this.parseHere(job, runtime));
    } catch (cause) {
      if (!job.life.aborted) {
        held!.forget();
      }
      throw toRiveError(
        cause,
        'runtime-load',
        `The runtime or its WASM failed to load for ${job.label}`,
      );
    }
  }

  private async parseHere(
    job: ParseJob,
    runtime = this.runtime.load(job.config),
  ): Promise<ParsedFile> {
    // A bad file is reported first, and without waiting for the runtime.
    runtime.catch(() => undefined);
    const [bytes, parser] = await Promise.all([job.bytes, this.parser()]);
    if (job.reload) {
      parser.startOver();
    }
    return parser.parse(bytes, job.label, runtime, job.options, job.life);
  }

  private async parser(): Promise<FileParser> {
    const engine = await loadEngine();
    const { life } = this.runtime;
    const create = (): FileParser =>
      new engine.FileParser(this.host, this.config, eitherOf(this.life, life));
    return getOrCreate(this.parsers, life, create);
  }
}
