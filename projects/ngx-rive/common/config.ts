import type { AssetLoadCallback, Layout, RiveParameters } from '@rive-app/canvas';
import type { Alignment, Fit } from './enums';
import type { NgxRiveLogEntry } from './errors';
import type { Bytes } from './loading/bytes';
import type { DecodedAudio, DecodedFont, DecodedImage } from './runtime-types';

/** An image, font or audio clip that is yet to be decoded: a URL, a `Blob` or bytes. */
export type NgxRiveAssetSource = string | URL | Blob | ArrayBuffer | ArrayBufferView;

/** What to put in place of a file's assets, by the names that they have in the editor. */
export type NgxRiveAssets = Readonly<
  Record<string, NgxRiveAssetSource | DecodedImage | DecodedFont | DecodedAudio | null | undefined>
>;

/** A fallback font that is fetched only when text needs it. Its keys mean what they do in CSS. */
export interface NgxRiveFallbackFont {
  readonly src: NgxRiveAssetSource;
  /** The letters that it is for, as in `U+0100-02AF, U+1E??`. Default: all. */
  readonly unicodeRange?: string;
  /** As in `700`, `'bold'` or `'100 900'`. The nearest to the text's is tried first. Default: 400. */
  readonly weight?: number | string;
  /** A language, such as `ja`. It is tried first for text in that language, and last for any other. */
  readonly lang?: string;
}

/** The runtime's parameters that have no input of their own. */
export type NgxRiveOptions = Omit<
  RiveParameters,
  | 'canvas'
  | 'src'
  | 'buffer'
  | 'riveFile'
  | 'artboard'
  | 'stateMachine'
  | 'stateMachines'
  | 'animations'
  | keyof NgxRiveDefaults
>;

/** Values for the inputs of the same names, where a template gives none. */
export interface NgxRiveDefaults {
  autoplay?: boolean;
  autoBind?: boolean;
  layout?: Layout;
  fit?: Fit | `${Fit}`;
  alignment?: Alignment | `${Alignment}`;
  layoutScaleFactor?: number;
  useDevicePixelRatio?: boolean;
  customDevicePixelRatio?: number;
  shouldResizeCanvasToContainer?: boolean;
  fitCanvasToArtboardHeight?: boolean;
  shouldUseIntersectionObserver?: boolean;
  isTouchScrollEnabled?: boolean;
  automaticallyHandleEvents?: boolean;
  shouldDisableRiveListeners?: boolean;
  enableRiveAssetCDN?: boolean;
  assetLoader?: AssetLoadCallback;
  useOffscreenRenderer?: boolean;
  riveOptions?: NgxRiveOptions;
  volume?: number;
  maxFps?: number;
  reducedMotion?: 'ignore' | 'pause';
  loading?: 'eager' | 'lazy' | 'nearby' | 'interaction';
  worker?: boolean;
}

/** Fetches files and assets by other means than a `fetch`. */
export interface Transport {
  /**
   * Rejects with an `NgxRiveError`, also as soon as the size is known to be past the limit.
   * @param given As the app wrote it, which may be relative.
   * @param url The same, made absolute.
   */
  download(
    given: string,
    url: string,
    limit: { readonly maxFileBytes?: number },
    init: Pick<RequestInit, 'signal' | 'cache'>,
  ): Promise<{ readonly bytes: Bytes; readonly mayBeKept: boolean }>;
}

/** What a manifest needs to know of a tag. */
export interface ManifestTag
  extends
    Record<'src' | 'artboard', () => string | null | undefined>,
    Record<'buffer' | 'riveFile', () => unknown> {
  readonly canvas: HTMLCanvasElement;
}

/** The times of a poster that moves, in seconds. */
export interface NgxRiveLoopTimes {
  /** How long it plays before it begins to repeat. */
  readonly intro: number;
  /** Zero if it ends with its intro. */
  readonly period: number;
  /** The moment that it shows while it stands still. */
  readonly still: number;
}

/** What an app knows of its files before they load. `ngx-rive sync` generates one, and only the library calls it. */
export interface NgxRiveManifest {
  /** The URL with its content's hash, if it is listed. */
  url(given: string, document: Document): string;
  /** The URL of a tag's poster. For `auto`, that of its artboard, if there is one. */
  poster(tag: ManifestTag, given: string): string | undefined;
  /** The times of the poster at this URL, if it is listed and moves. */
  loop(url: string, document: Document): NgxRiveLoopTimes | undefined;
  /** Gives a tag its artboard's ratio. */
  reserve(tag: ManifestTag, isServer: boolean): void;
}

/** The app's settings for Rive. */
export interface NgxRiveConfig {
  /** Where the app serves the runtime's WASM. Without it, the WASM comes from a public CDN. */
  wasmUrl?: string;
  /** The WASM itself, in place of `wasmUrl`. */
  wasmBinary?: ArrayBuffer | ArrayBufferView;
  /** Tried when the WASM fails to load. There is none once `wasmUrl` or `wasmBinary` is set. */
  wasmFallbackUrl?: string | null;
  /** Loads another build of the runtime, as in `() => import('@rive-app/webgl2')`. */
  runtime?: () => Promise<object>;
  /** Starts the app's worker, whose script calls `runRiveWorker()`. Canvases with `worker` draw there. */
  worker?: () => Worker;
  /** How many workers those canvases are shared among. With 0, all stay on the main thread. Default: 1. */
  workers?: number;
  /** The `riveManifest` that `ngx-rive sync` generates. Each file in it gets a hashed URL, its ratio and a poster. */
  manifest?: NgxRiveManifest;
  /** Values for inputs that a template leaves out. */
  defaults?: NgxRiveDefaults;
  /** Fetches files and assets in place of the global `fetch`, to add credentials for example. */
  fetch?: (url: string, init: RequestInit) => Promise<Response>;
  /** The largest file or asset to accept. Default: 256 MB. */
  maxFileBytes?: number;
  /** How many bytes of files that no canvas uses are kept for later. Default: 32 MB. */
  cacheBytes?: number;
  /** Assets for every file that has one of these names. */
  assets?: NgxRiveAssets;
  /** Fonts, in order, for the glyphs that a file's own fonts lack. A first frame waits for those with no `src` key. */
  fallbackFonts?: readonly (NgxRiveAssetSource | DecodedFont | NgxRiveFallbackFont)[];
  /** Loads a decoder when a font is WOFF2: `() => import('woff-lib/woff2/decode')`. */
  woff2?: () => Promise<{ woff2Decode(bytes: Uint8Array): Promise<Uint8Array> }>;
  /** Logs each step of loading, and warns of wrong names in production builds too. */
  debug?: boolean;
  /** Gets every message in place of the console, in production too, and the errors that `riveLoadError` heard. */
  logger?: (entry: NgxRiveLogEntry) => void;
}

/** The settings that are in force in an app, or in one of its routes. */
export interface AppConfig extends NgxRiveConfig {
  /** What `provideRiveHttpClient` puts in place of `fetch`. */
  transport?: Transport;
}
