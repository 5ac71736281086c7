import type { Signal } from '@angular/core';
import type { AssetLoadCallback, RiveFile } from '@rive-app/canvas';
import type { AppConfig, NgxRiveAssets } from '../config';
import type { NgxRiveError } from '../errors';
import type { NgxRiveContents } from '../file-contents';
import type { Bytes } from './bytes';
import type { Access } from './download';

/** What is fixed when a file is parsed. Canvases share a parse when all of these are the same. */
export interface ParseOptions extends Access {
  readonly assetLoader?: AssetLoadCallback;
  readonly enableRiveAssetCDN?: boolean;
  readonly deferDecoding?: boolean;
  readonly enableGPUCanvas?: boolean;
  /** How hosted assets are fetched, if not directly. A worker leaves that to the page, whose CSP must apply. */
  readonly hostedAccess?: Access;
  /** Assets that are fixed for as long as the file is loaded. */
  readonly fixedAssets?: NgxRiveAssets;
  /** A canvas's own assets. No two canvases have the same signal, so each gets its own parse. */
  readonly assets?: Signal<NgxRiveAssets | null | undefined>;
  /** A parse keeps the last asset that it was given, so each row of a recycled canvas gets its own. */
  readonly resetKey?: unknown;
  /** For the log: the URL as the first to ask for it wrote it. This alone need not be the same. */
  readonly src?: string;
}

/** A URL or bytes. */
export type FileSource = string | ArrayBuffer | ArrayBufferView | Blob;

/** A file to load, or one that the app has loaded. */
export interface FileRequest extends Omit<ParseOptions, keyof Access> {
  readonly source?: FileSource;
  readonly riveFile?: RiveFile;
  /** The settings of the app, or of the route, that asks. */
  readonly config: AppConfig;
}

/** A request's URL as the app wrote it, if it has one. */
export function srcOf(request: FileRequest | null | undefined): string | undefined {
  return typeof request?.source === 'string' ? request.source : undefined;
}

/** A file that is parsed, on this thread or in a worker. */
export interface LoadedFile {
  contents(): NgxRiveContents;
  /** Asks again for the assets that failed, and waits as a first frame would. */
  retryAssets(): Promise<void>;
  /** Calls back if its runtime crashes before `life` aborts. With `not-ready`, it was not the cause. */
  onLost(listener: (error: NgxRiveError) => void, life: AbortSignal): void;
}

/** One parse that is asked for. */
export interface ParseJob {
  /** They may still be on their way. */
  readonly bytes: Promise<Bytes>;
  /** How messages name the file. */
  readonly label: string;
  readonly options: ParseOptions;
  readonly config: AppConfig;
  /** Whether it should pass whatever may have stalled. */
  readonly reload: boolean;
  /** Aborts when nobody uses the file any more. */
  readonly life: AbortSignal;
}

/** Another place than this thread where files can be parsed. */
export interface FileHost<File extends LoadedFile = LoadedFile> {
  parse(job: ParseJob): Promise<File>;
}

/** The figures of the file cache. */
export interface NgxRiveCacheStats {
  /** Files that it holds, in use or not. */
  readonly files: number;
  /** Their size. */
  readonly bytes: number;
  /** Canvases and `riveFile()` calls that use one. */
  readonly users: number;
  /** Requests that needed no download of their own. */
  readonly hits: number;
}
