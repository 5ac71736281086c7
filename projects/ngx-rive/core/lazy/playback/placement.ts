import type { LayoutParameters, Rive } from '@rive-app/canvas';
import type { RiveModule } from '../../engine/runtime-types';

/** A canvas's size in CSS pixels, and how many of its own pixels stand for one. */
interface Surface {
  readonly width: number;
  readonly height: number;
  readonly pixelRatio: number;
}

/** Places the artboard of one `Rive` in its canvas, and keeps the pointer in agreement. */
export class Placement {
  private applied = '';
  private artboardResized = false;

  constructor(
    private readonly rive: Rive,
    private readonly module: RiveModule,
    private readonly canvas: HTMLCanvasElement,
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

    const before = rive.layout;
    const { Fit, Layout } = this.module;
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
}
