import type { OverlayElements, OverlayPlace } from 'ngx-rive/engine';
import type { ClientPoint, PointerArea } from 'ngx-rive/hosting';

/** An element's box before any transform, in its own CSS pixels. */
interface Boxes {
  readonly outerWidth: number;
  readonly outerHeight: number;
  /** Where the picture lies within that: inside the border and the padding. */
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
}

/** The part of a 2D transform that turns, skews and scales. */
type Linear = Pick<DOMMatrix, 'a' | 'b' | 'c' | 'd'>;

/** Measures an element as it is laid out now. */
export function boxesOf(element: HTMLElement): Boxes {
  const style = getComputedStyle(element);
  const pixels = (name: string): number => parseFloat(style.getPropertyValue(name)) || 0;
  const [left, right, top, bottom] = ['left', 'right', 'top', 'bottom'].map(
    (side) => pixels(`border-${side}-width`) + pixels(`padding-${side}`),
  );
  const edges = style.boxSizing === 'border-box' ? 1 : 0;
  const width = pixels('width') - edges * (left + right) || element.clientWidth;
  const height = pixels('height') - edges * (top + bottom) || element.clientHeight;
  return {
    outerWidth: left + width + right,
    outerHeight: top + height + bottom,
    left,
    top,
    width,
    height,
  };
}

/** The area of an element on the page. */
export function areaOf(element: HTMLElement): PointerArea {
  return {
    source: element,
    mayContain: ({ clientX, clientY }) => {
      const { left, right, top, bottom } = element.getBoundingClientRect();
      return clientX >= left && clientX <= right && clientY >= top && clientY <= bottom;
    },
    shareOfPicture: () => shareOfPicture(element),
  };
}

/**
 * Lays a file's semantics on its picture. The runtime goes by the bounding box and by device pixels,
 * and writes inline styles, over which the rule for `data-rive-overlay` wins.
 */
export function placeOverlay(
  overlay: OverlayElements,
  { canvas, surface, matrix }: OverlayPlace,
): void {
  const { outerWidth, outerHeight, left, top, width, height } = boxesOf(canvas);
  const { transform, transformOrigin, translate, rotate, scale } = getComputedStyle(canvas);
  Object.assign(overlay.box.style, { transform, transformOrigin, translate, rotate, scale });
  overlay.box.style.minWidth = overlay.box.style.maxWidth = `${outerWidth}px`;
  overlay.box.style.minHeight = overlay.box.style.maxHeight = `${outerHeight}px`;

  const steps = [
    `translate(${left}px, ${top}px)`,
    `scale(${width / surface.width}, ${height / surface.height})`,
    `matrix(${matrix.join()})`,
  ];
  overlay.artboard.style.setProperty('--ngx-rive-overlay', steps.join(' '));
  overlay.artboard.setAttribute('data-rive-overlay', '');
}

function shareOfPicture(element: HTMLElement): (point: ClientPoint) => [number, number] {
  const { outerWidth, outerHeight, left, top, width, height } = boxesOf(element);
  const bounds = element.getBoundingClientRect();
  const { a, b, c, d } = transformOnScreen(element);
  // What the transforms do not explain of the bounding box comes from a zoom.
  const zoomX = bounds.width / (Math.abs(a) * outerWidth + Math.abs(c) * outerHeight);
  const zoomY = bounds.height / (Math.abs(b) * outerWidth + Math.abs(d) * outerHeight);
  const determinant = a * d - b * c;

  // However it is transformed, the element's centre is the centre of its bounding box.
  return ({ clientX, clientY }) => {
    const x = (clientX - bounds.left - bounds.width / 2) / zoomX;
    const y = (clientY - bounds.top - bounds.height / 2) / zoomY;
    return [
      ((d * x - c * y) / determinant + outerWidth / 2 - left) / width,
      ((a * y - b * x) / determinant + outerHeight / 2 - top) / height,
    ];
  };
}

function transformOnScreen(element: Element): Linear {
  const outermostFirst: string[] = [];
  for (let each: Element | null = element; each; each = parentInLayout(each)) {
    const style = getComputedStyle(each);
    if (each === element || !['inline', 'contents'].includes(style.display)) {
      outermostFirst.unshift(ownTransform(style));
    }
  }
  const list = outermostFirst.join(' ').trim();
  return list ? new DOMMatrix(list) : { a: 1, b: 0, c: 0, d: 1 };
}

/** An element's `rotate`, `scale` and `transform`, as a list for a `DOMMatrix`. It is empty with none. */
export function ownTransform({ rotate, scale, transform }: CSSStyleDeclaration): string {
  return [
    // With a space in it, a rotation is around some other axis.
    isSet(rotate) && !rotate.includes(' ') ? `rotate(${rotate})` : '',
    isSet(scale) ? `scale(${scale.split(' ').slice(0, 2).join()})` : '',
    isSet(transform) && transform.startsWith('matrix') ? transform : '',
  ]
    .join(' ')
    .trim();
}

function isSet(value: string | undefined): boolean {
  return !!value && value !== 'none';
}

function parentInLayout(element: Element): Element | null {
  // A modal dialog or a popover is drawn above the page, free of its ancestors' transforms.
  const isOnTop =
    element.hasAttribute('popover') || element.localName === 'dialog'
      ? element.matches(':is(:modal, :popover-open)')
      : false;
  return isOnTop
    ? null
    : (element.assignedSlot ?? element.parentElement ?? (element.parentNode as ShadowRoot)?.host);
}
