import { inject } from '@angular/core';
import { listenUntil, onAbort } from 'ngx-rive/common';
import { Poller } from 'ngx-rive/dom';
import { ɵmeasure as measure, ɵSizeObserver as SizeObserver } from 'ngx-rive/viewport';

// A canvas element serves one thread for good: one that has been drawn on cannot go to a worker, and
// one that went there cannot come back or go to another. The app's element has to stay, for its
// layout, its events and its name. So a second canvas is laid over it.

const handedOver = new WeakSet<HTMLCanvasElement>();

/** Gives a canvas's pixels to a worker: the element's own, or else a stand-in's. Needs an injection context. */
export function handOver(
  element: HTMLCanvasElement,
  life: AbortSignal,
): {
  canvas: HTMLCanvasElement;
  offscreen: OffscreenCanvas;
} {
  try {
    const offscreen = element.transferControlToOffscreen();
    handedOver.add(element);
    return { canvas: element, offscreen };
  } catch {
    // Only trying tells whether it has been drawn on.
    const canvas = createStandIn(element, life);
    return { canvas, offscreen: canvas.transferControlToOffscreen() };
  }
}

/** A canvas that the main thread can draw on: the element, or else a stand-in. Needs an injection context. */
export function drawableFor(element: HTMLCanvasElement, life: AbortSignal): HTMLCanvasElement {
  if (handedOver.has(element)) {
    return createStandIn(element, life);
  }
  veil(element, false);
  return element;
}

/** Hides a canvas's picture, or shows it again. Its box, background and border stay as they are. */
export function veil(canvas: HTMLCanvasElement, isVeiled: boolean): void {
  if (isVeiled) {
    canvas.style.setProperty('object-position', '-100000px 0', 'important');
  } else {
    canvas.style.removeProperty('object-position');
  }
}

function createStandIn(element: HTMLCanvasElement, life: AbortSignal): HTMLCanvasElement {
  const poller = inject(Poller);
  const standIn = element.ownerDocument.createElement('canvas');
  standIn.setAttribute('data-rive-stand-in', '');
  const cover = new Cover(element, standIn);
  veil(element, true);

  // No observer tells that an element has moved.
  const follow = (): void => {
    cover.update();
    lendName(element, standIn);
  };
  follow();
  poller.set(follow, true);
  onAbort(life, inject(SizeObserver).observe(element, follow));
  listenUntil(element.ownerDocument, 'scroll', follow, life, { capture: true, passive: true });
  // An attribute shows a canvas that has a poster, and the stand-in must not lag behind that.
  const attributes = new MutationObserver(follow);
  attributes.observe(element, { attributes: true });
  attributes.observe(standIn, { attributeFilter: ['tabindex'] });
  // The runtime hears keys on the canvas that it draws on, which lets the pointer through.
  const passFocus = (event: Event): void => {
    if (standIn.hasAttribute('tabindex')) {
      event.preventDefault();
      standIn.focus({ preventScroll: true });
    }
  };
  listenUntil(element, 'mousedown', passFocus, life);
  onAbort(life, () => {
    attributes.disconnect();
    poller.set(follow, false);
    standIn.remove();
  });
  return standIn;
}

/** A stand-in that takes the focus needs the element's role and name. Any other is nothing to a reader. */
function lendName(element: Element, standIn: Element): void {
  const takesFocus = standIn.hasAttribute('tabindex');
  for (const name of ['role', 'aria-label', 'aria-labelledby', 'aria-describedby']) {
    const unnamed = name === 'role' ? 'presentation' : null;
    const value = takesFocus ? element.getAttribute(name) : unnamed;
    standIn[value === null ? 'removeAttribute' : 'setAttribute'](name, value!);
  }
}

/** The styles that decide how a canvas's picture looks, and where it lies in the page's layers. */
const COPIED_STYLES = [
  'transform',
  'transform-origin',
  'translate',
  'rotate',
  'scale',
  'opacity',
  'visibility',
  'filter',
  'clip-path',
  'mix-blend-mode',
  'image-rendering',
  'z-index',
  'padding',
  'border-width',
  'border-radius',
];

