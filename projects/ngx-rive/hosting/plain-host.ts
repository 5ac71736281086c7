import {
  type Host,
  type Logger,
  type NgxRiveError,
  scheduledEffect,
  untracked,
} from 'ngx-rive/common';

interface Runnable {
  run(): void;
}

/** The host where there is no app, and so no zone. Effects run in a microtask, or when told to. */
export class PlainHost implements Host {
  private readonly due = new Set<Runnable>();

  constructor(
    readonly log: Logger,
    readonly document: Host['document'],
    readonly isDevMode: boolean,
  ) {}

  enter<Result>(work: () => Result): Result {
    return untracked(work);
  }

  guard<Result>(work: () => Result): Result | undefined {
    try {
      return work();
    } catch (error) {
      this.log.error(error as NgxRiveError);
      return undefined;
    }
  }

  callApp(listener: () => void): void {
    this.guard(() => untracked(listener));
  }

  createEffect(run: () => void): { destroy(): void } {
    return scheduledEffect(run, (effect) => {
      if (this.due.add(effect).size === 1) {
        queueMicrotask(() => this.flush());
      }
    });
  }

  /** Runs the effects that are due, and those that become due meanwhile. */
  flush(): void {
    for (const effect of this.due) {
      this.due.delete(effect);
      effect.run();
    }
  }
}
