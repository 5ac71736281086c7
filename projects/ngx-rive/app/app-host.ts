import { DOCUMENT } from '@angular/common';
import {
  effect,
  ErrorHandler,
  inject,
  Injector,
  isDevMode,
  NgZone,
  runInInjectionContext,
  untracked,
} from '@angular/core';
import { Effects, type Host, type Logger } from 'ngx-rive/common';
import { injectLifetime } from './injection';
import { Log } from './log';

/**
 * An Angular app as the engine's host: the one boundary of its zone and its `ErrorHandler`. Needs an
 * injection context. Made in a view's, its effects run with that view's change detection.
 */
export class AppHost implements Host {
  readonly log: Logger = inject(Log);
  readonly document = inject(DOCUMENT);
  private readonly injector = inject(Injector);
  private readonly zone = inject(NgZone);
  private readonly errorHandler = inject(ErrorHandler);

  get isDevMode(): boolean {
    return isDevMode();
  }

  enter<Result>(work: () => Result): Result {
    return untracked(() => this.zone.runOutsideAngular(work));
  }

  guard<Result>(work: () => Result): Result | undefined {
    try {
      return work();
    } catch (error) {
      try {
        this.errorHandler.handleError(error);
      } catch (rethrown) {
        console.error(rethrown);
      }
      return undefined;
    }
  }

  callApp(listener: () => void): void {
    this.guard(() => untracked(() => this.zone.run(listener)));
  }

  callerLifetime(): AbortSignal | undefined {
    try {
      return injectLifetime();
    } catch {
      // Angular has no way to ask, other than to try.
      return undefined;
    }
  }

  createEffect(run: () => void): { destroy(): void } {
    return effect(run, { injector: this.injector, manualCleanup: true });
  }

  /** Runs work in the injection context that it was made in. */
  inContext<Result>(work: () => Result): Result {
    return runInInjectionContext(this.injector, work);
  }
}

/** Effects that end with the current injector or view. */
export function injectEffects(): Effects {
  return new Effects(new AppHost(), injectLifetime());
}
