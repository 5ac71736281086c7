import {
  getOrCreate,
  type NgxRiveError,
  onAbort,
  type Reporter,
  type Severity,
} from 'ngx-rive/common';
import { fromPlainError, type Line, type PlainError, toPlainError } from './channel';
import { idOf } from './packing';

/** What a worker's `Reporter` is told. Errors and causes are known by their ids. */
interface ReportsOnPage {
  report(severity: Severity, error: PlainError, errorId: number, causeId: number): void;
  clear(causeId: number): void;
  acceptProblems(accepts: boolean): void;
}

/** A worker's reporter, which passes all that it is told to the canvas's on the page. */
export function sendReports(line: Line): Reporter {
  const page = line.connect<ReportsOnPage>('reports', {});
  const causes = new WeakSet<object>();
  return {
    report: (severity, error, cause: object = error) => {
      causes.add(cause);
      page.tell('report', severity, toPlainError(error), idOf(error), idOf(cause));
    },
    clear: (cause: object) => causes.delete(cause) && page.tell('clear', idOf(cause)),
    acceptProblemsUntil: (life) => {
      page.tell('acceptProblems', true);
      onAbort(life, () => page.tell('acceptProblems', false));
    },
  };
}

/**
 * Gives a canvas's reporter what went wrong in the worker.
 * @param isCurrent Whether the news that is being read is of the data that the page has.
 * @returns What forgets the problems of data that has been dropped.
 */
export function receiveReports(
  line: Line,
  reporter: Reporter,
  isCurrent: () => boolean,
): () => void {
  // One problem may be reported for several causes, and must reach the app once.
  const problems = new Map<number, NgxRiveError>();
  let accepting: AbortController | undefined;
  const forgetProblems = (): void => {
    accepting?.abort();
    problems.clear();
  };
  const receiver: ReportsOnPage = {
    report: (severity, error, errorId, causeId) => {
      const create = (): NgxRiveError => fromPlainError(error);
      const own = severity === 'problem' ? getOrCreate(problems, errorId, create) : create();
      reporter.report(severity, own, causeId);
    },
    clear: (causeId) => reporter.clear(causeId),
    acceptProblems: (accepts) => {
      forgetProblems();
      if (accepts && isCurrent()) {
        accepting = new AbortController();
        reporter.acceptProblemsUntil(accepting.signal);
      }
    },
  };
  line.connect('reports', receiver);
  return forgetProblems;
}
