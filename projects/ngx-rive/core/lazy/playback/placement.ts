import type { LayoutParameters, Rive } from '@rive-app/canvas';
import type { LoadedRuntime } from '../../engine/runtime-types';
import type { ClientPoint, PointerSpace } from '../native/pointer';
import type { OverlayElements } from '../native/semantics';
import { boxesOf, PointerArea } from './geometry';

/** A canvas's size in CSS pixels, and how many of its own pixels stand for one. */
interface Surface {
  readonly width: number;
  readonly height: number;
  readonly pixelRatio: number;
}

/** The runtime takes a pointer at 0, 0 for one with no position, so the picture starts elsewhere. */
const POINTER_ORIGIN = 1e5;

/** Places the artboard of one `Rive` in its canvas, and keeps the pointer and the semantics on it. */
export class Placement {
  private applied = '';
  private artboardResized = false;
  private placedOverlay: OverlayElements | null = null;

  constructor(
    private readonly rive: Rive,
    private readonly runtime: LoadedRuntime,
    private readonly canvas: HTMLCanvasElement,
    private readonly area: PointerArea,
  ) {}

  /** Applies a layout to a surface. True if anything changed, and the canvas needs drawing again. */
  apply(layout: LayoutParameters, surface: Surface): boolean {
    const { rive, canvas } = this;
    // Sizes are compared to a hundredth: two ways of measuring one box differ beyond that.
    const sizes = [surface.width, surface.height, surface.pixelRatio].map((n) => n.toFixed(2));
    const wanted = JSON.stringify([layout, sizes, canvas.width, canvas.height]);
    if (wanted === this.applied) {
      return false;
    }
    this.applied = wanted;
    this.placedOverlay = null;

    const before = rive.layout;
    const { Fit, Layout } = this.runtime.module;
    const next = new Layout(layout);
    rive.devicePixelRatioUsed = surface.pixelRatio;
    if (next.fit === Fit.Layout) {
      rive.artboardWidth = surface.width / next.layoutScaleFactor;
      rive.artboardHeight = surface.height / next.layoutScaleFactor;
    } else if (this.artboardResized) {
      rive.resetArtboardSize();
    }
    this.artboardResized = next.fit === Fit.Layout;
    rive.layout = next;

    // Pointer listeners keep the layout that they were set up with.
    const keys = ['fit', 'alignment', 'layoutScaleFactor'] as const;
    if (keys.some((key) => before[key] !== next[key])) {
      rive.setupRiveListeners();
    }
    return true;
  }

  /** Makes the next `apply` count as a change, since the canvas has been wiped. */
  forget(): void {
    this.applied = '';
  }

  /** Where the picture lies on the page now. */
  pointerSpace(): PointerSpace {
    const { minX, minY, maxX, maxY } = this.frame();
    const { width, height } = this.surface();
    const shareAt = this.area.shareOfPicture();
    return {
      frame: {
        left: POINTER_ORIGIN + minX,
        top: POINTER_ORIGIN + minY,
        width: maxX - minX,
        height: maxY - minY,
      },
      map: (point) => {
        const [x, y] = shareAt(point);
        return { clientX: POINTER_ORIGIN + x * width, clientY: POINTER_ORIGIN + y * height };
      },
    };
  }

  /** The place in the artboard that a point of the page is over. Null outside the canvas. */
  artboardPoint(point: ClientPoint): [x: number, y: number] | null {
    // Most points are far away, and are told so without a look at every ancestor's transform.
    if (!this.area.mayContain(point)) {
      return null;
    }
    const [x, y] = this.area.shareOfPicture()(point);
    const { width, height } = this.surface();
    const [xx, , , yy, tx, ty] = this.fitted();
    const isInside = [x, y].every((share) => share >= 0 && share <= 1);
    return isInside ? [(x * width - tx) / xx, (y * height - ty) / yy] : null;
  }

  /**
   * Lays the semantics on the picture, unless they are there. The runtime goes by the bounding box and
   * by device pixels, and writes inline styles, over which the rule for `data-rive-overlay` wins.
   */
  placeOverlay(overlay: OverlayElements | null): void {
    if (!overlay || overlay === this.placedOverlay) {
      return;
    }
    this.placedOverlay = overlay;
    const { outerWidth, outerHeight, left, top, width, height } = boxesOf(this.canvas);
    const { transform, transformOrigin, translate, rotate, scale } = getComputedStyle(this.canvas);
    Object.assign(overlay.box.style, { transform, transformOrigin, translate, rotate, scale });
    overlay.box.style.minWidth = overlay.box.style.maxWidth = `${outerWidth}px`;
    overlay.box.style.minHeight = overlay.box.style.maxHeight = `${outerHeight}px`;

    const surface = this.surface();
    const steps = [
      `translate(${left}px, ${top}px)`,
      `scale(${width / surface.width}, ${height / surface.height})`,
      `matrix(${this.fitted().join()})`,
    ];
    overlay.artboard.style.setProperty('--ngx-rive-overlay', steps.join(' '));
    overlay.artboard.setAttribute('data-rive-overlay', '');
  }

  /** The matrix that takes the artboard onto the surface. */
  private fitted(): [xx: number, xy: number, yx: number, yy: number, tx: number, ty: number] {
    const { layout, bounds } = this.rive;
    const { native } = this.runtime;
    const matrix = native.computeAlignment(
      layout.runtimeFit(native),
      layout.runtimeAlignment(native),
      this.frame(),
      bounds,
      layout.layoutScaleFactor,
    );
    const { xx, xy, yx, yy, tx, ty } = matrix;
    matrix.delete();
    return [xx, xy, yx, yy, tx, ty];
  }

  /** The canvas's size, in the CSS pixels that it is drawn for. */
  private surface(): Pick<Surface, 'width' | 'height'> {
    const ratio = this.rive.devicePixelRatioUsed;
    return { width: this.canvas.width / ratio, height: this.canvas.height / ratio };
  }

  /** The part of the surface that the artboard is fitted into. */
  private frame(): Rive['bounds'] {
    const { layout, devicePixelRatioUsed: ratio } = this.rive;
    const { minX, minY, maxX, maxY } = layout;
    return { minX: minX / ratio, minY: minY / ratio, maxX: maxX / ratio, maxY: maxY / ratio };
  }
}
