import type { Signal } from '@angular/core';
import type { AssetLoadCallback, RiveFile } from '@rive-app/canvas';
import type { NgxRiveAssets } from '../engine/config';

/** What is fixed when a file is parsed. Canvases share a parse when all of these are the same. */
export interface ParseOptions {
  readonly assetLoader?: AssetLoadCallback;
  readonly enableRiveAssetCDN?: boolean;
  readonly deferDecoding?: boolean;
  readonly enableGPUCanvas?: boolean;
  /** A canvas's own assets. No two canvases have the same signal, so each gets its own parse. */
  readonly assets?: Signal<NgxRiveAssets | null | undefined>;
}

/** A URL or bytes. */
export type FileSource = string | ArrayBuffer | ArrayBufferView;

/** A file to load, or one that the app has loaded. */
export interface FileRequest extends ParseOptions {
  readonly source?: FileSource;
  readonly riveFile?: RiveFile;
}
