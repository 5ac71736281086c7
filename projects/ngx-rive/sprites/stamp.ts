import { type NgxRiveSize, onAbort } from 'ngx-rive/common';
import { audienceOf, setPixels } from 'ngx-rive/hosting';
import type { ɵSizeObserver as SizeObserver } from 'ngx-rive/viewport';

/**
 * The latest picture of one source. It is a copy, since a WebGL canvas can be read only in the task that
 * drew it, and a worker's picture is freed when nobody watches.
 */
export class Stamp {
  readonly picture = document.createElement('canvas');
  /** The source's, in CSS pixels. Undefined while there is nothing to draw. */
  size?: NgxRiveSize;
  private box?: NgxRiveSize;
  private hasPicture = false;
  private life?: AbortController;

  constructor(
    private readonly source: HTMLCanvasElement,
    private readonly sizes: SizeObserver,
    private readonly onChange: () => void,
  ) {}

  /** Keeps the source running and the copy fresh, until `stop()`. */
  start(): void {
    if (this.life) {
      return;
    }
    const { signal } = (this.life = new AbortController());
    const audience = audienceOf(this.source);
    const stop = this.sizes.observe(this.source, ({ contentRect: { width, height } }) => {
      // A source that is destroyed has no size, and its last picture stays.
      this.box = width && height ? { width, height } : this.box;
      this.changed();
    });
    onAbort(signal, stop);
    audience.watch(this.copy, signal);
    audience.showTo?.(this.copy);
  }

  stop(): void {
    this.life?.abort();
    this.life = undefined;
  }

  private readonly copy = (): void => {
    const { picture = this.source } = audienceOf(this.source);
    this.hasPicture = !!picture?.width && !!picture.height;
    if (picture && this.hasPicture) {
      setPixels(this.picture, picture);
      const context = this.picture.getContext('2d')!;
      context.clearRect(0, 0, picture.width, picture.height);
      context.drawImage(picture, 0, 0);
    }
    this.changed();
  };

  private changed(): void {
    this.size = this.hasPicture ? this.box : undefined;
    this.onChange();
  }
}
