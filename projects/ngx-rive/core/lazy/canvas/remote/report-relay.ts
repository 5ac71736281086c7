import type { NgxRiveError } from '../../../engine/errors';
import { onAbort } from '../../../engine/lifetime';
import { getOrCreate } from '../../../engine/maps';
import type { Reporter, Severity } from '../../../engine/reporter';
import { fromPlainError, PlainError } from '../../engine/channel';
import type { Line } from './line';
import type { ReportsOnPage } from './protocol';

/** Gives a canvas's reporter what went wrong in the worker. */
export class ReportRelay implements ReportsOnPage {
  /** One problem may be reported for several causes, and must reach the app once. */
  private readonly problems = new Map<number, NgxRiveError>();
  private accepting?: AbortController;

  constructor(
    line: Line,
    private readonly reporter: Reporter,
    private readonly isCurrent: () => boolean,
  ) {
    line.connect('reports', this);
    onAbort(line.life, () => this.forgetProblems());
  }

  report(severity: Severity, error: PlainError, errorId: number, causeId: number): void {
    const create = (): NgxRiveError => fromPlainError(error);
    const own = severity === 'problem' ? getOrCreate(this.problems, errorId, create) : create();
    this.reporter.report(severity, own, causeId);
  }

  clear(causeId: number): void {
    this.reporter.clear(causeId);
  }

  acceptProblems(accepts: boolean): void {
    this.forgetProblems();
    if (accepts && this.isCurrent()) {
      this.accepting = new AbortController();
      this.reporter.acceptProblemsUntil(this.accepting.signal);
    }
  }

  /** Forgets the problems of data that has been dropped. */
  forgetProblems(): void {
    this.accepting?.abort();
    this.problems.clear();
  }
}
