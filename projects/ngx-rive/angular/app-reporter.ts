import { inject, signal, untracked } from '@angular/core';
import { injectCanDraw, Log } from 'ngx-rive/app';
import {
  type FileRequest,
  type NgxRiveError,
  onAbort,
  type Reporter,
  type Severity,
  srcOf,
} from 'ngx-rive/common';

/** Sends each error of a canvas, or of `riveFile()`, to the app or the console. Needs an injection context. */
export class AppReporter implements Reporter {
  private readonly log = inject(Log);
  private readonly canDraw = injectCanDraw();
  /** What is wrong now, under its cause, the latest last. */
  private readonly problems = new Map<unknown, NgxRiveError>();
  private readonly latestProblem = signal<NgxRiveError | null>(null);
  private readonly delivered = new WeakSet<NgxRiveError>();
  private life?: AbortSignal;

  /** The latest problem whose cause is still there. */
  readonly problem = this.latestProblem.asReadonly();

  /**
   * @param tellApp Passes an error on, and returns false if nobody listens.
   * @param request Gives the file that is asked for.
   */
  constructor(
    private readonly tellApp: (error: NgxRiveError) => boolean,
    private readonly request: () => FileRequest | null,
  ) {}

  report(severity: Severity, error: NgxRiveError, cause: unknown = error): void {
    const { log } = this;
    if (!this.canDraw) {
      // With no browser to parse colours, a good one would be refused too.
      return;
    }
    if (severity === 'failure') {
      this.deliver(error);
    } else if (severity === 'problem') {
      this.setProblem(cause, error);
    } else if (severity === 'warning' || log.wantsHints) {
      log.warn(error, this.src());
    }
  }

  clear(cause: unknown): void {
    if (this.problems.has(cause)) {
      this.setProblem(cause, null);
    }
  }

  acceptProblemsUntil(life: AbortSignal): void {
    this.life = life;
    onAbort(life, () => {
      // Its reason has a stack, which would keep alive whatever aborted it.
      this.life = this.life === life ? undefined : this.life;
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
    // The file is named first, since the listener may ask for another.
    this.log.error(error, this.src(), this.tellApp(error));
  }

  private src(): string | undefined {
    return srcOf(untracked(this.request));
  }
}
