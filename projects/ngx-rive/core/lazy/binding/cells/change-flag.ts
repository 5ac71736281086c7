import type { Sharing } from '../sharing';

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
