import { CSP_NONCE, ElementRef, inject } from '@angular/core';
import { listenUntil, type NgxRiveElement, type Settings } from 'ngx-rive/common';
import { styledBox } from './canvas-styles';

// What a canvas with `loading="interaction"` needs before it fetches anything. `dom/arrival.ts` takes over.

/** A `mousedown` or `mouseup` that came before the file, and where the canvas was then. A tap sends both too. */
export type MissedPress = readonly [MouseEvent, DOMRect];

/** Marks a canvas that is a Tab stop only so that the keyboard can wake it. */
export const WAKING_TAB_STOP = 'data-rive-waking';

/** Marks a canvas of the server's HTML until the app has taken it over. */
const UNHYDRATED = 'data-rive-early';

/** The element that an input names. */
export function unwrap<T extends Element>(element: NgxRiveElement<T>): T | null {
  return element instanceof ElementRef ? element.nativeElement : (element ?? null);
}

/** The element that `pointerSource` names, or null if that is none. */
export function findPointerSource(
  canvas: HTMLCanvasElement,
  given: Settings['pointer']['source'],
): HTMLElement | null {
  try {
    const found = typeof given === 'string' ? canvas.closest(given) : unwrap(given);
    return found?.addEventListener ? (found as HTMLElement) : null;
  } catch {
    // It is no selector.
    return null;
  }
}

/** Calls `wake` when the visitor reaches for a canvas, and notes the presses that its file is not there for. */
export function awaitVisitor(
  canvas: HTMLCanvasElement & { ngxRivePresses?: MissedPress[] },
  { source, clickThrough }: Settings['pointer'],
  presses: MissedPress[],
  wake: () => void,
  life: AbortSignal,
): void {
  const box = styledBox(canvas);
  // A canvas that lets the pointer through is never under it.
  const area = findPointerSource(canvas, source) ?? ((clickThrough && box.parentElement) || box);
  const note = (press: MissedPress): void => {
    if (area.contains(press[0].target as Node)) {
      presses.push(press);
      wake();
    }
  };
  canvas.removeAttribute(UNHYDRATED);
  canvas.ngxRivePresses?.splice(0).forEach(note);
  for (const type of ['mousedown', 'mouseup']) {
    const listener = (event: Event): void =>
      note([event as MouseEvent, canvas.getBoundingClientRect()]);
    listenUntil(area, type, listener, life);
  }
  for (const element of [area, box]) {
    // A finger sends `pointerover` as it lands.
    listenUntil(element, 'pointerover', wake, life);
    listenUntil(element, 'focusin', wake, life);
    if (element.matches(':hover,:focus-within')) {
      wake();
    }
  }
}

/** Lets the keyboard reach a canvas, unless it is hidden from screen readers or has another way. */
export function addWakingTabStop(canvas: HTMLCanvasElement): void {
  if (!canvas.closest('canvas[tabindex],[aria-hidden=true],a,button')) {
    canvas.setAttribute('tabindex', '0');
    canvas.setAttribute(WAKING_TAB_STOP, '');
  }
}

/** On the server: has the page note a canvas's presses until the app starts. Needs an injection context. */
export function noteEarlyPresses(canvas: HTMLCanvasElement): void {
  const { head } = canvas.ownerDocument;
  canvas.setAttribute(UNHYDRATED, '');
  if (!head.querySelector('#ngx-rive-early')) {
    const script = head.appendChild(canvas.ownerDocument.createElement('script'));
    const nonce = inject(CSP_NONCE, { optional: true });
    script.id = 'ngx-rive-early';
    // Angular's own replay would take a listener in the template, and so a change detection for each click.
    script.textContent =
      `for(const type of['mousedown','mouseup'])addEventListener(type,event=>{` +
      `for(const canvas of document.querySelectorAll('[${UNHYDRATED}]'))` +
      `(canvas.ngxRivePresses??=[]).push([event,canvas.getBoundingClientRect()])},true)`;
    if (nonce) {
      script.setAttribute('nonce', nonce);
    }
  }
}
