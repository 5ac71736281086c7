import { AssetSlot } from '../files/asset-slot';
import type { DecodedAsset } from '../files/asset-store';
import type { CellHost } from './cell-host';
import type { WriteOnlyCell } from './write-only-ref';

/** A loaded image or font property. */
export class AssetCell implements WriteOnlyCell {
  private readonly slot: AssetSlot;

  constructor(
    private readonly host: CellHost,
    readonly kind: 'image' | 'font',
    private readonly property: { value: DecodedAsset | null },
  ) {
    this.slot = new AssetSlot(host.assets, kind, (asset) => {
      if (host.alive) {
        property.value = asset;
        host.assetShown();
      }
    });
  }

  write(source: unknown): void {
    const { host } = this;
    if (host.alive) {
      host.waitFor(this.slot.set(source ?? null).then((error) => error && host.problem(error)));
    }
  }

  /** Lets go of its asset. */
  release(): void {
    this.slot.release();
    if (!this.host.alive) {
      // The instance lingers until it is collected, and would keep the picture that long.
      this.property.value = null;
    }
  }
}
