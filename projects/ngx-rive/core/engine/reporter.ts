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
  private readonly latestProblem = signal<NgxRiveError | null>(null);
  private acceptsProblems = false;

  /** The latest problem of the running instance. */
  readonly problem = this.latestProblem.asReadonly();

  /** @param tellApp Passes an error on, and returns false if nobody listens. */
  constructor(private readonly tellApp: (error: NgxRiveError) => boolean) {}

  report(severity: Severity, error: NgxRiveError): void {
    if (!this.canDraw) {
      // With no browser to parse colours, a good one would be refused too.
      return;
    }
    if (severity === 'failure') {
      this.deliver(error);
    } else if (severity === 'problem') {
      // A name can fail inside a `computed` or a template, where no signal may be written.
      queueMicrotask(() => {
        if (this.acceptsProblems) {
          this.latestProblem.set(error);
          this.deliver(error);
        }
      });
    } else if (severity === 'warning' || this.log.verbose || isDevMode()) {
      this.log.warn(error);
    }
  }

  /** Problems belong to an instance: they count from now, and are forgotten when it ends. */
  acceptProblemsUntil(instanceLife: AbortSignal): void {
    this.acceptsProblems = true;
    onAbort(instanceLife, () => {
      this.acceptsProblems = false;
      this.latestProblem.set(null);
    });
  }

  private deliver(error: NgxRiveError): void {
    if (!this.tellApp(error)) {
      this.log.error(error);
    }
  }
}
