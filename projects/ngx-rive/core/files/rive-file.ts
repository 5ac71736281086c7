import { computed, inject, Signal } from '@angular/core';
import type { AssetLoadCallback, RiveFile } from '@rive-app/canvas';
import { Attempts, FileStatus } from '../engine/attempts';
import { Defaults } from '../engine/defaults';
import type { NgxRiveError } from '../engine/errors';
import { injectCanDraw, NgxRiveInjectorOptions, withInjector } from '../engine/injection';
import { Reporter } from '../engine/reporter';
import { sameEntries } from '../engine/signals';
import type { ParsedFile } from '../lazy/files/parsed-file';
import { NgxRiveFileCache } from './file-cache';
import type { FileRequest } from './file-request';

/** What `riveFile()` loads. With neither `src` nor `buffer` it is idle. */
export interface NgxRiveFileParams {
  src?: string | null;
  buffer?: ArrayBuffer | ArrayBufferView | null;
  assetLoader?: AssetLoadCallback;
  enableRiveAssetCDN?: boolean;
}

/** A file that `riveFile()` is loading or holding. */
export interface NgxRiveFileRef {
  /** For the `riveFile` input of any number of canvases. Null until it has loaded. */
  readonly riveFile: Signal<RiveFile | null>;
  readonly status: Signal<FileStatus>;
  readonly error: Signal<NgxRiveError | null>;
  /** Tries a failed load again, or loads the file afresh. */
  reload(): void;
}

/** Loads a file ahead of its canvases. It shares the cache with `src`, and ends with its injector. */
export function riveFile(
  params: NgxRiveFileParams | Signal<NgxRiveFileParams | null | undefined>,
  options?: NgxRiveInjectorOptions,
): NgxRiveFileRef {
  return withInjector(riveFile, options, () => {
    const defaults = inject(Defaults);
    const cache = inject(NgxRiveFileCache);
    const canDraw = injectCanDraw();
    const readRequest = (): FileRequest | null => {
      const given = typeof params === 'function' ? params() : params;
      const source = given?.buffer || given?.src;
      if (!source || !canDraw) {
        return null;
      }
      return {
        source,
        assetLoader: defaults.resolve('assetLoader', given.assetLoader),
        enableRiveAssetCDN: defaults.resolve('enableRiveAssetCDN', given.enableRiveAssetCDN),
      };
    };

    // An app that reads `error` deals with failures itself.
    let errorIsRead = false;
    const file = new Attempts<FileRequest, ParsedFile>(
      computed(readRequest, { equal: sameEntries }),
      new Reporter(() => errorIsRead),
      {
        start: async (request, { signal, isRetry, succeed }) =>
          succeed(await cache.acquire(request, signal, isRetry)),
      },
    );
    return {
      riveFile: computed(() => file.value()?.riveFile ?? null),
      status: file.status,
      error: computed(() => {
        errorIsRead = true;
        return file.error();
      }),
      reload: () => file.retry(),
    };
  });
}
