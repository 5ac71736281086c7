import { computed, type Signal, signal } from '@angular/core';
import { injectEffects } from 'ngx-rive/app';
import { type Effects, listenUntil } from 'ngx-rive/common';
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

/** A canvas that other canvases' pictures are copied onto. Needs an injection context. */
export class CopySurface {
  readonly sizer: CanvasSizer;
  readonly visibility: Visibility;
  private readonly restorations = signal(0);

  constructor(canvas: HTMLCanvasElement, effects: Effects) {
    this.sizer = new CanvasSizer(effects, signal(canvas), signal(null), signal({}));
    this.visibility = new Visibility(canvas);
    this.visibility.watch(effects.life);
    // A context that the browser took away comes back blank.
    const onRestored = (): void => this.restorations.update((count) => count + 1);
    listenUntil(canvas, 'contextrestored', onRestored, effects.life);
  }

  /** Has the caller, an effect, run again when the surface needs drawing anew. */
  track(): void {
    this.sizer.track();
    this.restorations();
  }
}

/** How to smooth a picture that is drawn at this scale. */
export function smoothingAt(scale: number): ImageSmoothingQuality {
  return scale < COARSE_SCALE ? 'high' : 'low';
}

/** Keeps a copy of another canvas's picture on a mirror. Needs an injection context. */
export class Reflection {
  private readonly surface: CopySurface;
  /** Opened for the first picture, once the mirror has its size: a context takes memory for its pixels. */
  private context?: CanvasRenderingContext2D;
  private placement?: Placement;

  constructor(
    private readonly canvas: HTMLCanvasElement,
    private readonly source: Signal<HTMLCanvasElement | null>,
  ) {
    const effects = injectEffects();
    const surface = (this.surface = new CopySurface(canvas, effects));

    effects.watch(source, () => this.clear());
    const watched = computed(() => (surface.visibility.isVisible() ? source() : null));
    effects.during(watched, (current, life) => audienceOf(current).watch(this.copy, life));
    // It is sized only as it copies: with no source to draw, a new size would wipe the last picture.
    const needsPicture = (): HTMLCanvasElement | null => {
      surface.track();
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
    this.surface.visibility.onFrame();
  };

  /** Sizes the mirror, and fits a picture of this size in its middle. */
  private place(width: number, height: number): Placement {
    const { canvas } = this;
    const { sizer } = this.surface;
    // The source's size stands for whatever the app's own rules leave open.
    sizer.setArtboard({ width: width / devicePixelRatio, height: height / devicePixelRatio });
    sizer.apply();
    const scale = Math.min(canvas.width / width, canvas.height / height);
    this.context ??= canvas.getContext('2d')!;
    this.context.imageSmoothingQuality = smoothingAt(scale);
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
