import type { WriteOnlyTarget } from '../../../binding/refs/targets';
import { AssetSlot } from '../../files/asset-slot';
import type { DecodedAsset } from '../../native/decoding';
import type { CellHost } from './cell-host';

/** A loaded image or font property. */
export class AssetCell implements WriteOnlyTarget {
  private readonly slot: AssetSlot;

  constructor(
    private readonly host: CellHost,
    readonly kind: 'image' | 'font',
    private readonly property: { value: DecodedAsset | null },
  ) {
    this.slot = new AssetSlot(host.assets, kind, (asset) => {
      if (!host.life.aborted) {
        property.value = asset;
        host.requestRepaint();
      }
    });
  }

  write(source: unknown): void {
    const { host } = this;
    if (!host.life.aborted) {
      host.delayFirstFrame(
        this.slot
          .set(source ?? null)
          .then((error) => error && host.reporter.report('problem', error)),
      );
    }
  }

  /** Lets go of its asset. */
  release(): void {
    this.slot.release();
    if (this.host.life.aborted) {
      // The instance lingers until it is collected, and would keep the picture that long.
      this.property.value = null;
    }
  }
}
