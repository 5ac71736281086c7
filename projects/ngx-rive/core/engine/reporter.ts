import { inject, Injectable, isDevMode } from '@angular/core';
import { NGX_RIVE_CONFIG } from './config';
import type { NgxRiveError } from './errors';

const REMEMBERED_WARNINGS = 200;

/** Writes to the console, without repeating itself for each canvas or frame. */
@Injectable({ providedIn: 'root' })
export class Reporter {
  private readonly verbose = inject(NGX_RIVE_CONFIG).debug;
  private readonly loggedErrors = new WeakSet<NgxRiveError>();
  private readonly warnings = new Set<string>();

  /** Logs a failure that nobody listens to. */
  error(error: NgxRiveError): void {
    if (!this.loggedErrors.has(error)) {
      this.loggedErrors.add(error);
      console.error(error);
    }
  }

  /** Says why a write changed nothing. */
  warn({ code, message }: NgxRiveError): void {
    if (!this.warnings.has(message)) {
      if (this.warnings.size === REMEMBERED_WARNINGS) {
        this.warnings.clear();
      }
      this.warnings.add(message);
      console.warn(`[ngx-rive: ${code}] ${message}`);
    }
  }

  /** Warns of a wrong name, in development only. */
  hint(error: NgxRiveError): void {
    if (this.verbose || isDevMode()) {
      this.warn(error);
    }
  }

  /** Logs a step of loading, when `debug` is set. */
  debug(message: string): void {
    if (this.verbose) {
      console.debug(`[ngx-rive] ${message}`);
    }
  }
}
