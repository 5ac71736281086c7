/** The names that differ between the two directions. */
const DOWN = {
  overflow: 'overflowY',
  offset: 'scrollTop',
  length: 'scrollHeight',
  port: 'clientHeight',
  border: 'clientTop',
  start: 'top',
  end: 'bottom',
} as const;
const ACROSS = {
  overflow: 'overflowX',
  offset: 'scrollLeft',
  length: 'scrollWidth',
  port: 'clientWidth',
  border: 'clientLeft',
  start: 'left',
  end: 'right',
} as const;
type Axis = typeof DOWN | typeof ACROSS;

/** The elements that an element is laid out in, nearest first, through slots and shadow roots. */
export function ancestorsOf(element: Element): Element[] {
  const parent =
    element.assignedSlot ??
    element.parentElement ??
    (element.parentNode as ShadowRoot | null)?.host;
  return parent ? [parent, ...ancestorsOf(parent)] : [];
}

/** How far an element has crossed the nearest ancestor that scrolls, or 0 if none does. */
export function progressOf(element: Element): number {
  if (!element.getClientRects().length) return 0;
  for (const box of ancestorsOf(element)) {
    const axis = [DOWN, ACROSS].find((each) => scrolls(box, each));
    if (axis) return progressIn(box, axis, element.getBoundingClientRect());
  }
  return 0;
}

function scrolls(box: Element, axis: Axis): boolean {
  const { body, documentElement, scrollingElement } = box.ownerDocument;
  if (box[axis.length] <= box[axis.port]) return false;
  if (box === scrollingElement) return true;
  // The body's overflow is the page's, unless the root has one of its own.
  if (box === body && getComputedStyle(documentElement).overflow === 'visible') return false;
  return /auto|scroll/.test(getComputedStyle(box)[axis.overflow]);
}

function progressIn(scroller: Element, axis: Axis, rect: DOMRect): number {
  const isPage = scroller === scroller.ownerDocument.scrollingElement;
  const portStart = isPage
    ? 0
    : scroller.getBoundingClientRect()[axis.start] + scroller[axis.border];
  const sides = [portStart + scroller[axis.port] - rect[axis.start], rect[axis.end] - portStart];

  // These scrollers begin at their far end, and count down from 0.
  const { direction, flexDirection } = getComputedStyle(scroller);
  const isReversed = axis === DOWN ? flexDirection === 'column-reverse' : direction === 'rtl';
  const [sinceEntry, untilExit] = isReversed ? sides.reverse() : sides;
  const scrolled = scroller[axis.offset] * (isReversed ? -1 : 1);
  const scrollable = scroller[axis.length] - scroller[axis.port] - scrolled;

  // A scroller's lengths are rounded, so less than a pixel is no difference.
  const behind = sinceEntry > scrolled - 1 ? scrolled : sinceEntry;
  const ahead = untilExit > scrollable - 1 ? scrollable : untilExit;
  return behind <= 0 ? 0 : ahead < 1 ? 1 : behind / (behind + ahead);
}
