import type { LayoutParameters, Rive } from '@rive-app/canvas';
import type { LoadedRuntime, NgxRiveSize, NgxRiveSurface } from 'ngx-rive/common';
import type { ClientPoint, PointerArea } from 'ngx-rive/hosting';
import type { PointerSpace } from '../native/pointer';
import type { OverlayElements } from '../native/semantics';

/** Where a file's semantics belong on its canvas. */
export interface OverlayPlace {
  readonly canvas: HTMLCanvasElement;
  /** The canvas's size, in the CSS pixels that it is drawn for. */
  readonly surface: NgxRiveSize;
  /** Takes the artboard onto that surface. */
  readonly matrix: readonly number[];
}

/** What a placement needs of the page. */
export interface PlacementPage {
  readonly pointerArea: PointerArea;
  /** Lays a file's semantics on its picture. */
  placeOverlay?(overlay: OverlayElements, place: OverlayPlace): void;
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
    private readonly page: PlacementPage,
  ) {}

  /** Applies a layout to a surface. True if anything changed, and the canvas needs drawing again. */
  apply(layout: LayoutParameters, surface: NgxRiveSurface): boolean {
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
    const shareAt = this.page.pointerArea.shareOfPicture();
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
    if (!this.page.pointerArea.mayContain(point)) {
      return null;
    }
    const [x, y] = this.page.pointerArea.shareOfPicture()(point);
    const { width, height } = this.surface();
    const [xx, , , yy, tx, ty] = this.fitted();
    const isInside = [x, y].every((share) => share >= 0 && share <= 1);
    return isInside ? [(x * width - tx) / xx, (y * height - ty) / yy] : null;
  }

  /** What takes a point of the artboard to its shares of the picture's width and height. */
  toPicture(): (x: number, y: number) => [x: number, y: number] {
    const { width, height } = this.surface();
    const [xx, , , yy, tx, ty] = this.fitted();
    return (x, y) => [(x * xx + tx) / width, (y * yy + ty) / height];
  }

  /** Lays the semantics on the picture, unless they are there. */
  placeOverlay(overlay: OverlayElements | null): void {
    if (overlay && overlay !== this.placedOverlay) {
      this.placedOverlay = overlay;
      const place = { canvas: this.canvas, surface: this.surface(), matrix: this.fitted() };
      this.page.placeOverlay?.(overlay, place);
    }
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
  private surface(): NgxRiveSize {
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
