import { computed, effect, inject, Signal, untracked } from '@angular/core';
import { keepAppRatio } from '../app-ratio';
import { CanvasStyles } from '../canvas-styles';
import { ContainerFill } from './container-fill';
import { containerSize, measure, NgxRiveElement, NgxRiveSize, unwrap } from './container-size';
import { affordableRatio, Pixels, setPixels } from './pixels';
import { ScreenRatio } from './screen-media';
import { View, viewOf } from './shared-observer';

/** The sizing inputs of the directive, under the same names and with the same defaults. */
export interface NgxRiveResizeOptions {
  useDevicePixelRatio?: boolean;
  customDevicePixelRatio?: number;
  shouldResizeCanvasToContainer?: boolean;
  fitCanvasToArtboardHeight?: boolean;
}

/** A canvas's size in CSS pixels, and how many of its own pixels stand for one. */
export interface NgxRiveSurface extends NgxRiveSize {
  readonly pixelRatio: number;
}

/** Keeps a canvas's backing store in step with its CSS box. Needs an injection context. */
export class CanvasSizer {
  /** The window that the canvas is in. */
  readonly view: Signal<View>;
  private readonly styles = inject(CanvasStyles);
  private readonly box: Signal<NgxRiveSize>;
  private readonly ratio: Signal<number>;
  /** A direct measurement. It counts for as long as the observer still says `observed`. */
  private measured?: { box: NgxRiveSize; observed: NgxRiveSize };

  constructor(
    private readonly canvas: Signal<HTMLCanvasElement | null>,
    container: Signal<NgxRiveElement>,
    private readonly options: Signal<NgxRiveResizeOptions>,
  ) {
    this.box = containerSize(canvas);
    this.view = computed(() => {
      // A canvas that is moved to another window loses our styles, and so its size, until `reach`.
      this.box();
      return canvas() ? viewOf(canvas()!) : globalThis;
    });
    const screen = inject(ScreenRatio);
    this.ratio = computed(() => {
      const { customDevicePixelRatio, useDevicePixelRatio } = options();
      const fixed = customDevicePixelRatio || (useDevicePixelRatio === false ? 1 : undefined);
      return screen.read(fixed, this.view());
    });

    effect(() => {
      const element = canvas();
      if (element && this.box().width + this.box().height) {
        this.styles.reach(element);
        keepAppRatio(element);
      }
    });

    const filler = inject(ContainerFill);
    const filled = computed(() => (this.resizes() ? unwrap(container()) : null));
    effect((onCleanup) => {
      const [element, parent] = [canvas(), filled()];
      if (element && parent) {
        onCleanup(filler.start(element, parent));
      }
    });
  }

  /** Tells the CSS the artboard's size, for whatever the app's own rules leave open. */
  setArtboard({ width, height }: NgxRiveSize): void {
    const canvas = untracked(this.canvas);
    if (canvas && width > 0 && height > 0) {
      this.styles.reach(canvas);
      canvas.style.setProperty('--ngx-rive-size', `${width}px ${height}px`);
      canvas.style.setProperty('--ngx-rive-ratio', `${width}/${height}`);
    }
  }

  /** Has the caller, an effect, run again when the box or the pixel ratio changes. */
  track(): void {
    this.box();
    this.ratio();
  }

  /** Measures the box without waiting for the observer. */
  measureNow(): void {
    const canvas = untracked(this.canvas);
    this.measured = canvas ? { box: measure(canvas), observed: untracked(this.box) } : undefined;
  }

  /**
   * Sizes the backing store, which clears it if that is a change. Null for a canvas with no box,
   * which keeps the picture that it has.
   * @param canvas Where the pixels are, if not in the element that is measured.
   */
  apply(canvas: Pixels | null = this.canvas()): NgxRiveSurface | null {
    const observed = this.box();
    const box = this.measured?.observed === observed ? this.measured.box : observed;
    if (!canvas || !box.width || !box.height) {
      return null;
    }
    if (!this.resizes()) {
      const pixelRatio = canvas.width / box.width;
      return { width: box.width, height: canvas.height / pixelRatio, pixelRatio };
    }
    const pixelRatio = affordableRatio(box, this.ratio());
    const pixels = (length: number): number => Math.max(1, Math.round(length * pixelRatio));
    setPixels(canvas, { width: pixels(box.width), height: pixels(box.height) });
    return { ...box, pixelRatio };
  }

  private resizes(): boolean {
    return this.options().shouldResizeCanvasToContainer !== false;
  }
}
