import type { ViewModelInstance } from '@rive-app/canvas';
import type { NgxRiveError } from '../engine/errors';
import type { Reporter } from '../engine/reporter';
import type { AssetStore } from '../files/asset-store';
import type { ParsedFile } from '../files/parsed-file';
import type { InstanceNode } from './instance-node';
import type { RefContext } from './property-ref';

/** What the bindings need from the canvas that shows them. */
export interface BindingServices {
  readonly reporter: Reporter;
  readonly assets: AssetStore;
  /** Something was written, and should be drawn. */
  changed(): void;
  /** An asset or a name failed, and the canvas plays on. */
  problem(error: NgxRiveError): void;
  /** An asset arrived. */
  assetShown(): void;
  /** The first frame should wait for this. */
  waitFor(work: Promise<unknown>): void;
}

/** What the properties of one file on one canvas share. A cell is one loaded property. */
export interface CellHost extends BindingServices {
  readonly file: ParsedFile;
  readonly refs: RefContext;
  /** False once the file may have been freed, after which no native handle may be touched. */
  readonly alive: boolean;
  /** The same node for the same wrapper. */
  nodeFor(instance: ViewModelInstance): InstanceNode;
  /** A new instance with the view model's default values. Throws for a wrong name. */
  createNode(viewModel: string): InstanceNode;
}

/** A cell that the file can change. */
export interface Pollable {
  /** Tells its readers if it has changed. */
  poll(): void;
}
