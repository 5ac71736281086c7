import type { NgxRiveError } from '../../../engine/errors';
import type { AssetCell } from '../cells/asset-cell';
import type { CellHost } from '../cells/cell-host';

/** Writes that land in one frame: none is made until every image and font among them is ready. */
export class WriteBatch {
  /** True until it has been made or given up. */
  pending = true;
  private readonly steps: (() => void)[] = [];
  private readonly loads: Promise<unknown>[] = [];
  private assetClaims?: AbortController;

  constructor(private readonly host: CellHost) {}

  add(step: () => void): void {
    this.steps.push(step);
  }

  /** Loads an asset now, and shows it with the rest. One that fails does not hold them back. */
  addAsset(cell: AssetCell, source: unknown): void {
    let failure: NgxRiveError | undefined;
    if (source !== null) {
      this.assetClaims ??= new AbortController();
      const asset = this.host.assets.acquire(cell.kind, source, this.assetClaims.signal);
      if (!asset.value) {
        this.loads.push(asset.ready.catch((error: NgxRiveError) => (failure = error)));
      }
    }
    this.add(() => (failure ? this.host.reporter.report('problem', failure) : cell.write(source)));
  }

  /** Makes the writes: at once, unless there is something to wait for. */
  commit(): void {
    const run = (): void => {
      if (this.pending && !this.host.life.aborted) {
        this.steps.forEach((step) => step());
      }
      this.cancel();
    };
    if (this.loads.length) {
      this.host.delayFirstFrame(Promise.all(this.loads).then(run));
    } else {
      run();
    }
  }

  /** Gives up whatever is still to do. */
  cancel(): void {
    this.pending = false;
    this.steps.length = 0;
    this.assetClaims?.abort();
  }
}
