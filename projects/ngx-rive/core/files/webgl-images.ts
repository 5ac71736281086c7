import type { NativeRuntime } from '../engine/runtime-types';

/** What a WebGL build of the runtime has, and the others lack. */
interface WebGlRuntime {
  decodeWebGL2Image?: unknown;
  /** The element behind each image, the latest last. */
  images?: Map<number, HTMLImageElement>;
}

/** Whether this build hands out an image, and a file, before the pixels have loaded. */
export function loadsImagesLate(native: NativeRuntime): boolean {
  return !!(native as WebGlRuntime).decodeWebGL2Image;
}

/** Waits for the pixels of the image that such a build has just handed out. */
export async function latestImageLoaded(native: NativeRuntime): Promise<void> {
  const image = [...((native as WebGlRuntime).images?.values() ?? [])].at(-1);
  if (image && !image.complete) {
    await new Promise((settle) =>
      ['load', 'error'].forEach((type) => image.addEventListener(type, settle)),
    );
    // The runtime never does this, and so would keep the bytes for as long as the page.
    URL.revokeObjectURL(image.src);
  }
}
