import { computed, effect, inject, NgZone, Signal, signal, untracked } from '@angular/core';
import { injectLifetime, onAbort } from '../../engine/lifetime';
import { watch } from '../../engine/signals';
import { audienceOf } from '../../viewport/audience';
import { CanvasSizer } from '../../viewport/helpers/canvas-sizer';
import { Visibility } from './visibility';

/** Below this scale, the quick way to shrink a picture skips some of its pixels. */
const COARSE_SCALE = 0.5;

/** Keeps a copy of another canvas's picture on a mirror. Needs an injection context. */
export class Reflection {
  private readonly context: CanvasRenderingContext2D;
  private readonly sizer: CanvasSizer;
  private readonly visibility: Visibility;
  private sourceSize = '';

  constructor(
    private readonly canvas: HTMLCanvasElement,
    private readonly source: Signal<HTMLCanvasElement | null>,
  ) {
    const zone = inject(NgZone);
    this.context = canvas.getContext('2d')!;
    this.sizer = new CanvasSizer(signal(canvas), signal(null), signal({}));
    this.visibility = new Visibility(canvas);
    onAbort(injectLifetime(), this.visibility.watch());

    watch(source, () => this.clear());
    const watched = computed(() => (this.visibility.isVisible() ? source() : null));
    watch(watched, (current, onCleanup) => {
      if (current) {
        const { watchers, listeners } = audienceOf(current);
        watchers.update((count) => count + 1);
        listeners.add(this.copy);
        onCleanup(() => {
          watchers.update((count) => count - 1);
          listeners.delete(this.copy);
        });
      }
    });
    // With no source to draw, the backing store stays as it is: a new size would wipe the picture.
    effect(() => {
      const current = watched();
      this.sizer.track();
      untracked(() =>
        zone.runOutsideAngular(() => current && audienceOf(current).showTo?.(this.copy)),
      );
    });
  }

  /** Fits the source's whole picture in the middle of the mirror. */
  private readonly copy = (): void => {
    const { canvas, context } = this;
    const source = this.source();
    if (!source?.width || !source.height) {
      return;
    }
    this.takeSize(source);
    this.sizer.apply();
    this.clear();
    const scale = Math.min(canvas.width / source.width, canvas.height / source.height);
    const [width, height] = [source.width, source.height].map((side) => Math.round(side * scale));
    const [left, top] = [canvas.width - width, canvas.height - height].map((gap) => gap >> 1);
    context.imageSmoothingQuality = scale < COARSE_SCALE ? 'high' : 'low';
    context.drawImage(source, left, top, width, height);
    this.visibility.onFrame();
  };

  /** Gives the mirror its source's size, for whatever the app's own rules leave open. */
  private takeSize({ width, height }: HTMLCanvasElement): void {
    if (this.sourceSize !== `${width} ${height}`) {
      this.sourceSize = `${width} ${height}`;
      this.sizer.setArtboard({
        width: width / devicePixelRatio,
        height: height / devicePixelRatio,
      });
    }
  }

  private clear(): void {
    this.context.clearRect(0, 0, this.canvas.width, this.canvas.height);
  }
}
