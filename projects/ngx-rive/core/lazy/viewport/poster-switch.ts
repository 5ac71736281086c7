import { styledBox } from '../../viewport/canvas-styles';
import type { NgxRiveSize } from '../../viewport/helpers/container-size';

/**
 * Tells the CSS whether a canvas holds a picture, so that its poster goes in the very frame that
 * draws one. Change detection may come a frame later, and would show both or neither.
 */
export class PosterSwitch {
  private isDrawn = false;
  private ratio = '2';

  constructor(private readonly canvas: HTMLCanvasElement) {}

  /** Keeps the box to the artboard's ratio whatever the poster's is, so that the first frame is drawn to fit. */
  setArtboard({ width, height }: NgxRiveSize): void {
    if (width > 0 && height > 0) {
      this.ratio = `${width}/${height}`;
      this.setRatio(this.ratio);
    }
  }

  /** Shows the poster of whatever comes next. Until that has a ratio, the box keeps the last one. */
  forgetArtboard(): void {
    this.setDrawn(false);
    this.setRatio(`auto ${this.ratio}`);
  }

  /** Takes note that the canvas has been drawn on, or wiped. */
  setDrawn(isDrawn: boolean): void {
    if (isDrawn !== this.isDrawn) {
      this.isDrawn = isDrawn;
      this.canvas.toggleAttribute('data-rive-drawn', isDrawn);
    }
  }

  private setRatio(ratio: string): void {
    const box = styledBox(this.canvas);
    if (box !== this.canvas) {
      box.style.setProperty('--ngx-rive-poster-ratio', ratio);
    }
  }
}
