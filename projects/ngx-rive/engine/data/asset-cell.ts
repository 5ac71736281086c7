import type { WriteOnlyTarget } from 'ngx-rive/common';
import { AssetSlot } from '../files/asset-slot';
import type { DecodedAsset } from '../native/decoding';
import type { CellHost } from './cell-host';

/** A loaded image or font property. */
export class AssetCell implements WriteOnlyTarget {
  readonly slot: AssetSlot;

  constructor(
    private readonly host: CellHost,
    readonly kind: 'image' | 'font',
    private readonly property: { value: DecodedAsset | null },
  ) {
    const assign = (asset: DecodedAsset | null): void => {
      if (!host.life.aborted) {
        property.value = asset;
      }
    };
    this.slot = new AssetSlot(kind, assign, host.onAsset);
  }

  write(source: unknown): void {
    const { host } = this;
    if (!host.life.aborted) {
      host.delayFirstFrame(this.slot.set(source ?? null, host.acquireAsset));
    }
  }

  /** Lets go of its asset. */
  release(): void {
    this.slot.release();
    if (this.host.life.aborted && !this.host.sharing.isShared) {
      // The instance lingers until it is collected, and would keep the picture that long.
      this.property.value = null;
    }
  }
}
