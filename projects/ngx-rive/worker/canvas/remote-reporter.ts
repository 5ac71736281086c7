import type { NgxRiveError } from '../../core/engine/errors';
import { onAbort } from '../../core/engine/lifetime';
import { Reporter, Severity } from '../../core/engine/reporter';
import type { Line } from '../../core/lazy/canvas/remote/line';
import type { ReportsOnPage } from '../../core/lazy/canvas/remote/protocol';
import { Peer, toPlainError } from '../../core/lazy/engine/channel';
import { idOf } from './ids';

/** Passes all that it is told to the canvas's reporter on the page. Needs an injection context. */
export class RemoteReporter extends Reporter {
  private readonly page: Peer<ReportsOnPage>;
  private readonly causes = new WeakSet<object>();

  constructor(
    line: Line,
    private readonly onFailure: (error: NgxRiveError) => void,
  ) {
    super(() => true);
    this.page = line.connect('reports', {});
  }

  override report(severity: Severity, error: NgxRiveError, cause: object = error): void {
    if (severity === 'failure') {
      this.onFailure(error);
    } else {
      this.causes.add(cause);
      this.page.tell('report', severity, toPlainError(error), idOf(error), idOf(cause));
    }
  }

  override clear(cause: object): void {
    if (this.causes.delete(cause)) {
      this.page.tell('clear', idOf(cause));
    }
  }

  override acceptProblemsUntil(life: AbortSignal): void {
    this.page.tell('acceptProblems', true);
    onAbort(life, () => this.page.tell('acceptProblems', false));
  }
}
