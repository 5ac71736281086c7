import { computed, effect, inject, NgZone, Signal, untracked } from '@angular/core';
import { NgxRiveError } from '../engine/errors';
import { Reporter } from '../engine/reporter';
import type { Player } from '../playback/player';
import { CanvasSizer } from '../viewport/canvas-sizer';
import type { NgxRiveSize } from '../viewport/container-size';
import type { CanvasState } from './canvas-state';
import { readLayout } from './instance-setup';

/** Keeps a canvas's size, and its artboard's place in it, up to date. Needs an injection context. */
export class LiveLayout {
  private readonly reporter = inject(Reporter);
  private readonly layout = computed(() => readLayout(this.state.inputs, this.reporter));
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
        zone.runOutsideAngular(() => this.apply(current, false));
      }
    });
  }

  /** Tells the CSS the artboard's size. */
  setArtboard(size: NgxRiveSize): void {
    this.sizer.setArtboard(size);
  }

  /** Sizes the canvas and places the artboard, and draws again if that changed anything. */
  apply(player: Player, measureNow: boolean): void {
    const { canvas } = this.state;
    const layout = this.layout();
    const surface = this.sizer.apply(measureNow) ?? {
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

  /** The picture as it stands, with every write so far. */
  snapshot(type: string | undefined): Promise<Blob> {
    const player = this.player()!;
    this.apply(player, true);
    // A WebGL canvas can be read only in the task that drew it.
    player.frames.paint();
    return new Promise((resolve, reject) =>
      this.state.canvas.toBlob(
        (blob) =>
          blob
            ? resolve(blob)
            : reject(new NgxRiveError('renderer', 'The browser gave no picture.')),
        type,
      ),
    );
  }
}
