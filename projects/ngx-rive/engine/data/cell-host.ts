import type { ViewModelInstance } from '@rive-app/canvas';
import type { NgxRiveError, RefContext, Reporter } from 'ngx-rive/common';
import type { SlotListener } from '../files/asset-slot';
import type { ParsedFile, Suppliers } from '../files/parsed-file';
import type { Sharing } from './sharing';
import type { FollowColor, ThemeColors } from './theme-colors';

/** What loaded data needs from the canvas that shows it. */
export interface CanvasServices extends Suppliers {
  readonly reporter: Reporter;
  readonly followColor: FollowColor;
  /** The warning for a key of `values` that is really a state machine input or a text run. */
  explainMisplaced(key: string): NgxRiveError | null;
  /** A trigger of the shown instance has fired, while the app listens for any. */
  onTrigger(path: string): void;
  /** Something was written, and should be drawn. */
  requestFrame(): void;
  /** An asset has arrived, or has failed. */
  readonly onAsset: SlotListener;
  /** Another canvas has changed an instance that this one holds too. */
  drawSharedChange(options: { repaint: boolean }): void;
  /** The first frame should wait for this. */
  delayFirstFrame(work: Promise<unknown>): void;
}

/** What the properties of one file on one canvas share. A cell is one loaded property. */
export interface CellHost extends CanvasServices {
  readonly file: ParsedFile;
  readonly refs: RefContext;
  /** Aborts before the file may be freed, after which no native handle may be touched. */
  readonly life: AbortSignal;
  readonly sharing: Sharing;
  readonly themeColors: ThemeColors;
  /** Makes an instance for an artboard in a slot, which may be another file's. It lasts until `life` aborts. */
  createSlotData(file: ParsedFile, viewModel: string, life: AbortSignal): SlotData;
}

/** The data of an artboard in a slot. */
export interface SlotData extends Pollable {
  readonly instance: ViewModelInstance;
  /** Writes a plain object, by the rules of `values`. */
  write(values: unknown): void;
  /** That object with the file's changes to it. It is the same one if there are none. */
  read(values: unknown): unknown;
}

/** A cell that the file can change. */
export interface Pollable {
  /** Tells its readers if it has changed. */
  poll(): void;
}
