import type { RefContext } from '../../../binding/refs/property-ref';
import type { Reporter } from '../../../engine/reporter';
import type { AssetStore } from '../../files/asset-store';
import type { ParsedFile } from '../../files/parsed-file';

/** What loaded data needs from the canvas that shows it. */
export interface CanvasServices {
  readonly reporter: Reporter;
  readonly assets: AssetStore;
  /** Something was written, and should be drawn. */
  requestFrame(): void;
  /** An asset has arrived, which the artboard does not count as a change. */
  requestRepaint(): void;
  /** The first frame should wait for this. */
  delayFirstFrame(work: Promise<unknown>): void;
}

/** What the properties of one file on one canvas share. A cell is one loaded property. */
export interface CellHost extends CanvasServices {
  readonly file: ParsedFile;
  readonly refs: RefContext;
  /** Aborts before the file may be freed, after which no native handle may be touched. */
  readonly life: AbortSignal;
}

/** A cell that the file can change. */
export interface Pollable {
  /** Tells its readers if it has changed. */
  poll(): void;
}
