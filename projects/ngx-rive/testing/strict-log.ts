import { NgxRiveError, type NgxRiveLogEntry, ɵLog } from 'ngx-rive/core';

/** Keeps what the library would write to the console, to fail the test with. Needs an injection context. */
export class StrictLog extends ɵLog {
  private readonly faults = new Map<string, NgxRiveError>();

  override error(error: NgxRiveError, _src?: string, isHeard = false): void {
    if (!isHeard) {
      this.faults.set(error.message, error);
    }
  }

  override warn(error: NgxRiveError): void {
    this.error(error);
  }

  override notice(entry: NgxRiveLogEntry): void {
    if (entry.code === 'unknown-part') {
      // It is a wrong name like the others, though no error has its code.
      this.error(new NgxRiveError('unknown-property', entry.message));
    } else {
      super.notice(entry);
    }
  }

  /** Throws what has gone wrong since the last call, if anything has. */
  throwFaults(): void {
    const [first] = this.faults.values();
    const lines = [...this.faults.keys()];
    this.faults.clear();
    if (first) {
      throw new NgxRiveError(first.code, lines.join('\n'), first);
    }
  }
}
