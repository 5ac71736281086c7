import { enableProdMode, Injector } from '@angular/core';
import { injectorWithoutApp } from '../../core/lazy/canvas/without-app';

/** What the library would get from an app. Whatever it would log there goes to `onFault`. */
export function createServices(onFault: (error: Error) => void): Injector {
  // In development the parser warns of what the build lacks. Here that is no fault: the rest is drawn.
  enableProdMode();
  // With `verbose`, wrong names are reported in production mode too.
  const log = { verbose: true, error: onFault, warn: onFault, debug: (): void => undefined };
  return injectorWithoutApp({}, log);
}
