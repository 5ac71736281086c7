import { computed, inject, Signal } from '@angular/core';
import type { AssetLoadCallback, RiveFile } from '@rive-app/canvas';
import { NGX_RIVE_CONFIG } from '../engine/config';
import type { NgxRiveError } from '../engine/errors';
import { NgxRiveInjectorOptions, withInjector } from '../engine/injection';
import { Reporter } from '../engine/reporter';
import type { FileRequest } from './file-request';
import { FileResource, FileStatus } from './file-resource';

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
    const { defaults } = inject(NGX_RIVE_CONFIG);
    const reporter = inject(Reporter);
    const request = (): FileRequest | null => {
      const given = typeof params === 'function' ? params() : params;
      const source = given?.buffer || given?.src;
      return source
        ? {
            source,
            assetLoader: given.assetLoader ?? defaults?.assetLoader,
            enableRiveAssetCDN: given.enableRiveAssetCDN ?? defaults?.enableRiveAssetCDN ?? true,
          }
        : null;
    };

    // An app that reads `error` deals with failures itself.
    let heard = false;
    const resource = new FileResource(request, (error) => heard || reporter.error(error));
    return {
      riveFile: computed(() => resource.file()?.riveFile ?? null),
      status: resource.status,
      error: computed(() => {
        heard = true;
        return resource.error();
      }),
      reload: () => resource.reload(),
    };
  });
}
