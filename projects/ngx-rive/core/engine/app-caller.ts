import { DestroyRef, ErrorHandler, inject, NgZone, untracked } from '@angular/core';

/**
 * Runs the app's code. What that throws is the app's error: it goes to Angular's `ErrorHandler`, and
 * stops neither this canvas nor any other. Needs an injection context.
 */
export class AppCaller {
  private readonly zone = inject(NgZone);
  private readonly errorHandler = inject(ErrorHandler);
  private destroyed = false;

  constructor() {
    inject(DestroyRef).onDestroy(() => (this.destroyed = true));
  }

  /** Calls a listener inside the zone, unless the caller is destroyed. */
  call(listener: () => void): void {
    if (!this.destroyed) {
      this.guard(() => untracked(() => this.zone.run(listener)));
    }
  }

  /** Runs work that calls the app, in the current zone. It gives `undefined` if that throws. */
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
}
