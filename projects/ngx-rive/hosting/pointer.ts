/** A place on the page, as an event gives it. */
export interface ClientPoint {
  readonly clientX: number;
  readonly clientY: number;
}

/** What the pointer's events come from: an element, or else something that has none. */
export type PointerSource = Pick<EventTarget, 'addEventListener' | 'removeEventListener'>;

/** Where the pointer's events come from, and how their places are read. */
export interface PointerArea {
  readonly source: PointerSource;
  /** False for a point that is surely outside the picture. It is quick to tell. */
  mayContain(point: ClientPoint): boolean;
  /** Gives a function that takes a point to a share of the picture as it lies now, from 0 to 1. */
  shareOfPicture(): (point: ClientPoint) => [number, number];
}

/** The touch events that the runtime listens to. */
export const TOUCH_EVENTS = ['touchstart', 'touchmove', 'touchend', 'touchcancel'];

/** Whether the pointer has only gone from one of the source's children to another. */
export function staysWithin(source: PointerSource, event: Event): boolean {
  const { type, relatedTarget } = event as MouseEvent;
  return (
    type === 'mouseout' && !!relatedTarget && (source as Element).contains(relatedTarget as Node)
  );
}
