import type { NgxRiveError, NgxRiveLogEntry } from './errors';
import { onAbort } from './lifetime';
import { computed } from './signals';

/** Where errors, warnings and the steps of loading are written. */
export interface Logger {
  /** Whether the app has set `debug`. */
  readonly verbose: boolean;
  /** Whether the app has a `logger`, which wants hints and what the runtime prints too. */
  readonly isCollected?: boolean;
  error(error: NgxRiveError, src?: string): void;
  warn(error: NgxRiveError, src?: string): void;
  debug(message: string, src?: string): void;
  /** Tells of something that is no fault of the app's. */
  notice?(entry: Omit<NgxRiveLogEntry, 'error'>): void;
}

/** What the engine needs of wherever it runs: an Angular app, a worker or Node. */
export interface Host {
  readonly log: Logger;
  readonly isDevMode: boolean;
  /** As much of a document as every host has. */
  readonly document: Pick<Document, 'baseURI' | 'hidden'> & EventTarget;
  /**
   * Runs the library's work when the app has called: no signal that it reads is tracked, and no frame
   * or timer that it starts causes change detection.
   */
  enter<Result>(work: () => Result): Result;
  /** Runs work that calls the app. What that throws is the app's error, and gives `undefined` here. */
  guard<Result>(work: () => Result): Result | undefined;
  /** Calls a listener of the app's, guarded, and as one of its own events would. */
  callApp(listener: () => void): void;
  /** Aborts with the component or service that is being constructed, if there is one. */
  callerLifetime?(): AbortSignal | undefined;
  /** Calls `run` soon, and again after each change of a signal that it has read. */
  createEffect(run: () => void): { destroy(): void };
}

/**
 * How much an error matters, which decides where it goes.
 * - `failure`: nothing can be shown. It goes to the app, or to the console if the app does not listen.
 * - `problem`: the canvas plays on without an asset or a view model. It goes the same way.
 * - `warning`: a write was refused. It goes to the console.
 * - `hint`: a name is wrong. It goes to the console in development, and always to the app's `logger`.
 */
export type Severity = 'failure' | 'problem' | 'warning' | 'hint';

/** The one way for an error of a canvas to reach the app. */
export interface Reporter {
  /** A problem lasts until `clear` is called with its `cause`, or that has another. */
  report(severity: Severity, error: NgxRiveError, cause?: unknown): void;
  /** Forgets the problem that had this cause, if there is one. */
  clear(cause: unknown): void;
  /** Problems belong to a file's data: they count from now, and are forgotten when that ends. */
  acceptProblemsUntil(life: AbortSignal): void;
}

/** Effects that all end when `life` aborts. Each tracks only its `read`, and acts through `Host.enter`. */
export class Effects {
  private readonly stops: (() => void)[] = [];

  constructor(
    private readonly host: Host,
    readonly life: AbortSignal,
  ) {
    onAbort(life, () => host.enter(() => this.stops.splice(0).forEach((stop) => stop())));
  }

  /** Acts soon, and again after each change of a signal that `read` has read. */
  watch<T>(read: () => T, act: (value: T) => void): void {
    if (!this.life.aborted) {
      const effect = this.host.createEffect(() => {
        const value = read();
        this.host.enter(() => act(value));
      });
      this.stops.push(() => effect.destroy());
    }
  }

  /** Starts something for each truthy value of `read`. Its signal aborts when that value goes. */
  during<T>(
    read: () => T | false | null | undefined,
    start: (value: T, life: AbortSignal) => void,
  ): void {
    let current: AbortController | undefined;
    this.watch(computed(read), (value) => {
      current?.abort();
      current = value ? new AbortController() : undefined;
      if (value) {
        start(value, current!.signal);
      }
    });
    this.stops.push(() => current?.abort());
  }
}
