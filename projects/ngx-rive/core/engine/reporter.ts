import { inject, isDevMode, signal } from '@angular/core';
import type { NgxRiveError } from './errors';
import { injectCanDraw } from './injection';
import { onAbort } from './lifetime';
import { Log } from './log';

/**
 * How much an error matters, which decides where it goes.
 * - `failure`: nothing can be shown. It goes to the app, or to the console if the app does not listen.
 * - `problem`: the canvas plays on without an asset or a view model. It goes the same way.
 * - `warning`: a write was refused. It goes to the console.
 * - `hint`: a name is wrong. It goes to the console, in development only.
 */
export type Severity = 'failure' | 'problem' | 'warning' | 'hint';

/** The one way for an error of a canvas, or of `riveFile()`, to reach the app. Needs an injection context. */
export class Reporter {
  private readonly log = inject(Log);
  private readonly canDraw = injectCanDraw();
  /** What is wrong now, under its cause, the latest last. */
  private readonly problems = new Map<unknown, NgxRiveError>();
  private readonly latestProblem = signal<NgxRiveError | null>(null);
  private readonly delivered = new WeakSet<NgxRiveError>();
  private life?: AbortSignal;

  /** The latest problem whose cause is still there. */
  readonly problem = this.latestProblem.asReadonly();

  /** @param tellApp Passes an error on, and returns false if nobody listens. */
  constructor(private readonly tellApp: (error: NgxRiveError) => boolean) {}

  /** A problem lasts until `clear` is called with its `cause`, or that has another. */
  report(severity: Severity, error: NgxRiveError, cause: unknown = error): void {
    if (!this.canDraw) {
      // With no browser to parse colours, a good one would be refused too.
      return;
    }
    if (severity === 'failure') {
      this.deliver(error);
    } else if (severity === 'problem') {
      this.setProblem(cause, error);
    } else if (severity === 'warning' || this.log.verbose || isDevMode()) {
      this.log.warn(error);
    }
  }

  /** Forgets the problem that had this cause, if there is one. */
  clear(cause: unknown): void {
    if (this.problems.has(cause)) {
      this.setProblem(cause, null);
    }
  }

  /** Problems belong to a file's data: they count from now, and are forgotten when that ends. */
  acceptProblemsUntil(life: AbortSignal): void {
    this.life = life;
    onAbort(life, () => {
      this.problems.clear();
      this.latestProblem.set(null);
    });
  }

  private setProblem(cause: unknown, error: NgxRiveError | null): void {
    const { life, problems } = this;
    if (!life || life.aborted) {
      return;
    }
    problems.delete(cause);
    if (error) {
      problems.set(cause, error);
    }
    // A name can fail inside a `computed` or a template, where no signal may be written.
    queueMicrotask(() => {
      this.latestProblem.set([...problems.values()].at(-1) ?? null);
      if (error && !life.aborted && !this.delivered.has(error)) {
        this.delivered.add(error);
        this.deliver(error);
      }
    });
  }

  private deliver(error: NgxRiveError): void {
    if (!this.tellApp(error)) {
      this.log.error(error);
    }
  }
}
