import { computed, signal, type Signal, untracked } from '@angular/core';
import {
  type Attempt,
  type Effects,
  type FileStatus,
  type NgxRiveError,
  onAbort,
  type Reporter,
  toRiveError,
} from 'ngx-rive/common';

/** The work that `Attempts` runs. */
interface Steps<Request, Value> {
  /** @param isRetry Whether `retry()` brought it about. */
  start(request: Request, attempt: Attempt<Value | null>, isRetry: boolean): Promise<void>;
  /** Called when an attempt is replaced or the effects end, after its signal has aborted. */
  end?(request: Request): void;
}

interface Outcome<Value> {
  readonly ticket: object;
  readonly value?: Value | null;
  readonly error?: NgxRiveError;
}

/**
 * Follows a signal of requests, with one attempt at a time. The outcome of an earlier attempt stops
 * counting as soon as the request changes, not when an effect next runs.
 */
export class Attempts<Request, Value> {
  private readonly retries = signal(0);
  /** A new object for each attempt that is due, and null while nothing is requested. */
  private readonly ticket = computed(() => {
    const request = this.request();
    return request && { request, retries: this.retries() };
  });
  private readonly latest = signal<Outcome<Value> | null>(null);
  private readonly outcome = computed(() =>
    this.latest()?.ticket === this.ticket() ? this.latest() : null,
  );

  readonly value = computed(() => this.outcome()?.value ?? null);
  readonly error = computed(() => this.outcome()?.error ?? null);
  readonly status = computed<FileStatus>(() => {
    if (!this.ticket()) {
      return 'idle';
    }
    return this.error() ? 'failed' : this.value() ? 'success' : 'loading';
  });

  constructor(
    private readonly request: Signal<Request | null>,
    effects: Effects,
    reporter: Reporter,
    steps: Steps<Request, Value>,
  ) {
    let retriesMade = 0;
    effects.during(this.ticket, (ticket, untilReplaced) => {
      const life = new AbortController();
      const isRetry = ticket.retries !== retriesMade;
      retriesMade = ticket.retries;
      onAbort(untilReplaced, () => {
        this.latest.set(null);
        life.abort();
        steps.end?.(ticket.request);
      });

      const attempt: Attempt<Value | null> = {
        signal: life.signal,
        isCurrent: () => this.ticket() === ticket && !untilReplaced.aborted,
        succeed: (value) => life.signal.aborted || this.latest.set({ ticket, value }),
      };
      steps.start(ticket.request, attempt, isRetry).catch((cause) => {
        if (!life.signal.aborted) {
          const error = toRiveError(cause, 'runtime-load', 'Could not load Rive');
          life.abort();
          this.latest.set({ ticket, error });
          reporter.report('failure', error);
        }
      });
    });
  }

  /** Makes a new attempt at the same request. */
  retry(): void {
    untracked(() => this.retries.update((count) => count + 1));
  }
}
