import { EnvironmentProviders, inject, makeEnvironmentProviders } from '@angular/core';
import { NGX_RIVE_CONFIG, NgxRiveConfig } from './config';
import { appWideOnly } from './errors';
import { Log } from './log';

/** `RuntimeLoader` looks after the options of the runtime, which are app-wide too. */
const APP_WIDE = ['cacheBytes', 'fallbackFonts', 'debug'] as const;

/**
 * Configures Rive, which is optional. In a route's providers it adds to the app's settings, for that
 * route's canvases. A function is called in an injection context.
 */
export function provideRive(
  config: NgxRiveConfig | (() => NgxRiveConfig) = {},
): EnvironmentProviders {
  const useFactory = (): NgxRiveConfig => {
    const own = typeof config === 'function' ? config() : config;
    const outer = inject(NGX_RIVE_CONFIG, { skipSelf: true, optional: true });
    return outer ? extend(outer, own) : own;
  };
  return makeEnvironmentProviders([{ provide: NGX_RIVE_CONFIG, useFactory }]);
}

function extend(outer: NgxRiveConfig, own: NgxRiveConfig): NgxRiveConfig {
  APP_WIDE.filter((name) => own[name] !== undefined && own[name] !== outer[name]).forEach((name) =>
    inject(Log).warn(appWideOnly(name)),
  );
  return {
    ...outer,
    ...own,
    defaults: { ...outer.defaults, ...own.defaults },
    assets: own.assets ? { ...outer.assets, ...own.assets } : outer.assets,
  };
}
