import { DOCUMENT } from '@angular/common';
import { inject, Injectable } from '@angular/core';
import { NGX_RIVE_CONFIG } from './config';
import { copyBytes, download, resolveUrl } from './download';
import type { LoadedRuntime, RiveModule } from './runtime-types';
import type { Wasm } from './start-wasm';

/** Loads the runtime once, when something first needs it. Call it outside the zone. */
@Injectable({ providedIn: 'root' })
export class RiveEngine {
  private readonly config = inject(NGX_RIVE_CONFIG);
  private readonly document = inject(DOCUMENT);
  private loading?: Promise<LoadedRuntime>;

  /** The runtime, ready to use. After a failure, the next call tries again. */
  load(): Promise<LoadedRuntime> {
    return (this.loading ??= this.start().catch((cause: unknown) => {
      this.loading = undefined;
      // Not an `NgxRiveError` yet: the caller knows which file it held up.
      throw new Error(String((cause as Error | null)?.message ?? cause), { cause });
    }));
  }

  private async start(): Promise<LoadedRuntime> {
    const { runtime = () => import('@rive-app/canvas'), wasmFallbackUrl } = this.config;
    // Left to itself, the runtime asks for its WASM only once its script has arrived.
    const [imported, wasm, { handOverWasm, startWasm }] = await Promise.all([
      runtime(),
      this.ownWasm(),
      import('./start-wasm'),
    ]);
    const module = ((imported as { default?: unknown }).default ?? imported) as RiveModule;
    handOverWasm(module, wasm, wasmFallbackUrl);
    return { module, native: await startWasm(module) };
  }

  private async ownWasm(): Promise<Wasm | undefined> {
    const { wasmBinary, wasmUrl, wasmFallbackUrl } = this.config;
    if (wasmBinary) {
      return { bytes: copyBytes(wasmBinary) };
    }
    if (!wasmUrl) {
      return undefined;
    }
    const first = this.fetchWasm(wasmUrl);
    return wasmFallbackUrl ? first.catch(() => this.fetchWasm(wasmFallbackUrl)) : first;
  }

  private async fetchWasm(path: string): Promise<Wasm> {
    const url = resolveUrl(path, this.document);
    // The app's own `fetch` is for its files: its credentials should not travel to a CDN.
    const bytes = await download(url, {});
    if (String.fromCharCode(...bytes.subarray(0, 4)) !== '\0asm') {
      throw new Error(`${url} is not WebAssembly. Does the app serve the file?`);
    }
    return { bytes, url };
  }
}
