import { inject } from '@angular/core';
import { NGX_RIVE_CONFIG } from 'ngx-rive/app';
import type { NgxRiveDefaults } from 'ngx-rive/common';

const BUILT_IN = {
  autoplay: true,
  autoBind: true,
  useDevicePixelRatio: true,
  shouldResizeCanvasToContainer: true,
  fitCanvasToArtboardHeight: false,
  shouldUseIntersectionObserver: true,
  isTouchScrollEnabled: true,
  automaticallyHandleEvents: false,
  shouldDisableRiveListeners: false,
  enableRiveAssetCDN: true,
  useOffscreenRenderer: true,
  volume: 1,
  worker: false,
};

/** Each input that can have a default. Those with a built-in one are never undefined. */
export type DefaultValues = typeof BUILT_IN & NgxRiveDefaults;

/** The one place that applies a default, the app's or its route's. Needs an injection context. */
export class Defaults {
  /** The settings that are in force here. */
  readonly config = inject(NGX_RIVE_CONFIG);

  /** What was given, else the app's default, else the built-in one. */
  resolve<Name extends keyof DefaultValues>(
    name: Name,
    given?: DefaultValues[Name] | null,
  ): DefaultValues[Name] {
    return (given ??
      this.config.defaults?.[name] ??
      (BUILT_IN as DefaultValues)[name]) as DefaultValues[Name];
  }
}
