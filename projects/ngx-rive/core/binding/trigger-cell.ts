import type { CellHost, Pollable } from './cell-host';
import { ChangeFlag, Flagged } from './change-flag';

/** A loaded trigger. */
export class TriggerCell implements Pollable {
  readonly listeners = new Set<() => void>();
  private readonly flag: ChangeFlag;
  /** The flag is up for a firing of our own, which the listeners have heard of. */
  private echo = false;

  constructor(
    private readonly host: CellHost,
    private readonly handle: Flagged & { trigger(): void },
  ) {
    this.flag = new ChangeFlag(handle, () => (this.echo = false));
  }

  /** Fires it. Listeners hear at once: the runtime would merge firings, and needs a frame to tell. */
  fire(): void {
    if (this.host.alive) {
      this.handle.trigger();
      this.echo = true;
      this.host.changed();
      this.announce();
    }
  }

  poll(): void {
    if (this.flag.take() && !this.echo) {
      this.announce();
    }
    this.echo = false;
  }

  private announce(): void {
    this.listeners.forEach((listener) => listener());
  }
}
