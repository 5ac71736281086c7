import type { TriggerTarget } from '../../../binding/refs/targets';
import type { CellHost, Pollable } from './cell-host';
import { ChangeFlag, Flagged } from './change-flag';

/** A loaded trigger. */
export class TriggerCell implements TriggerTarget, Pollable {
  readonly kind = 'trigger';
  readonly listeners = new Set<() => void>();
  private readonly flag: ChangeFlag;
  /** The listeners have already heard of the firing that raised the flag. */
  private firedByApp = false;

  constructor(
    private readonly host: CellHost,
    private readonly handle: Flagged & { trigger(): void },
  ) {
    this.flag = new ChangeFlag(handle, host.sharing, () => (this.firedByApp = false));
  }

  /** Fires it. Listeners hear at once: the runtime would merge firings, and needs a frame to tell. */
  fire(): void {
    if (!this.host.life.aborted) {
      this.handle.trigger();
      this.firedByApp = true;
      this.host.requestFrame();
      this.announce();
    }
  }

  poll(): void {
    if (this.flag.take() && !this.firedByApp) {
      this.announce();
    }
    this.firedByApp = false;
  }

  private announce(): void {
    this.listeners.forEach((listener) => listener());
  }
}
