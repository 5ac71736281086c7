import { inject, Injectable, isDevMode, untracked } from '@angular/core';
import type { Logger, NgxRiveError, NgxRiveLogEntry } from 'ngx-rive/common';
import { NGX_RIVE_CONFIG } from './config-token';

const REMEMBERED_WARNINGS = 200;

/** Writes to the app's `logger` or else the console, without repeating itself for each canvas or frame. */
@Injectable({ providedIn: 'root' })
export class Log implements Logger {
  private readonly config = inject(NGX_RIVE_CONFIG);
  /** Whether the app has set `debug`. */
  readonly verbose: boolean = !!this.config.debug;
  /** Whether the app has a `logger`. */
  readonly isCollected: boolean = !!this.config.logger;
  private readonly errors = new WeakSet<NgxRiveError>();
  private readonly warnings = new Set<string>();

  /** Whether a wrong name is worth a warning: in production, only if the app has asked. */
  get wantsHints(): boolean {
    return this.verbose || this.isCollected || isDevMode();
  }

  /** @param isHeard Whether a listener of the app's has had it, so that the console need not. */
  error(error: NgxRiveError, src?: string, isHeard = false): void {
    if (!this.errors.has(error) && (this.isCollected || !isHeard)) {
      this.errors.add(error);
      this.write({ level: 'error', code: error.code, message: error.message, src, error });
    }
  }

  warn(error: NgxRiveError, src?: string): void {
    this.notice({ level: 'warning', code: error.code, message: error.message, src, error });
  }

  /** Logs a step of loading, when `debug` is set. */
  debug(message: string, src?: string): void {
    if (this.verbose) {
      this.write({ level: 'debug', code: 'progress', message, src });
    }
  }

  /** Logs an entry. Only one of the level `debug` may come again. */
  notice(entry: NgxRiveLogEntry): void {
    const { warnings } = this;
    if (entry.level === 'debug') {
      this.write(entry);
    } else if (!warnings.has(entry.message)) {
      if (warnings.size === REMEMBERED_WARNINGS) {
        warnings.clear();
      }
      warnings.add(entry.message);
      this.write(entry);
    }
  }

  private write(entry: NgxRiveLogEntry): void {
    try {
      // A name can fail inside a `computed` or a template, and the logger may write a signal.
      untracked(() => (this.config.logger ?? print)(entry));
    } catch (thrown) {
      print(entry);
      console.error(thrown);
    }
  }
}

function print({ level, code, message, error }: NgxRiveLogEntry): void {
  if (level === 'error') {
    console.error(error ?? message);
  } else if (level === 'warning') {
    console.warn(`[ngx-rive: ${code}] ${message}`);
  } else {
    console.debug(`[ngx-rive] ${message}`);
  }
}
