import { type NgxRiveError, type NgxRiveSlot, whenAborted } from 'ngx-rive/common';
import { waitAtMost } from '../files/file-assets';
import type { ArtboardCell } from './artboard-cell';
import type { CellHost } from './cell-host';
import type { ValueCell } from './value-cells';
import type { AssetCell } from './asset-cell';

/** How long writes wait for the images, fonts and files that changed with them. */
const PATIENCE_MS = 2000;

/** Writes that land in one frame: they wait, for a while, until the images, fonts and files among them are ready. */
export class WriteBatch {
  /** True until it has been made or given up. */
  pending = true;
  private steps: (() => void)[] = [];
  private readonly values = new Map<ValueCell, { given: unknown; write: () => void }>();
  private readonly loads = new Map<unknown, Promise<unknown>>();
  private claims?: AbortController;
  private deadline = 0;

  constructor(private readonly host: CellHost) {}

  add(step: () => void): void {
    this.steps.push(step);
  }

  /** Adds the write of a simple value. */
  addValue(cell: ValueCell, given: unknown, write: () => void): void {
    this.values.set(cell, { given, write });
  }

  /** Loads an asset now, and shows it with the rest. One that fails does not hold them back. */
  addAsset(cell: AssetCell, source: unknown): void {
    let failure: NgxRiveError | undefined;
    if (source !== null) {
      this.claims ??= new AbortController();
      const asset = this.host.acquireAsset(cell.kind, source, this.claims.signal);
      if (!asset.value) {
        this.loads.set(
          source,
          asset.ready.catch((error: NgxRiveError) => (failure = error)),
        );
      }
    }
    this.add(() => (failure ? cell.slot.keep(failure) : cell.write(source)));
  }

  /** Loads the file of a slot's artboard now, and shows that with the rest. */
  addSlot(cell: ArtboardCell, slot: NgxRiveSlot): void {
    let failure: NgxRiveError | undefined;
    if (slot.src && !cell.hasAskedFor(slot)) {
      this.claims ??= new AbortController();
      const file = this.host.acquireFile(slot.src, this.claims.signal);
      if (!file.value) {
        this.loads.set(
          `${slot.src}`,
          file.ready.catch((error: NgxRiveError) => (failure = error)),
        );
      }
    }
    this.add(() => cell.write(slot, failure));
  }

  /** Takes the place of `previous`, and makes the writes: at once, unless there is something to wait for. */
  commit(previous: WriteBatch | undefined): void {
    if (this.loads.size) {
      this.deadline = previous?.pending ? previous.deadline : performance.now() + PATIENCE_MS;
      if (previous?.pending && [...this.loads.keys()].every((each) => previous.loads.has(each))) {
        this.writeChangesSince(previous);
      }
    }
    previous?.cancel();
    if (!this.loads.size) {
      this.run();
      return;
    }
    const loaded = Promise.race([
      Promise.all(this.loads.values()),
      whenAborted(this.claims!.signal),
    ]);
    const waiting = waitAtMost(this.deadline - performance.now(), loaded);
    this.host.delayFirstFrame(waiting.then(() => this.run()));
  }

  /** Gives up whatever is still to do. */
  cancel(): void {
    this.pending = false;
    this.steps = [];
    this.values.clear();
    this.claims?.abort();
  }

  private run(): void {
    if (this.pending && !this.host.life.aborted) {
      this.values.forEach(({ write }) => write());
      this.steps.forEach((step) => step());
    }
    this.cancel();
  }

  // Text that is waiting goes on waiting, so that a caption never stands under the wrong picture.
  private writeChangesSince(previous: WriteBatch): void {
    this.values.forEach(({ given, write }, cell) => {
      const waiting = previous.values.get(cell);
      if (!waiting || (cell.kind !== 'string' && !Object.is(waiting.given, given))) {
        this.values.delete(cell);
        write();
      }
    });
  }
}
