import { DOCUMENT, isPlatformServer } from '@angular/common';
import { inject, Injectable, PLATFORM_ID } from '@angular/core';
import { RUNTIME_LOADER } from 'ngx-rive/app';
import type { AppConfig } from 'ngx-rive/common';

// The Angular CLI defines this, which lets a browser build drop the class below.
declare const ngServerMode: boolean | undefined;

/** Adds preload links to the server's HTML, so that downloads start before the app does. */
@Injectable({ providedIn: 'root' })
class Preloader {
  private readonly runtime = inject(RUNTIME_LOADER);
  private readonly document = inject(DOCUMENT);

  private readonly linked = new Set<string>();

  /** Preloads a file and the WASM, each once a page. */
  preload(src: string | null | undefined, config: AppConfig): void {
    const { wasmUrl, wasmBinary } = this.runtime.configFor(config);
    const file = src && (config.manifest?.url(src, this.document) ?? src);
    // A preload serves only a request with the same headers, which the app's `fetch` may change.
    for (const url of [!wasmBinary && wasmUrl, !config.fetch && !config.transport && file]) {
      if (url && !/^(data|blob):/.test(url) && !this.linked.has(url)) {
        this.linked.add(url);
        const link = this.document.createElement('link');
        const attributes = { rel: 'preload', as: 'fetch', crossorigin: 'anonymous', href: url };
        Object.entries(attributes).forEach(([name, value]) => link.setAttribute(name, value));
        this.document.head.appendChild(link);
      }
    }
  }
}

/** The preloader on the server, and null anywhere else. */
export function injectPreloader(): Preloader | null {
  return (typeof ngServerMode === 'undefined' || ngServerMode) &&
    isPlatformServer(inject(PLATFORM_ID))
    ? inject(Preloader)
    : null;
}
