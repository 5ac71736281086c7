import { computed, effect, inject, NgZone, Signal, signal, untracked } from '@angular/core';
import { Reporter } from '../engine/reporter';
import type { Player } from '../playback/player';
import { CanvasSizer } from '../viewport/canvas-sizer';
import type { NgxRiveSize } from '../viewport/container-size';
import { NearnessObserver } from '../viewport/intersection-observer';
import type { CanvasState } from './canvas-state';
import { readLayout } from './instance-setup';

/** Keeps a canvas's size, and its artboard's place in it, up to date. Needs an injection context. */
export class LiveLayout {
  private readonly reporter = inject(Reporter);

  private readonly sizer: CanvasSizer;
  private hasDrawn = false;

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

    const nearness = inject(NearnessObserver);
    const far = signal(false);
    effect((onCleanup) => {
      far.set(false);
      if (state.isLazy() && inputs.shouldResizeCanvasToContainer()) {
        onCleanup(nearness.observe(canvas, (entry) => far.set(!entry.isIntersecting)));
      }
    });

    // Off screen, a canvas keeps its old picture, which CSS scales, until it is back.
    effect(() => {
      const current = player();
      if (current && offScreen() && far()) {
        // In a long list, each picture that is kept costs memory, and time on every frame.
        canvas.width = 0;
        current.placement.forget();
      } else if (current && (!offScreen() || !canvas.width)) {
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
    // Sized now, they share the next layout too. One with a picture would be wiped too soon.
    if (!this.hasDrawn) {
      await Promise.resolve();
      this.sizer.apply();
    }
  }

  /** Sizes the canvas and places the artboard, and draws again if that changed anything. */
  apply(player: Player): void {
    const { canvas } = this.state;
    this.hasDrawn = true;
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
