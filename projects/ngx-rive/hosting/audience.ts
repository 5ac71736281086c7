import { computed, getOrCreate, signal } from 'ngx-rive/common';

const audiences = new WeakMap<HTMLCanvasElement, Audience>();

/** Where a canvas and its mirrors meet. Neither knows the other, and either may come or go first. */
export class Audience {
  /** How many of the mirrors are on screen. */
  readonly watchers = signal(0);
  readonly isWatching = computed(() => this.watchers() > 0);
  /** Each is called when the canvas has a new picture, in the task that drew it. */
  readonly listeners = new Set<() => void>();
  /** Where the picture is, if not in the element itself. Null while there is none. */
  picture?: HTMLCanvasElement | ImageBitmap | null;
  /** Has `listener` called with the picture that there is. It is set while the canvas runs. */
  showTo?: (listener: () => void) => void;
}

/** The same object for the same canvas. */
export function audienceOf(canvas: HTMLCanvasElement): Audience {
  return getOrCreate(audiences, canvas, () => new Audience());
}
