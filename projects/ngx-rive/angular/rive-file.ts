import { computed, inject, type Signal } from '@angular/core';
import type { AssetLoadCallback, RiveFile } from '@rive-app/canvas';
import {
  Attempts,
  injectCanDraw,
  injectEffects,
  type NgxRiveInjectorOptions,
  withInjector,
} from 'ngx-rive/app';
import {
  type FileRequest,
  type FileStatus,
  type NgxRiveAssets,
  type NgxRiveError,
  sameEntries,
} from 'ngx-rive/common';
import type { ParsedFile } from 'ngx-rive/engine';
import { AppReporter } from './app-reporter';
import { Defaults } from './defaults';
import { NgxRiveFileCache } from './file-cache';

/** What `riveFile()` loads. With neither `src` nor `buffer` it is idle. */
export interface NgxRiveFileParams {
  src?: string | null;
  buffer?: ArrayBuffer | ArrayBufferView | Blob | null;
  assetLoader?: AssetLoadCallback;
  enableRiveAssetCDN?: boolean;
  /** Images, fonts and audio for the file's assets, by name. A change parses the file again. */
  assets?: NgxRiveAssets | null;
  /** As in a canvas's `riveOptions`. */
  deferDecoding?: boolean;
  /** As in a canvas's `riveOptions`. */
  enableGPUCanvas?: boolean;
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
    const defaults = new Defaults();
    const { config } = defaults;
    const cache = inject(NgxRiveFileCache);
    const canDraw = injectCanDraw();
    const read = typeof params === 'function' ? params : () => params;
    const ownAssets = computed(() => read()?.assets, { equal: sameEntries });
    const assets = computed(() => ownAssets() && { ...config.assets, ...ownAssets() });
    const readRequest = (): FileRequest | null => {
      const given = read();
      const source = given?.buffer || given?.src;
      if (!source || !canDraw) {
        return null;
      }
      const shared = defaults.resolve('riveOptions');
      return {
        source,
        config,
        assetLoader: defaults.resolve('assetLoader', given.assetLoader),
        enableRiveAssetCDN: defaults.resolve('enableRiveAssetCDN', given.enableRiveAssetCDN),
        deferDecoding: given.deferDecoding ?? shared?.deferDecoding,
        enableGPUCanvas: given.enableGPUCanvas ?? shared?.enableGPUCanvas,
        fixedAssets: assets() ?? config.assets,
      };
    };

    // An app that reads `error` deals with failures itself.
    let errorIsRead = false;
    const file = new Attempts<FileRequest, ParsedFile>(
      computed(readRequest, { equal: sameEntries }),
      injectEffects(),
      new AppReporter(() => errorIsRead, readRequest),
      { start: (request, attempt, isRetry) => cache.follow(request, attempt, isRetry) },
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
