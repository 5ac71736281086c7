import {
  type EnvironmentProviders,
  inject,
  InjectionToken,
  makeEnvironmentProviders,
} from '@angular/core';
import { Log, NGX_RIVE_CONFIG } from 'ngx-rive/app';
import { type AppConfig, appWideOnly, type NgxRiveConfig, type Transport } from 'ngx-rive/common';

/** `RuntimeLoader` looks after the options of the runtime, which are app-wide too. */
const APP_WIDE = ['cacheBytes', 'fallbackFonts', 'woff2', 'debug', 'logger'] as const;

/** What one call has provided: the app's settings, or a transport. */
type Part = { readConfig: () => NgxRiveConfig } | { readTransport: () => Transport };

const PARTS = new InjectionToken<readonly Part[]>('NGX_RIVE_CONFIG_PARTS');

/**
 * Configures Rive, which is optional. In a route's providers it adds to the app's settings, for that
 * route's canvases. A function is called in an injection context.
 */
export function provideRive(
  config: NgxRiveConfig | (() => NgxRiveConfig) = {},
): EnvironmentProviders {
  return providePart({ readConfig: typeof config === 'function' ? config : () => config });
}

/** Has files and assets fetched by other means. Of this and a `fetch`, the one provided last counts. */
export function provideTransport(readTransport: () => Transport): EnvironmentProviders {
  return providePart({ readTransport });
}

function providePart(part: Part): EnvironmentProviders {
  return makeEnvironmentProviders([
    { provide: PARTS, useValue: part, multi: true },
    { provide: NGX_RIVE_CONFIG, useFactory: joinParts },
  ]);
}

function joinParts(): AppConfig {
  const parts = inject(PARTS);
  const settings = parts.filter((part) => 'readConfig' in part).at(-1);
  const transport = parts.filter((part) => 'readTransport' in part).at(-1);
  let own: AppConfig = settings?.readConfig() ?? {};
  if (transport && (!own.fetch || parts.indexOf(transport) > parts.indexOf(settings!))) {
    own = { ...own, transport: transport.readTransport() };
  }
  const outer = inject(NGX_RIVE_CONFIG, { skipSelf: true, optional: true });
  return outer ? extend(outer, own) : own;
}

function extend(outer: AppConfig, own: AppConfig): AppConfig {
  APP_WIDE.filter((name) => own[name] !== undefined && own[name] !== outer[name]).forEach((name) =>
    inject(Log).warn(appWideOnly(name)),
  );
  return {
    ...outer,
    ...own,
    transport: own.transport ?? (own.fetch ? undefined : outer.transport),
    defaults: { ...outer.defaults, ...own.defaults },
    assets: own.assets ? { ...outer.assets, ...own.assets } : outer.assets,
  };
}
