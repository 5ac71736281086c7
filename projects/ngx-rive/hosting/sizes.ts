const MAX_SIDE = 16384;
const MAX_AREA = 8192 ** 2;
const MAX_AREA_ON_IOS = 4096 ** 2;

/** The size of a canvas's backing store, which can be set. */
export interface Pixels {
  width: number;
  height: number;
}

/** The highest ratio, up to `wanted`, at which browsers still draw a canvas of this size. */
export function affordableRatio({ width, height }: Readonly<Pixels>, wanted: number): number {
  const onIos = navigator.maxTouchPoints > 1 && navigator.vendor.startsWith('Apple');
  // Rounding each side up must not carry the area over the limit.
  const area = (onIos ? MAX_AREA_ON_IOS : MAX_AREA) - MAX_SIDE * 2;
  return Math.min(wanted, MAX_SIDE / Math.max(width, height), Math.sqrt(area / (width * height)));
}

/** Sets only the sides that differ, since setting one clears the picture. */
export function setPixels(canvas: Pixels, wanted: Readonly<Pixels>): void {
  for (const side of ['width', 'height'] as const) {
    if (canvas[side] !== wanted[side]) {
      canvas[side] = wanted[side];
    }
  }
}
