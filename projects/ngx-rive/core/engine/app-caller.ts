import { DestroyRef, ErrorHandler, inject, NgZone, untracked } from '@angular/core';

/** Calls the app back inside the zone, unless the caller is destroyed. Needs an injection context. */
export class AppCaller {
  private readonly zone = inject(NgZone);
  private readonly errorHandler = inject(ErrorHandler);
  private destroyed = false;

  constructor() {
    inject(DestroyRef).onDestroy(() => (this.destroyed = true));
  }

  /** A listener that throws is the app's error, and must not stop the canvas or the others. */
  call(listener: () => void): void {
    try {
      if (!this.destroyed) {
        untracked(() => this.zone.run(listener));
      }
    } catch (error) {
      this.errorHandler.handleError(error);
    }
  }
}
