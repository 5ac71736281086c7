import { type NgxRiveError, onAbort, whenAborted } from 'ngx-rive/common';
import type { DecodedAsset } from '../native/decoding';
import type { AssetKind } from './asset-formats';
import type { AcquireAsset } from './asset-store';

/** Hears that a slot has failed, or with null that it is in order, and may show something new. */
export type SlotListener = (slot: AssetSlot, error: NgxRiveError | null) => void;

/** A place that shows one asset: the old one until the new one is ready, and the latest wins. */
export class AssetSlot {
  /** Why the latest source is not shown. */
  error: NgxRiveError | null = null;
  private shown?: AbortController;
  private incoming?: AbortController;

  constructor(
    private readonly kind: AssetKind,
    private readonly assign: (asset: DecodedAsset | null) => void,
    private readonly listener: SlotListener,
  ) {}

  /** Whether an asset is on its way. */
  get isLoading(): boolean {
    return this.incoming?.signal.aborted === false;
  }

  /** Shows `source`, at once if it is decoded. Resolves when it is shown, has failed or is overtaken. */
  async set(source: unknown, acquire: AcquireAsset): Promise<void> {
    const claim = new AbortController();
    const wanted = source === null ? null : acquire(this.kind, source, claim.signal);
    if (this.error) {
      // It was about the last source.
      this.keep(null);
    }
    this.incoming?.abort();
    this.incoming = claim;
    try {
      const asset =
        wanted && (wanted.value ?? (await Promise.race([wanted.ready, whenAborted(claim.signal)])));
      if (!claim.signal.aborted) {
        this.assign(asset ?? null);
        this.shown?.abort();
        this.shown = claim;
        this.incoming = undefined;
        this.keep(null);
      }
    } catch (error) {
      if (!claim.signal.aborted) {
        this.keep(error as NgxRiveError);
      }
    }
  }

  /** Stays with what it shows: because of this error, or with null because no other is wanted. */
  keep(error: NgxRiveError | null): void {
    this.incoming?.abort();
    this.error = error;
    this.listener(this, error);
  }

  /** Lets go of its assets. The runtime holds its own reference to one that it still shows. */
  release(): void {
    this.shown?.abort();
    if (this.isLoading || this.error) {
      this.keep(null);
    }
  }
}

/** Slots whose news goes to any number of listeners. */
export class SlotNews {
  private readonly failed = new Set<AssetSlot>();
  private readonly listeners = new Set<SlotListener>();

  /** The listener to give to each slot. */
  readonly tell: SlotListener = (slot, error) => {
    this.failed[error ? 'add' : 'delete'](slot);
    this.listeners.forEach((listener) => listener(slot, error));
  };

  /** Tells of the slots that have failed so far, and of each change until `signal` aborts. */
  follow(listener: SlotListener, signal: AbortSignal): void {
    this.failed.forEach((slot) => listener(slot, slot.error));
    this.listeners.add(listener);
    onAbort(signal, () => this.listeners.delete(listener));
  }
}
