import type { Signal } from '@angular/core';
import type { NgxRiveSize, NgxRiveSurface } from 'ngx-rive/common';
import type { Audience, Pixels, PointerArea } from 'ngx-rive/hosting';
import type { FollowColor } from './data/theme-colors';
import type { PlacementPage } from './playback/placement';
import type { Player } from './playback/player';

/**
 * All that a stage knows of the page around its canvas. `DomPage` reads that from the DOM, and a
 * worker has it from a `DomPage`'s messages. Node has no page, and leaves out what it may.
 */
export interface Page extends PlacementPage {
  /** Where the canvas's mirrors wait. */
  readonly audience?: Audience;
  /** Set where no frame may be drawn until the host asks the player for one. */
  readonly drawsOnRequest?: boolean;

  // These three are read as signals are.

  /** Whether the canvas or a mirror of it can be seen. Undefined until the observer has said. */
  isSeen(): boolean | undefined;
  /** Whether the canvas is too far from the screen to be worth its picture. */
  isFar?(): boolean;
  /** Has the caller, an effect, run again when `fit` may give another size. */
  trackSize?(): void;

  /** Tells the CSS the artboard's size. */
  setArtboard?(artboard: NgxRiveSize): void;
  /** The artboard is no longer shown. */
  forgetArtboard?(): void;
  /** Measures the canvas's box without waiting for an observer. */
  measureNow?(): void;
  /** Sizes a backing store for that box. Null while there is no box. */
  fit(canvas: Pixels): NgxRiveSurface | null;
  /** Shrinks a backing store, so that its picture takes no memory. */
  dropPicture?(canvas: Pixels): void;

  /** Whether the canvas is hidden from screen readers, and so must not take the focus. */
  isDecorative?(): boolean;
  /** Resolves a theme colour, and follows it. */
  readonly followColor: FollowColor;
  /**
   * Takes up the stage's players, and keeps each to the pointer's settings.
   * @returns What looks again at what is under the pointer.
   */
  followPlayer?(player: Signal<Player | null>): { update(): void };
  /** Calls back just before the page is printed. */
  beforePrint?(listener: () => void): void;

  /** A new instance has its data. Its first frame waits for whatever this gives. */
  onBound?(): Promise<void>;
  /** A frame has advanced, or was dropped. */
  onFrame?(): void;
  /** The canvas is being drawn on. */
  onDraw?(): void;
}

const idle = (): void => undefined;

/** The pointer's area where there is no element: it has no events, and its points are shares already. */
export const NO_ELEMENT: PointerArea = {
  source: { addEventListener: idle, removeEventListener: idle },
  mayContain: () => true,
  shareOfPicture:
    () =>
    ({ clientX, clientY }) => [clientX, clientY],
};
