import type { NgxRiveError } from '../../engine/errors';
import type { DecodedAsset } from '../native/decoding';
import type { AssetKind } from './asset-formats';
import type { AssetStore } from './asset-store';

/** A place that shows one asset: the old one until the new one is ready, and the latest wins. */
export class AssetSlot {
  private shown?: AbortController;
  private incoming?: AbortController;

  constructor(
    private readonly store: AssetStore,
    private readonly kind: AssetKind,
    private readonly assign: (asset: DecodedAsset | null) => void,
  ) {}

  /** Shows `source`, at once if it is decoded. Resolves to the error, if there is one to report. */
  async set(source: unknown): Promise<NgxRiveError | null> {
    const claim = new AbortController();
    const wanted = source === null ? null : this.store.acquire(this.kind, source, claim.signal);
    this.incoming?.abort();
    this.incoming = claim;

    let asset: DecodedAsset | null;
    try {
      asset = wanted && (wanted.value ?? (await wanted.ready));
    } catch (error) {
      const superseded = claim.signal.aborted;
      claim.abort();
      return superseded ? null : (error as NgxRiveError);
    }
    if (!claim.signal.aborted) {
      this.assign(asset);
      this.shown?.abort();
      this.shown = claim;
      this.incoming = undefined;
    }
    return null;
  }

  /** Lets go of its assets. The runtime holds its own reference to one that it still shows. */
  release(): void {
    this.incoming?.abort();
    this.shown?.abort();
  }
}
