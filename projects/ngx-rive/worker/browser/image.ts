/**
 * Gives a class that stands in for `Image`, as the runtime uses it: it takes a blob URL, and is then
 * drawn. It is a canvas, since only the browser's own kinds of object can be drawn.
 */
export function createImageClass(): new () => OffscreenCanvas {
  const blobs = rememberBlobs();

  class CanvasImage extends OffscreenCanvas {
    complete = false;
    onload?: () => void;
    onerror?: () => void;
    private url = '';

    constructor() {
      super(1, 1);
    }

    get src(): string {
      return this.url;
    }

    set src(url: string) {
      this.url = url;
      this.decode(blobs.get(url)!).then(
        () => this.finish('load'),
        () => this.finish('error'),
      );
    }

    private async decode(blob: Blob): Promise<void> {
      const bitmap = await createImageBitmap(blob);
      this.width = bitmap.width;
      this.height = bitmap.height;
      // This keeps the pixels off the GPU, whose reset would wipe them for good.
      this.getContext('2d', { willReadFrequently: true })!.drawImage(bitmap, 0, 0);
      bitmap.close();
    }

    private finish(type: 'load' | 'error'): void {
      this.complete = true;
      this[`on${type}`]?.();
      this.dispatchEvent(new Event(type));
    }
  }

  // Chromium shrinks an `<img>` smoothly by itself, but a canvas only when it is asked to.
  const { prototype } = OffscreenCanvasRenderingContext2D;
  const { drawImage } = prototype;
  prototype.drawImage = function (this: typeof prototype, ...parts: unknown[]) {
    this.imageSmoothingQuality = parts[0] instanceof CanvasImage ? 'medium' : 'low';
    Reflect.apply(drawImage, this, parts);
  };
  return CanvasImage;
}

/** The blob behind each URL that is made from now on. To fetch one would need `connect-src blob:`. */
function rememberBlobs(): ReadonlyMap<string, Blob> {
  const blobs = new Map<string, Blob>();
  const { createObjectURL, revokeObjectURL } = URL;
  URL.createObjectURL = (blob) => {
    const url = createObjectURL(blob);
    blobs.set(url, blob as Blob);
    return url;
  };
  URL.revokeObjectURL = (url) => {
    blobs.delete(url);
    revokeObjectURL(url);
  };
  return blobs;
}
