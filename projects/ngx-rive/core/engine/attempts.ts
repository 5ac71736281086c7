import { computed, Signal, signal, untracked } from '@angular/core';
import { NgxRiveError, toRiveError } from './errors';
import type { Reporter } from './reporter';
import { watch } from './signals';

/** Where a load stands. It is `idle` with no source, and on the server. */
export type FileStatus = 'idle' | 'loading' | 'success' | 'failed';

/** One try at a request. */
export interface Attempt<Value> {
  /** Aborts when the attempt fails or is replaced. Whatever it made should then be freed. */
  readonly signal: AbortSignal;
  /** Whether `retry()` brought it about. */
  readonly isRetry: boolean;
  /** Publishes the result. To fail, reject. */
  succeed(value: Value): void;
}

/** The work that `Attempts` runs, outside the zone. */
export interface AttemptSteps<Request, Value> {
  start(request: Request, attempt: Attempt<Value>): Promise<void>;
  /** Called when an attempt is replaced or its owner is destroyed, after its signal has aborted. */
  end?(request: Request): void;
}

interface Outcome<Value> {
  readonly ticket: object;
  readonly value?: Value;
  readonly error?: NgxRiveError;
}

/**
 * Follows a signal of requests, with one attempt at a time. The outcome of an earlier attempt stops
 * counting as soon as the request changes, not when an effect next runs. Needs an injection context.
 */
export class Attempts<Request, Value> {
  private readonly retries = signal(0);
  /** A new object for each attempt that is due, and null while nothing is requested. */
  private readonly ticket = computed(() => {
    const request = this.request();
    return request && { request, retries: this.retries() };
  });
  private started?: object;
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
    reporter: Reporter,
    steps: AttemptSteps<Request, Value>,
  ) {
    let retriesMade = 0;
    watch(this.ticket, (ticket, onCleanup) => {
      if (!ticket) {
        return;
      }
      const life = new AbortController();
      const isRetry = ticket.retries !== retriesMade;
      retriesMade = ticket.retries;
      this.started = ticket;
      onCleanup(() => {
        this.started = undefined;
        this.latest.set(null);
        life.abort();
        steps.end?.(ticket.request);
      });

      const succeed = (value: Value): void => {
        if (!life.signal.aborted) {
          this.latest.set({ ticket, value });
        }
      };
      steps.start(ticket.request, { signal: life.signal, isRetry, succeed }).catch((cause) => {
        if (!life.signal.aborted) {
          const error = toRiveError(cause, 'runtime-load', 'Could not load Rive');
          life.abort();
          this.latest.set({ ticket, error });
          reporter.report('failure', error);
        }
      });
    });
  }

  /** Whether the request has changed since the last attempt started. */
  isOutdated(): boolean {
    return this.ticket() !== this.started;
  }

  /** Makes a new attempt at the same request. */
  retry(): void {
    untracked(() => this.retries.update((count) => count + 1));
  }
}
