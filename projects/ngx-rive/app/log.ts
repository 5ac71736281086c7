import { inject, Injectable } from '@angular/core';
import type { Logger, NgxRiveError } from 'ngx-rive/common';
import { NGX_RIVE_CONFIG } from './config-token';

const REMEMBERED_WARNINGS = 200;

/** Writes to the console, without repeating itself for each canvas or frame. */
@Injectable({ providedIn: 'root' })
export class Log implements Logger {
  /** Whether the app has set `debug`. */
  readonly verbose = !!inject(NGX_RIVE_CONFIG).debug;
  private readonly errors = new WeakSet<NgxRiveError>();
  private readonly warnings = new Set<string>();

  error(error: NgxRiveError): void {
    if (!this.errors.has(error)) {
      this.errors.add(error);
      console.error(error);
    }
  }

  warn({ code, message }: NgxRiveError): void {
    if (!this.warnings.has(message)) {
      if (this.warnings.size === REMEMBERED_WARNINGS) {
        this.warnings.clear();
      }
      this.warnings.add(message);
      console.warn(`[ngx-rive: ${code}] ${message}`);
    }
  }

  /** Logs a step of loading, when `debug` is set. */
  debug(message: string): void {
    if (this.verbose) {
      console.debug(`[ngx-rive] ${message}`);
    }
  }
}
