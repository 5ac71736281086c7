import {
  createEnvironmentInjector,
  EnvironmentInjector,
  ErrorHandler,
  Injector,
  NgZone,
  PLATFORM_ID,
  Provider,
} from '@angular/core';
import { NGX_RIVE_CONFIG, NgxRiveConfig } from '../../engine/config';
import { Log } from '../../engine/log';
import { AssetStore } from '../files/asset-store';
import { FallbackFonts } from '../files/fallback-fonts';
import { FileParser } from '../files/file-parser';

/**
 * What parsing and playing would get from an app, for the CLI and for a worker. Angular compiles
 * neither, so each service needs a factory.
 */
export function injectorWithoutApp(
  config: NgxRiveConfig,
  log: Pick<Log, keyof Log>,
  more: Provider[] = [],
): EnvironmentInjector {
  const run = <Result>(work: () => Result): Result => work();
  const providers = [
    { provide: PLATFORM_ID, useValue: 'browser' },
    { provide: NGX_RIVE_CONFIG, useValue: config },
    { provide: NgZone, useValue: { run, runOutsideAngular: run } },
    { provide: ErrorHandler, useValue: { handleError: log.error } },
    { provide: Log, useValue: log },
    ...[AssetStore, FallbackFonts, FileParser].map((Service) => ({
      provide: Service,
      useFactory: () => new Service(),
    })),
    ...more,
  ];
  return createEnvironmentInjector(providers, Injector.NULL as EnvironmentInjector);
}