/** Keeps one element exactly over another, as its sibling. It takes no room, and lets the pointer through. */
class Cover {
  private left = 0;
  private top = 0;

  constructor(
    private readonly covered: HTMLElement,
    private readonly element: HTMLElement,
  ) {
    this.setStyles({
      margin: '0',
      border: '0 solid transparent',
      background: 'none',
      'box-shadow': 'none',
      'box-sizing': 'content-box',
      'min-width': '0',
      'min-height': '0',
      'max-width': 'none',
      'max-height': 'none',
      'pointer-events': 'none',
      transition: 'none',
      inset: '0 auto auto 0',
    });
  }

  /** Follows whatever has changed. */
  update(): void {
    const { covered, element } = this;
    if (element.parentNode !== covered.parentNode) {
      element.remove();
      covered.after(element);
    }
    const style = getComputedStyle(covered);
    const { width, height } = measure(covered);
    const boxes = boxesThatMiss(covered);
    this.setStyles({
      ...Object.fromEntries(COPIED_STYLES.map((name) => [name, style.getPropertyValue(name)])),
      ...(boxes.length && { 'clip-path': partWithin(covered, boxes) }),
      position: style.position === 'fixed' ? 'fixed' : 'absolute',
      display: width && height ? 'block' : 'none',
      width: `${width}px`,
      height: `${height}px`,
    });

    if (width && height) {
      // The two may be placed against different boxes, so it is moved by their difference.
      const [wanted, actual] = [covered, element].map(placeInLayout);
      this.left += wanted.left - actual.left - sum(boxes.map((box) => box.scrollLeft));
      this.top += wanted.top - actual.top - sum(boxes.map((box) => box.scrollTop));
      this.setStyles({ left: `${this.left}px`, top: `${this.top}px` });
    }
  }

  // Being important keeps them safe from the page's rules for every canvas.
  private setStyles(styles: Record<string, string>): void {
    const { style } = this.element;
    Object.entries(styles).forEach(([name, value]) => style.setProperty(name, value, 'important'));
  }
}

/** The boxes that scroll or clip an element, but are not positioned, and so do neither to its cover. */
function boxesThatMiss(element: HTMLElement): HTMLElement[] {
  const boxes: HTMLElement[] = [];
  const isInFlow = !['absolute', 'fixed'].includes(getComputedStyle(element).position);
  let box = isInFlow && element.offsetParent ? element.parentElement : null;
  for (; box && box !== element.offsetParent; box = box.parentElement) {
    if (getComputedStyle(box).overflow !== 'visible') {
      boxes.push(box);
    }
  }
  return boxes;
}

/** The part of an element that lies within all of these boxes, as a `clip-path`. */
function partWithin(element: Element, boxes: readonly Element[]): string {
  const own = element.getBoundingClientRect();
  const rects = boxes.map((box) => box.getBoundingClientRect());
  const insets = (['top', 'right', 'bottom', 'left'] as const).map((side) => {
    const inwards = side === 'top' || side === 'left' ? 1 : -1;
    return `${Math.max(0, ...rects.map((rect) => (rect[side] - own[side]) * inwards))}px`;
  });
  return `inset(${insets.join(' ')})`;
}

/** Where an element lies before any scrolling or transform. */
function placeInLayout(element: HTMLElement): { left: number; top: number } {
  const chain: HTMLElement[] = [];
  for (let each: Element | null = element; each; each = (each as HTMLElement).offsetParent) {
    chain.push(each as HTMLElement);
  }
  return {
    left: sum(chain.map((each) => each.offsetLeft ?? 0)),
    top: sum(chain.map((each) => each.offsetTop ?? 0)),
  };
}

function sum(numbers: readonly number[]): number {
  return numbers.reduce((total, each) => total + each, 0);
}
