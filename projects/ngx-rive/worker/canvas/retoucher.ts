import type { Signal } from '@angular/core';
import type { Player } from '../../core/lazy/playback/player';
import { takeRoughMark } from '../browser/soft-clips';

/** A picture that has stood for this long is taken to stay. */
const STILL_MS = 250;

/** Draws a picture again that was drawn with jagged clips in a hurry, once no other follows it. */
export class Retoucher {
  private timer?: ReturnType<typeof setTimeout>;

  constructor(
    private readonly canvas: OffscreenCanvas,
    private readonly player: Signal<Player | null>,
  ) {}

  /** Call it once a frame has been drawn. */
  afterDraw(): void {
    clearTimeout(this.timer);
    if (takeRoughMark(this.canvas)) {
      this.timer = setTimeout(() => this.player()?.paint(), STILL_MS);
    }
  }
}
