import { type Effects, type NgxRiveSize, onAbort } from 'ngx-rive/common';
import type { DomPage } from 'ngx-rive/dom';
import { sameDeeply } from 'ngx-rive/hosting';
import type { Line, PageInWorker, PageOnPage, Peer, Place } from 'ngx-rive/protocol';
import { veil } from './stand-in';

/**
 * Is the page for a stage in a worker: it tells of the canvas's size, of whether it is seen and of its
 * theme colours, and shows what is drawn.
 */
export class PageRelay implements PageOnPage {
  private readonly worker: Peer<PageInWorker>;
  private readonly colors = new Map<string, AbortController>();
  private sent?: Place;
  private picture: ImageBitmap | null = null;

  /**
   * @param canvas The element whose pixels the worker has.
   * @param isCurrent Whether the news that is being read is of the instance that the app wants.
   */
  constructor(
    line: Line,
    effects: Effects,
    private readonly page: DomPage,
    private readonly canvas: HTMLCanvasElement,
    private readonly isCurrent: () => boolean,
  ) {
    const { audience } = page;
    this.worker = line.connect('page', this);
    effects.watch(
      () => this.read(),
      (place) => this.send(place),
    );

    // Mirrors cannot copy the element, which gets each picture at a moment that nothing tells of.
    audience.picture = null;
    audience.showTo = (listener) => this.picture && listener();
    effects.during(audience.isWatching, (_, life) => {
      this.worker.tell('setWatched', true);
      onAbort(life, () => {
        this.worker.tell('setWatched', false);
        this.keep(null);
      });
    });
    onAbort(line.life, () => {
      audience.showTo = undefined;
      this.keep(null);
      this.colors.forEach((life) => life.abort());
    });
  }

  /** Measures the canvas, and tells the worker without waiting for an effect. */
  catchUp(): void {
    this.page.measureNow();
    this.send(this.read());
  }

  /** Takes the picture off the screen and out of the mirrors at once. The worker would need a moment. */
  wipe(): void {
    veil(this.canvas, true);
    this.page.forgetArtboard();
    this.show(null);
  }

  /** The colour that text stands for at this moment, if any. */
  resolveColor(text: string): number | undefined {
    let resolved: number | undefined;
    const life = new AbortController();
    this.page.followColor(text, (color) => (resolved = color), life.signal);
    life.abort();
    return resolved;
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

  followColor(text: string): void {
    const life = new AbortController();
    this.colors.set(text, life);
    this.page.followColor(text, (color) => this.worker.tell('resolved', text, color), life.signal);
  }

  unfollowColor(text: string): void {
    this.colors.get(text)?.abort();
    this.colors.delete(text);
  }

  show(picture: ImageBitmap | null): void {
    if (picture && !this.isCurrent()) {
      picture.close();
      return;
    }
    this.keep(picture);
    this.page.audience.listeners.forEach((listener) => listener());
  }

  private keep(picture: ImageBitmap | null): void {
    this.picture?.close();
    this.picture = this.page.audience.picture = picture;
  }

  private read(): Place {
    const { page } = this;
    const pixels = { width: 0, height: 0 };
    return { surface: page.fit(pixels), pixels, isSeen: page.isSeen(), isFar: page.isFar() };
  }

  private send(place: Place): void {
    if (!sameDeeply(place, this.sent)) {
      this.sent = place;
      this.worker.tell('place', place);
    }
  }
}
