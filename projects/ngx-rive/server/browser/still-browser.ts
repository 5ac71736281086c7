import { resolveObjectURL } from 'node:buffer';
import { sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import { type EncodedImage, readImageHeader } from '../picture/image-header';
import { RecordingCanvas } from './recording-canvas';
import { PlainMatrix, RecordingPath } from './recording-path';

/** Noon, so that a file that shows the date shows the same one in nearly every time zone. */
const FIXED_DATE = Date.UTC(2000, 0, 1, 12);

/** Stands in for `Image`. It reads an image's size, and leaves decoding to whatever shows the picture. */
export class HeaderImage {
  /** The loads that are under way in this thread. */
  static readonly loading = new Set<Promise<void>>();
  encoded: EncodedImage | null = null;
  width = 0;
  height = 0;
  onload?: () => void;
  onerror?: () => void;

  set src(url: string) {
    const load = this.load(url).finally(() => HeaderImage.loading.delete(load));
    HeaderImage.loading.add(load);
  }

  private async load(url: string): Promise<void> {
    const bytes = await resolveObjectURL(url)?.arrayBuffer();
    // A runtime that is dropped whole never does this, and the process would keep the bytes.
    URL.revokeObjectURL(url);
    this.encoded = bytes ? readImageHeader(Buffer.from(bytes)) : null;
    this.width = this.encoded?.width ?? 0;
    this.height = this.encoded?.height ?? 0;
    (this.encoded ? this.onload : this.onerror)?.();
  }
}

/**
 * Gives this thread as much of a browser as the runtime and the library draw with. No frame comes by
 * itself, and its clocks and its dice are fixed, so the same steps give the same picture.
 */
export function installStillBrowser(): void {
  const idle = (): void => undefined;
  Object.assign(globalThis, {
    Path2D: RecordingPath,
    DOMMatrix: PlainMatrix,
    Image: HeaderImage,
    // A canvas of any other class gets no listeners and no observers.
    HTMLCanvasElement: class {},
    requestAnimationFrame: () => 1,
    cancelAnimationFrame: idle,
    document: {
      baseURI: pathToFileURL(process.cwd() + sep).href,
      // The runtime draws on demand only while this is running.
      timeline: { currentTime: 1 },
      createElement: () => new RecordingCanvas(),
      addEventListener: idle,
      removeEventListener: idle,
    },
  });

  // The runtime seeds its random numbers from all three.
  Date.now = () => FIXED_DATE;
  performance.now = () => 0;
  Math.random = () => 0.5;
}
