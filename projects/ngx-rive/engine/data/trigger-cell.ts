import type { ViewModelInstance } from '@rive-app/canvas';
import type { TriggerTarget } from 'ngx-rive/common';
import type { CellHost, Pollable } from './cell-host';
import { Sharing } from './sharing';

/** A loaded trigger. */
export class TriggerCell implements TriggerTarget, Pollable {
  readonly kind = 'trigger';
  readonly listeners = new Set<() => void>();
  private readonly flag: ChangeFlag;
  /** Whether the listeners need not hear of the firing that raised the flag. */
  private isTold = false;

  constructor(
    private readonly host: CellHost,
    private readonly handle: Flagged & { trigger(): void },
    private readonly instance: ViewModelInstance,
    private readonly name: string,
  ) {
    this.flag = new ChangeFlag(handle, host.sharing, () => (this.isTold = false));
  }

  /** Fires it. Listeners hear at once: the runtime would merge firings, and needs a frame to tell. */
  fire(): void {
    if (!this.host.life.aborted) {
      this.handle.trigger();
      this.host.requestFrame();
      for (const holding of Sharing.holdingsOf(this.instance)) {
        const cell = holding.loaded(this.name);
        if (cell instanceof TriggerCell && !cell.host.life.aborted) {
          cell.isTold = true;
          cell.announce();
        }
      }
    }
  }

  /** Has the next poll tell nobody. */
  overlook(): void {
    this.isTold = true;
  }

  poll(): void {
    // Taking the flag wakes the other canvases, which may poll this cell in turn.
    const { isTold } = this;
    this.isTold = false;
    if (this.flag.take() && !isTold) {
      this.announce();
    }
  }

  private announce(): void {
    this.listeners.forEach((listener) => listener());
  }
}

/** A native property's note that it has changed. */
export interface Flagged {
  readonly hasChanged: boolean;
  clearChanges(): void;
}

/** Reads a native flag that other canvases, and the app's own runtime listeners, may be reading too. */
export class ChangeFlag {
  private taken = false;

  constructor(
    private readonly handle: Flagged,
    private readonly sharing: Sharing,
    private readonly onCleared?: () => void,
  ) {}

  /** True once for each time that the flag was raised. */
  take(): boolean {
    if (this.taken || !this.handle.hasChanged) {
      return false;
    }
    this.taken = true;
    // The runtime calls its listeners later in this frame, and they need the flag still up.
    queueMicrotask(() => {
      this.taken = false;
      this.handle.clearChanges();
      this.onCleared?.();
    });
    this.sharing.announce({ repaint: false });
    return true;
  }
}
