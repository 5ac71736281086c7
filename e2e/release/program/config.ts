import type { EnvironmentProviders } from '@angular/core';
import * as ngx from 'ngx-rive';
import { given, is } from './helpers';

export type Bytes = ArrayBuffer | ArrayBufferView;
export type Source = string | URL | Blob | Bytes;
export type FitName =
  'cover' | 'contain' | 'fill' | 'fitWidth' | 'fitHeight' | 'none' | 'scaleDown' | 'layout';
export type AlignmentName =
  'center' | `${'top' | 'center' | 'bottom'}${'Left' | 'Right'}` | `${'top' | 'bottom'}Center`;

is<ngx.NgxRiveAssetSource>(given<Source>());
const assets: ngx.NgxRiveAssets = {
  source: given<Source | null | undefined>(),
  decoded: given<ngx.DecodedImage | ngx.DecodedFont | ngx.DecodedAudio>(),
};
const riveOptions: ngx.NgxRiveOptions = { onLoop: given<ngx.EventCallback>() };

const defaults: ngx.NgxRiveDefaults = {
  alignment: given<ngx.Alignment | AlignmentName>(),
  assetLoader: (asset, bytes) => asset.isImage && bytes.length > 0,
  autoBind: true,
  automaticallyHandleEvents: true,
  autoplay: false,
  customDevicePixelRatio: 2,
  enableRiveAssetCDN: false,
  fit: given<ngx.Fit | FitName>(),
  fitCanvasToArtboardHeight: true,
  isTouchScrollEnabled: true,
  layout: given<ngx.Layout>(),
  layoutScaleFactor: 2,
  loading: given<'eager' | 'lazy'>(),
  maxFps: 30,
  reducedMotion: given<'ignore' | 'pause'>(),
  riveOptions,
  shouldDisableRiveListeners: true,
  shouldResizeCanvasToContainer: false,
  shouldUseIntersectionObserver: false,
  useDevicePixelRatio: false,
  useOffscreenRenderer: false,
  volume: 0.5,
};

export const config: ngx.NgxRiveConfig = {
  assets,
  cacheBytes: 0,
  debug: true,
  defaults,
  fallbackFonts: given<readonly (Source | ngx.DecodedFont)[]>(),
  fetch: (url, init) => fetch(url.trim(), { ...init, cache: 'no-store' }),
  maxFileBytes: 1024,
  runtime: given<() => Promise<object>>(),
  wasmBinary: given<Bytes>(),
  wasmFallbackUrl: given<string | null>(),
  wasmUrl: 'rive.wasm',
};

is<EnvironmentProviders>(
  ngx.provideRive(),
  ngx.provideRive({ defaults: {} }),
  ngx.provideRive(config),
);
