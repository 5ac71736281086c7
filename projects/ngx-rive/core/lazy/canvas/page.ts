import type { Signal } from '@angular/core';
import type { Audience } from '../../viewport/audience';
import type { NgxRiveSurface } from '../../viewport/helpers/canvas-sizer';
import type { NgxRiveSize } from '../../viewport/helpers/container-size';
import type { Pixels } from '../../viewport/helpers/pixels';
import type { CanvasServices } from '../binding/cells/cell-host';
import type { PointerArea } from '../playback/geometry';
import type { Player } from '../playback/player';

/**
 * All that a stage knows of the page around its canvas. `DomPage` reads that from the DOM. In a
 * worker, which has none, it comes in messages from a `DomPage`.
 */
export interface Page {
  /** Whether the canvas or a mirror of it can be seen. Undefined until the observer has said. */
  readonly isSeen: Signal<boolean | undefined>;
  readonly reducedMotion: Signal<boolean>;
  readonly audience: Audience;
  readonly themeColors: CanvasServices['themeColors'];
  readonly pointerArea: PointerArea;

  /** Whether the canvas is too far from the screen to be worth its picture. It is read as a signal is. */
  isFar(): boolean;
  /** Tells the CSS the artboard's size. */
  setArtboard(artboard: NgxRiveSize): void;
  /** Measures the canvas's box without waiting for an observer. */
  measureNow(): void;
  /** Sizes a backing store for that box, which is read as a signal is. Null while there is no box. */
  fit(canvas: Pixels): NgxRiveSurface | null;
  /** Calls back just before the page is printed. Needs an injection context. */
  beforePrint(listener: () => void): void;
  /**
   * Takes up the stage's players, and keeps each to the pointer's settings. Needs an injection context.
   * @returns What looks again at what is under the pointer.
   */
  followPlayer(player: Signal<Player | null>): { update(): void };

  /** A new instance has its data. Its first frame waits for whatever this gives. */
  onBound?(): Promise<void>;
  /** A frame has advanced, or was dropped. */
  onFrame(): void;
  /** The canvas is being drawn on. */
  onDraw(): void;
  /** Shrinks a backing store, so that its picture takes no memory. */
  dropPicture(canvas: Pixels): void;
  /** The artboard is no longer shown. */
  forgetArtboard(): void;
}
