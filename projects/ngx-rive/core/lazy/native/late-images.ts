import type { NativeRuntime } from '../../engine/runtime-types';

// The WASM calls these by name. Only the builds that draw with Canvas 2D have such a factory.
interface RenderImage {
  size(width: number, height: number): void;
  __destruct(): void;
}

interface RenderFactory {
  makeRenderImage?(): RenderImage;
}

const guarded = new WeakSet<RenderFactory>();

/**
 * Makes it safe to free a file while the browser is still decoding one of its images. The runtime
 * would write the image's size into the freed memory, and some later call would trap.
 */
export function guardLateImages(native: NativeRuntime): void {
  const factory = native.renderFactory as RenderFactory | undefined;
  const make = factory?.makeRenderImage;
  if (!factory || !make || guarded.has(factory)) {
    return;
  }
  guarded.add(factory);
  factory.makeRenderImage = () => {
    const image = make.call(factory);
    const destruct = image.__destruct;
    image.__destruct = () => {
      image.size = () => undefined;
      destruct.call(image);
    };
    return image;
  };
}
