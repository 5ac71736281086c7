import { inject, NgZone, Signal } from '@angular/core';
import { watch } from '../../engine/signals';
import type { Audience } from '../../viewport/audience';
import type { Player } from '../playback/player';

/** Tells a canvas's mirrors of each new picture. Needs an injection context. */
export class MirrorSync {
  private readonly zone = inject(NgZone);
  private isDue = false;

  constructor(
    canvas: HTMLCanvasElement,
    private readonly audience: Audience,
    player: Signal<Player | null>,
  ) {
    audience.picture = canvas;
    watch(player, (current, onCleanup) => {
      if (current) {
        // A WebGL canvas can be read only in the task that drew it.
        audience.showTo = (listener) => (canvas.getContext('2d') ? listener() : current.paint());
        onCleanup(() => (audience.showTo = undefined));
      }
    });
  }

  /** Call it when the picture is about to change. */
  announce(): void {
    const { listeners } = this.audience;
    if (listeners.size && !this.isDue) {
      this.isDue = true;
      // The runtime puts its drawing on the canvas only at the end of the frame.
      this.zone.runOutsideAngular(() =>
        queueMicrotask(() => {
          this.isDue = false;
          listeners.forEach((listener) => listener());
        }),
      );
    }
  }
}
