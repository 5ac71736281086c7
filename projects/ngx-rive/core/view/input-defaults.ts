import { inject, InjectionToken } from '@angular/core';
import { NGX_RIVE_CONFIG, NgxRiveDefaults, NgxRiveOptions } from '../engine/config';
import type { NgxRiveBase } from './rive-base';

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

/** The app's defaults for inputs, over the built-in ones. */
export const INPUT_DEFAULTS = new InjectionToken<typeof BUILT_IN & NgxRiveDefaults>(
  'INPUT_DEFAULTS',
  {
    factory: () => {
      const given = Object.entries(inject(NGX_RIVE_CONFIG).defaults ?? {});
      return {
        ...BUILT_IN,
        ...Object.fromEntries(given.filter(([, value]) => value !== undefined)),
      };
    },
  },
);

/** A canvas's `riveOptions`, over the app's. */
export function readOptions({ defaults, riveOptions }: NgxRiveBase): NgxRiveOptions {
  return { ...defaults.riveOptions, ...riveOptions() };
}
