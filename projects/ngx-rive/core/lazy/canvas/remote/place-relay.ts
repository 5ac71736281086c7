import { sameDeeply, watch } from '../../../engine/signals';
import type { NgxRiveSize } from '../../../viewport/helpers/container-size';
import type { Peer } from '../../engine/channel';
import { veil } from '../../viewport/stand-in';
import type { DomPage } from '../dom-page';
import type { Line } from './line';
import type { Place, PlaceInWorker, PlaceOnPage } from './protocol';

/** Tells a worker a canvas's size and whether it is seen, and tells the page what is drawn. Needs an injection context. */
export class PlaceRelay implements PlaceOnPage {
  private readonly worker: Peer<PlaceInWorker>;
  private sent?: Place;

  /** @param canvas The element whose pixels the worker has. */
  constructor(
    line: Line,
    private readonly page: DomPage,
    private readonly canvas: HTMLCanvasElement,
    private readonly isCurrent: () => boolean,
  ) {
    this.worker = line.connect('place', this);
    watch(
      () => this.read(),
      (place) => this.send(place),
    );
  }

  /** Measures the canvas, and tells the worker without waiting for an effect. */
  catchUp(): void {
    this.page.measureNow();
    this.send(this.read());
  }

  /** Takes the picture off the screen at once. The worker would need a moment. */
  hide(): void {
    veil(this.canvas, true);
    this.page.forgetArtboard();
  }

  setArtboard(artboard: NgxRiveSize): void {
    if (this.isCurrent()) {
      this.page.setArtboard(artboard);
    }
  }

  async measure(): Promise<void> {
    // The canvases of one message all write before any reads, and so share one layout.
    await Promise.resolve();
    this.catchUp();
  }

  setDrawn(isDrawn: boolean): void {
    if (this.isCurrent()) {
      veil(this.canvas, !isDrawn);
      this.page.setDrawn(isDrawn);
    }
  }

  private read(): Place {
    const { page } = this;
    const pixels = { width: 0, height: 0 };
    const surface = page.fit(pixels);
    return {
      surface,
      pixels,
      isSeen: page.isSeen(),
      isFar: page.isFar(),
      reducedMotion: page.reducedMotion(),
    };
  }

  private send(place: Place): void {
    if (!sameDeeply(place, this.sent)) {
      this.sent = place;
      this.worker.tell('place', place);
    }
  }
}
