import { enableProdMode, ErrorHandler, Injector, NgZone, PLATFORM_ID } from '@angular/core';
import { NGX_RIVE_CONFIG } from '../../core/engine/config';
import { Log } from '../../core/engine/log';
import { AssetStore } from '../../core/lazy/files/asset-store';
import { FallbackFonts } from '../../core/lazy/files/fallback-fonts';
import { FileParser } from '../../core/lazy/files/file-parser';

/** What the library would get from an app. Whatever it would log there goes to `onFault`. */
export function createServices(onFault: (error: Error) => void): Injector {
  // In development the parser warns of what the build lacks. Here that is no fault: the rest is drawn.
  enableProdMode();
  const run = <Result>(work: () => Result): Result => work();
  const log: Pick<Log, keyof Log> = {
    // Wrong names are then reported in production mode too.
    verbose: true,
    error: onFault,
    warn: onFault,
    debug: () => undefined,
  };
  return Injector.create({
    providers: [
      { provide: PLATFORM_ID, useValue: 'browser' },
      { provide: NGX_RIVE_CONFIG, useValue: {} },
      { provide: NgZone, useValue: { run, runOutsideAngular: run } },
      { provide: ErrorHandler, useValue: { handleError: onFault } },
      { provide: Log, useValue: log },
      ...[AssetStore, FallbackFonts, FileParser].map((Service) => ({
        provide: Service,
        useFactory: () => new Service(),
      })),
    ],
  });
}
