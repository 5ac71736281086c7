import { onAbort } from '../../../engine/lifetime';
import { watch } from '../../../engine/signals';
import type { Audience } from '../../../viewport/audience';
import type { Line } from './line';
import type { PicturesInWorker, PicturesOnPage } from './protocol';

/**
 * Gives a canvas's mirrors the pictures that a worker draws. They cannot copy the element, which gets
 * each picture at a moment that nothing tells of. Needs an injection context.
 */
export class PictureRelay implements PicturesOnPage {
  private picture: ImageBitmap | null = null;

  constructor(
    line: Line,
    private readonly audience: Audience,
    private readonly isCurrent: () => boolean,
  ) {
    const worker = line.connect<PicturesInWorker>('pictures', this);
    audience.picture = null;
    audience.showTo = (listener) => this.picture && listener();
    watch(audience.isWatching, (isWatched, onCleanup) => {
      if (isWatched) {
        worker.tell('setWatched', true);
        onCleanup(() => {
          worker.tell('setWatched', false);
          this.keep(null);
        });
      }
    });
    onAbort(line.life, () => {
      audience.showTo = undefined;
      this.keep(null);
    });
  }

  /** Shows a picture in the mirrors, or with null wipes them. */
  show(picture: ImageBitmap | null): void {
    if (picture && !this.isCurrent()) {
      picture.close();
      return;
    }
    this.keep(picture);
    this.audience.listeners.forEach((listener) => listener());
  }

  private keep(picture: ImageBitmap | null): void {
    this.picture?.close();
    this.picture = this.audience.picture = picture;
  }
}
