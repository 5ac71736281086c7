import { DOCUMENT } from '@angular/common';
import { inject, Injectable } from '@angular/core';
import { NGX_RIVE_CONFIG } from '../engine/config';
import { Log } from '../engine/log';
import type { RiveModule } from '../engine/runtime-types';
import type { Runtime } from '../lazy/native/members';
import type { Wasm } from '../lazy/native/start-runtime';
import { copyBytes, download, resolveUrl } from './download';

/** Loads the runtime once, when something first needs it. Call it outside the zone. */
@Injectable({ providedIn: 'root' })
export class RuntimeLoader {
  private readonly config = inject(NGX_RIVE_CONFIG);
  private readonly document = inject(DOCUMENT);
  private readonly log = inject(Log);
  private loading?: Promise<Runtime>;

  /** The runtime, ready to use. After a failure, the next call tries again. */
  load(): Promise<Runtime> {
    this.loading ??= this.start().catch((cause: unknown) => {
      this.loading = undefined;
      // Not an `NgxRiveError` yet: the caller knows which file it held up.
      throw new Error(String((cause as Error | null)?.message ?? cause), { cause });
    });
    return this.loading;
  }

  private async start(): Promise<Runtime> {
    const { runtime = () => import('@rive-app/canvas'), wasmFallbackUrl } = this.config;
    // Left to itself, the runtime asks for its WASM only once its script has arrived.
    const [imported, wasm, { startRuntime }] = await Promise.all([
      runtime(),
      this.ownWasm(),
      import('../lazy/native/start-runtime'),
    ]);
    const module = ((imported as { default?: unknown }).default ?? imported) as RiveModule;
    return startRuntime(module, wasm, wasmFallbackUrl, this.log);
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
