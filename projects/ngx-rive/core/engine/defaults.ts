import { inject, Injectable } from '@angular/core';
import { NGX_RIVE_CONFIG, NgxRiveDefaults } from './config';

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
};

/** Each input that can have a default. Those with a built-in one are never undefined. */
export type DefaultValues = typeof BUILT_IN & NgxRiveDefaults;

/** The one place that applies a default. */
@Injectable({ providedIn: 'root' })
export class Defaults {
  private readonly fromApp = inject(NGX_RIVE_CONFIG).defaults ?? {};

  /** What was given, else the app's default, else the built-in one. */
  resolve<Name extends keyof DefaultValues>(
    name: Name,
    given?: DefaultValues[Name] | null,
  ): DefaultValues[Name] {
    return (given ??
      this.fromApp[name] ??
      (BUILT_IN as DefaultValues)[name]) as DefaultValues[Name];
  }
}
