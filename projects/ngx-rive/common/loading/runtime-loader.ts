import type { NgxRiveConfig } from '../config';
import { appWideOnly } from '../errors';
import type { Host, Logger } from '../host';
import { onAbortWithin } from '../lifetime';
import type { RiveModule } from '../runtime-types';
import { copyBytes } from './bytes';
import { download, resolveUrl } from './download';

const OPTIONS = ['runtime', 'wasmUrl', 'wasmBinary', 'wasmFallbackUrl'] as const;

/** The app's own copy of the WASM. */
export interface Wasm {
  bytes: Uint8Array<ArrayBuffer>;
  url?: string;
  /** Downloads it again, past the browser's cache. */
  refetch?(): Promise<Wasm>;
}

/** The part of the engine that starts a runtime. */
interface Starter<Runtime> {
  startRuntime(
    module: RiveModule,
    wasm: Wasm | undefined,
    wasmFallbackUrl: string | null | undefined,
    log: Logger,
  ): Promise<Runtime>;
}

/** Loads the runtime once, when something first needs it. Its downloads do not wait for the engine's. */
export class RuntimeLoader<Runtime extends { crash: { signal: AbortSignal } }> {
  private chosen?: NgxRiveConfig;
  private current = new AbortController();
  private loading?: Promise<Runtime>;
  /** Set while it loads. Whoever is waiting gets the result of the new try, or of the old one. */
  private tryAgain?: () => void;

  constructor(
    private readonly host: Host,
    private readonly root: NgxRiveConfig,
    private readonly loadEngine: () => Promise<Starter<Runtime>>,
    private readonly end: AbortSignal,
  ) {}

  /** Aborts if the runtime that `load` now gives crashes. The next call then starts another. */
  get life(): AbortSignal {
    return this.current.signal;
  }

  /** The settings that choose the runtime: the app's if it has any, else the first route's. */
  configFor(own: NgxRiveConfig): NgxRiveConfig {
    this.chosen ??= OPTIONS.some((name) => this.root[name] !== undefined) ? this.root : own;
    for (const name of OPTIONS) {
      if (own[name] !== undefined && own[name] !== this.chosen[name]) {
        this.host.log.warn(appWideOnly(name));
      }
    }
    return this.chosen;
  }

  /** The runtime, ready to use. After a failure, the next call tries again. */
  load(own = this.root): Promise<Runtime> {
    const config = this.configFor(own);
    this.loading ??= new Promise<Runtime>((resolve, reject) => {
      let latest: Promise<Runtime>;
      this.tryAgain = () => {
        const attempt = (latest = this.start(config));
        attempt.then(resolve, (cause: unknown) => attempt === latest && reject(cause));
      };
      this.tryAgain();
    })
      .finally(() => (this.tryAgain = undefined))
      .then((runtime) => {
        onAbortWithin(this.end, runtime.crash.signal, () => this.forget());
        return runtime;
      })
      .catch((cause: unknown) => {
        this.loading = undefined;
        // Not an `NgxRiveError` yet: the caller knows which file it held up.
        throw new Error(String((cause as Error | null)?.message ?? cause), { cause });
      });
    return this.loading;
  }

  /** Starts a load that is under way once more, in case it has stalled. */
  restartUnfinished(): void {
    this.tryAgain?.();
  }

  private forget(): void {
    const { current } = this;
    this.loading = undefined;
    this.current = new AbortController();
    current.abort();
  }

  private async start(config: NgxRiveConfig): Promise<Runtime> {
    const { runtime = () => import('@rive-app/canvas'), wasmFallbackUrl } = config;
    // Left to itself, the runtime asks for its WASM only once its script has arrived.
    const [imported, wasm, { startRuntime }] = await Promise.all([
      runtime(),
      this.ownWasm(config),
      this.loadEngine(),
    ]);
    const module = ((imported as { default?: unknown }).default ?? imported) as RiveModule;
    return startRuntime(module, wasm, wasmFallbackUrl, this.host.log);
  }

  private async ownWasm(config: NgxRiveConfig): Promise<Wasm | undefined> {
    const { wasmBinary, wasmUrl, wasmFallbackUrl } = config;
    if (wasmBinary) {
      return { bytes: copyBytes(wasmBinary) };
    }
    if (!wasmUrl) {
      return undefined;
    }
    const first = this.fetchWasm(wasmUrl);
    return wasmFallbackUrl ? first.catch(() => this.fetchWasm(wasmFallbackUrl)) : first;
  }

  private async fetchWasm(path: string, init: RequestInit = {}): Promise<Wasm> {
    const url = resolveUrl(path, this.host.document);
    // The app's own `fetch` is for its files: its credentials should not travel to a CDN.
    const { bytes } = await download(url, {}, init);
    if (String.fromCharCode(...bytes.subarray(0, 4)) !== '\0asm') {
      throw new Error(`${url} is not WebAssembly. Does the app serve the file?`);
    }
    return { bytes, url, refetch: () => this.fetchWasm(path, { cache: 'reload' }) };
  }
}
