import { computed, inject, Injectable, type Signal, untracked } from '@angular/core';
import { CanvasStyles, keepAppRatio, unwrap } from 'ngx-rive/app';
import {
  type Effects,
  type NgxRiveElement,
  type NgxRiveResizeOptions,
  type NgxRiveSize,
  type NgxRiveSurface,
  onAbort,
} from 'ngx-rive/common';
import { affordableRatio, type Pixels, setPixels } from 'ngx-rive/hosting';
import { followSize, measure } from './container-size';
import { ScreenRatio } from './screen-media';
import { SharedObserver, type View, viewOf } from './shared-observer';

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
    effects: Effects,
    private readonly canvas: Signal<HTMLCanvasElement | null>,
    container: Signal<NgxRiveElement>,
    private readonly options: Signal<NgxRiveResizeOptions>,
  ) {
    this.box = followSize(effects, canvas);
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

    effects.watch(
      () => this.box().width + this.box().height > 0 && canvas(),
      (element) => {
        if (element) {
          this.styles.reach(element);
          keepAppRatio(element);
        }
      },
    );

    const filler = inject(ContainerFill);
    const filled = computed(() => (this.resizes() ? unwrap(container()) : null));
    effects.during(
      () => filled() && canvas() && { element: canvas()!, parent: filled()! },
      ({ element, parent }, life) => onAbort(life, filler.start(element, parent)),
    );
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

  /** Has the caller, an effect, run again when the box, the pixel ratio or an option changes. */
  track(): void {
    this.options();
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

const SIDES = ['width', 'height'] as const;

/** Fills containers with canvases. It follows their border boxes, which scroll bars do not change. */
@Injectable({ providedIn: 'root' })
class ContainerFill extends SharedObserver<ResizeObserverEntry> {
  /** Keeps a canvas to the box of a container, until the function that it returns is called. */
  start(canvas: HTMLCanvasElement, container: Element): () => void {
    const { width, height } = canvas.style;
    // Before the browser paints: a frame later, a shrinking box would have shown scroll bars.
    const stop = this.observe(container, () => fill(canvas, container));
    fill(canvas, container);
    return () => {
      stop();
      Object.assign(canvas.style, { width, height });
    };
  }

  protected create(
    notify: (entries: ResizeObserverEntry[]) => void,
    view: View,
  ): ResizeObserver | null {
    if (!view.ResizeObserver) {
      return null;
    }
    const observer = new view.ResizeObserver(notify);
    const observe = observer.observe.bind(observer);
    observer.observe = (element) => observe(element, { box: 'border-box' });
    return observer;
  }
}

/**
 * Gives a canvas the box of its container. A side of the container that in turn depends on the
 * canvas is left to the artboard's ratio, or the two would push each other on for ever.
 */
function fill(canvas: HTMLCanvasElement, container: Element): void {
  if (!container.clientWidth && !container.clientHeight) {
    return;
  }
  const { style } = canvas;
  style.width = style.height = '0';
  const empty = measure(container);
  SIDES.forEach((side) => (style[side] = `${empty[side]}px`));
  const filled = measure(container);
  const isFixed = (side: 'width' | 'height'): boolean =>
    empty[side] > 0 && filled[side] <= empty[side] + 0.5;

  // Where a percentage comes to the same, the browser keeps it right by itself.
  style.width = '100%';
  style.height = isFixed('height') ? '100%' : 'auto';
  const inPercent = { width: canvas.offsetWidth, height: canvas.offsetHeight };
  const isParent = canvas.parentElement === container;
  for (const side of SIDES.filter(isFixed)) {
    if (!isParent || Math.abs(inPercent[side] - empty[side]) > 1) {
      style[side] = `${empty[side]}px`;
    }
  }
}
