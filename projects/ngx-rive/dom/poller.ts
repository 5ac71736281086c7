import { DestroyRef, inject, Injectable, NgZone } from '@angular/core';

const INTERVAL_MS = 200;

/** Looks again and again at what no observer tells of. It has a timer only while there is something. */
@Injectable({ providedIn: 'root' })
export class Poller {
  private readonly zone = inject(NgZone);
  private readonly checks = new Set<() => void>();
  private timer?: ReturnType<typeof setInterval>;

  constructor() {
    inject(DestroyRef).onDestroy(() => clearInterval(this.timer));
  }

  /** Starts or stops calling `check`, outside the zone. */
  set(check: () => void, isNeeded: boolean): void {
    this.checks[isNeeded ? 'add' : 'delete'](check);
    if (this.checks.size) {
      this.timer ??= this.zone.runOutsideAngular(() => setInterval(this.runAll, INTERVAL_MS));
    } else {
      clearInterval(this.timer);
      this.timer = undefined;
    }
  }

  private readonly runAll = (): void => this.checks.forEach((check) => check());
}
