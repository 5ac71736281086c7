import {
  type DecodedAudio,
  type DecodedFont,
  type DecodedImage,
  type NativeRuntime,
  onAbort,
} from 'ngx-rive/common';
import { isWebGl, type Runtime } from './members';

/** An image, font or audio clip as the runtime's `decode…` functions give it. */
export type DecodedAsset = DecodedImage & DecodedFont & DecodedAudio;

const KINDS = {
  image: { decode: 'decodeImage', handle: 'nativeImage' },
  font: { decode: 'decodeFont', handle: 'nativeFont' },
  audio: { decode: 'decodeAudio', handle: 'nativeAudio' },
} as const;

/** What a WebGL build of the runtime has, and the others lack. */
interface WebGlRuntime {
  /** The element behind each image, the latest last. */
  images?: Map<number, HTMLImageElement>;
}

/** Whether a value is a decoded asset, and not one of another kind. */
export function isDecoded(kind: keyof typeof KINDS, value: unknown): value is DecodedAsset {
  const asset = Object(value);
  const isOtherKind = Object.values(KINDS).some(
    (other) => other !== KINDS[kind] && other.handle in asset,
  );
  return KINDS[kind].handle in asset || ('selfUnref' in asset && 'unref' in asset && !isOtherKind);
}

/** Whether the browser can show `bytes` the way the runtime will: as an `<img>` with a blob URL. */
export function canShowImage(bytes: Uint8Array): Promise<boolean> {
  const url = URL.createObjectURL(new Blob([bytes as BlobPart], { type: 'image/png' }));
  return new Promise<boolean>((resolve) => {
    const image = new Image();
    image.onload = () => resolve(true);
    image.onerror = () => resolve(false);
    image.src = url;
  }).finally(() => URL.revokeObjectURL(url));
}

/** Frees what the runtime leaves to the garbage collector, which must then not do it a second time. */
export function freeNow(handle: { unref(): void }): void {
  handle.unref();
  handle.unref = () => undefined;
}

/** Decodes an asset, and frees it when `signal` aborts. Null if the runtime refuses it. */
export async function decode(
  runtime: Runtime,
  kind: keyof typeof KINDS,
  bytes: Uint8Array,
  signal: AbortSignal,
): Promise<DecodedAsset | null> {
  const { decode, handle } = KINDS[kind];
  const decoding = runtime.module[decode](bytes) as Promise<DecodedAsset>;
  const [asset] = await Promise.all([decoding, kind === 'image' && pixelsOfLatestImage(runtime)]);
  if (runtime.guard.has(asset, handle)) {
    if (!asset[handle]) {
      return null;
    }
    onAbort(signal, () => freeNow(asset[handle]));
  }
  return asset;
}

async function pixelsOfLatestImage(runtime: Runtime): Promise<void> {
  const { native, guard } = runtime;
  const images =
    isWebGl(runtime) && guard.has(native, 'images') ? (native as WebGlRuntime).images : undefined;
  const image = [...(images?.values() ?? [])].at(-1);
  if (image && !image.complete) {
    await new Promise((settle) =>
      ['load', 'error'].forEach((type) => image.addEventListener(type, settle)),
    );
    // The runtime never does this, and so would keep the bytes for as long as the page.
    URL.revokeObjectURL(image.src);
  }
}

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
