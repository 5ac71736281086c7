import type { Line } from '../../core/lazy/canvas/remote/line';
import type { PicturesInWorker, PicturesOnPage } from '../../core/lazy/canvas/remote/protocol';
import type { Peer } from '../../core/lazy/engine/channel';
import type { Audience } from '../../core/viewport/audience';

/** Sends each new picture of a canvas to its mirrors on the page, one at a time. */
export class PictureSender implements PicturesInWorker {
  private readonly page: Peer<PicturesOnPage>;
  private isSending = false;
  private hasSkipped = false;

  constructor(
    line: Line,
    private readonly canvas: OffscreenCanvas,
    private readonly audience: Audience,
  ) {
    this.page = line.connect('pictures', this);
  }

  setWatched(isWatched: boolean): void {
    this.audience.listeners[isWatched ? 'add' : 'delete'](this.onPicture);
    if (isWatched) {
      this.audience.showTo?.(this.onPicture);
    }
  }

  private readonly onPicture = (): void => {
    this.hasSkipped = this.isSending;
    if (!this.isSending && this.canvas.width && this.canvas.height) {
      void this.send();
    }
  };

  private async send(): Promise<void> {
    this.isSending = true;
    // A canvas that has never been drawn on has no picture to give.
    const picture = await createImageBitmap(this.canvas).catch(() => null);
    if (picture) {
      await this.page.ask('show', picture);
    }
    this.isSending = false;
    if (this.hasSkipped && this.audience.listeners.size) {
      this.audience.showTo?.(this.onPicture);
    }
  }
}
