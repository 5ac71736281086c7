import { computed, effect, inject, NgZone, Signal, untracked } from '@angular/core';

import { Reporter } from '../engine/reporter';
import type { Player } from '../playback/player';
import { CanvasSizer } from '../viewport/canvas-sizer';
import type { NgxRiveSize } from '../viewport/container-size';
import type { CanvasState } from './canvas-state';
import { readLayout } from './instance-setup';

/** Keeps a canvas's size, and its artboard's place in it, up to date. Needs an injection context. */
export class LiveLayout {
  private readonly reporter = inject(Reporter);

  private readonly sizer: CanvasSizer;

  constructor(
    private readonly state: CanvasState,
    private readonly player: Signal<Player | null>,
    offScreen: Signal<boolean>,
  ) {
    const { inputs, canvas } = state;
    const zone = inject(NgZone);
    const options = computed(() => ({
      useDevicePixelRatio: inputs.useDevicePixelRatio(),
      customDevicePixelRatio: inputs.customDevicePixelRatio(),
      shouldResizeCanvasToContainer: inputs.shouldResizeCanvasToContainer(),
    }));
    this.sizer = new CanvasSizer(
      computed(() => canvas),
      inputs.container,
      options,
    );

    // Off screen, a canvas keeps its old picture, which CSS scales, until it is back.
    effect(() => {
      const current = player();
      if (current && !offScreen()) {
        zone.runOutsideAngular(() => this.apply(current));
      }
    });
  }

  /** Tells the CSS the artboard's size, and learns the box that follows from it. */
  async prepare(artboard: NgxRiveSize): Promise<void> {
    this.sizer.setArtboard(artboard);
    // Canvases that start together all write before any reads, and so share one layout.
    await Promise.resolve();
    this.sizer.measureNow();
  }

  /** Sizes the canvas and places the artboard, and draws again if that changed anything. */
  apply(player: Player): void {
    const { canvas } = this.state;
    const layout = readLayout(this.state.inputs, player.file.runtime.module, this.reporter);
    const surface = this.sizer.apply() ?? {
      width: canvas.width / player.rive.devicePixelRatioUsed,
      height: canvas.height / player.rive.devicePixelRatioUsed,
      pixelRatio: player.rive.devicePixelRatioUsed,
    };
    untracked(() => player.placement.apply(layout, surface) && player.frames.paint());
  }

  /** Wipes the picture of a file that is no longer shown. */
  clear(): void {
    const { canvas } = this.state;
    // Setting the width clears any kind of context, even when it is the width that it had.
    canvas.setAttribute('width', String(canvas.width));
  }

  /** Draws now, at the size that the canvas has now, even off screen. */
  redraw(): void {
    const player = this.player()!;
    this.sizer.measureNow();
    this.apply(player);
    player.frames.paint();
  }
}
