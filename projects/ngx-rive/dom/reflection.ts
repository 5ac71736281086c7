import { computed, type Signal, signal } from '@angular/core';
import { injectEffects } from 'ngx-rive/app';
import { listenUntil, onAbort } from 'ngx-rive/common';
import { audienceOf } from 'ngx-rive/hosting';
import { ɵCanvasSizer as CanvasSizer } from 'ngx-rive/viewport';
import { Visibility } from './visibility';

/** Below this scale, the quick way to shrink a picture skips some of its pixels. */
const COARSE_SCALE = 0.5;

/** Where on the mirror a picture of this size goes. */
interface Placement {
  readonly width: number;
  readonly height: number;
  readonly box: readonly [left: number, top: number, width: number, height: number];
}

/** Keeps a copy of another canvas's picture on a mirror. Needs an injection context. */
export class Reflection {
  private readonly sizer: CanvasSizer;
  private readonly visibility: Visibility;
  /** Opened for the first picture, once the mirror has its size: a context takes memory for its pixels. */
  private context?: CanvasRenderingContext2D;
  private placement?: Placement;

  constructor(
    private readonly canvas: HTMLCanvasElement,
    private readonly source: Signal<HTMLCanvasElement | null>,
  ) {
    const effects = injectEffects();
    this.sizer = new CanvasSizer(effects, signal(canvas), signal(null), signal({}));
    this.visibility = new Visibility(canvas);
    this.visibility.watch(effects.life);

    effects.watch(source, () => this.clear());
    const watched = computed(() => (this.visibility.isVisible() ? source() : null));
    effects.during(watched, (current, life) => {
      const { watchers, listeners } = audienceOf(current);
      watchers.update((count) => count + 1);
      listeners.add(this.copy);
      onAbort(life, () => {
        watchers.update((count) => count - 1);
        listeners.delete(this.copy);
      });
    });
    // A context that the browser took away comes back blank.
    const restorations = signal(0);
    listenUntil(
      canvas,
      'contextrestored',
      () => restorations.update((count) => count + 1),
      effects.life,
    );
    // It is sized only as it copies: with no source to draw, a new size would wipe the last picture.
    const needsPicture = (): HTMLCanvasElement | null => {
      this.sizer.track();
      restorations();
      return watched();
    };
    effects.watch(needsPicture, (current) => {
      this.placement = undefined;
      if (current) {
        audienceOf(current).showTo?.(this.copy);
      }
    });
  }

  private readonly copy = (): void => {
    const source = this.source();
    const { picture = source } = source ? audienceOf(source) : {};
    if (!picture) {
      this.clear();
    }
    if (!picture?.width || !picture.height) {
      return;
    }
    const { width, height } = picture;
    if (this.placement?.width !== width || this.placement.height !== height) {
      this.placement = this.place(width, height);
    }
    this.clear();
    this.context!.drawImage(picture, ...this.placement.box);
    this.visibility.onFrame();
  };

  /** Sizes the mirror, and fits a picture of this size in its middle. */
  private place(width: number, height: number): Placement {
    const { canvas } = this;
    // The source's size stands for whatever the app's own rules leave open.
    this.sizer.setArtboard({ width: width / devicePixelRatio, height: height / devicePixelRatio });
    this.sizer.apply();
    const scale = Math.min(canvas.width / width, canvas.height / height);
    this.context ??= canvas.getContext('2d')!;
    this.context.imageSmoothingQuality = scale < COARSE_SCALE ? 'high' : 'low';
    const [across, down] = [Math.round(width * scale), Math.round(height * scale)];
    const [left, top] = [canvas.width - across, canvas.height - down].map((gap) =>
      Math.floor(gap / 2),
    );
    return { width, height, box: [left, top, across, down] };
  }

  private clear(): void {
    this.context?.clearRect(0, 0, this.canvas.width, this.canvas.height);
  }
}
