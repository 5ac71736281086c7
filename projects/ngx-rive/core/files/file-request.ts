import type { Signal } from '@angular/core';
import type { AssetLoadCallback, RiveFile } from '@rive-app/canvas';
import type { NgxRiveAssets } from '../engine/config';

/** What is fixed when a file is parsed. Canvases share a parse when all of these are the same. */
export interface ParseOptions {
  readonly assetLoader?: AssetLoadCallback;
  readonly enableRiveAssetCDN?: boolean;
  readonly deferDecoding?: boolean;
  readonly enableGPUCanvas?: boolean;
  /** A canvas's own assets. The signal is its identity, so it gets a parse to itself. */
  readonly assets?: Signal<NgxRiveAssets | null | undefined>;
}

/** A URL or bytes. */
export type FileSource = string | ArrayBuffer | ArrayBufferView;

/** A file to load, or one that the app has loaded. */
export interface FileRequest extends ParseOptions {
  readonly source?: FileSource;
  readonly riveFile?: RiveFile;
}

/** Whether two objects hold the same values, a missing key counting as `undefined`. */
export function sameEntries<T extends object | null | undefined>(a: T, b: T): boolean {
  const agrees = (key: string): boolean => a![key as keyof object] === b![key as keyof object];
  return a && b ? Object.keys(a).every(agrees) && Object.keys(b).every(agrees) : a === b;
}
