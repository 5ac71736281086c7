import { DestroyRef, inject } from '@angular/core';
import { createWatch, Watch } from '@angular/core/primitives/signals';
import type { MakeEffect } from '../core/engine/signals';

/** Runs effects where there is no app: in a microtask after a change, or when told to. */
export class Effects {
  private readonly due = new Set<Watch>();

  /** Makes an effect, which ends with the caller's injector. */
  readonly create: MakeEffect = (run) => {
    const effect = createWatch(run, (each) => this.schedule(each), true);
    inject(DestroyRef).onDestroy(() => effect.destroy());
    effect.notify();
  };

  /** Runs those that are due, and those that become due meanwhile. */
  flush(): void {
    for (const effect of this.due) {
      this.due.delete(effect);
      effect.run();
    }
  }

  private schedule(effect: Watch): void {
    if (this.due.add(effect).size === 1) {
      queueMicrotask(() => this.flush());
    }
  }
}
