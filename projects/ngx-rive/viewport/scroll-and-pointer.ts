import { isPlatformBrowser } from '@angular/common';
import { inject, PLATFORM_ID, type Signal, signal } from '@angular/core';
import { injectEffects, type NgxRiveInjectorOptions, unwrap, withInjector } from 'ngx-rive/app';
import { listenUntil, type NgxRiveElement, onAbort, sameEntries } from 'ngx-rive/common';
import { SizeObserver } from './container-size';
import { ancestorsOf, progressOf } from './scroll-geometry';
import { viewOf } from './shared-observer';

/** A place in a box, from 0 at its left or top edge to 1 at the opposite one. */
export interface NgxRivePointerPosition {
  readonly x: number;
  readonly y: number;
}

/** Capturing hears events that do not bubble, and those that the app stops. */
const EVERY_EVENT = { capture: true, passive: true };

/**
 * How far an element has crossed its nearest scroller, from 0 as it enters to 1 as it leaves. Where the
 * scroller cannot go that far, its own ends count. It changes at most once a frame, and is 0 on the server.
 */
export function scrollProgress(
  element: NgxRiveElement | Signal<NgxRiveElement>,
  options?: NgxRiveInjectorOptions,
): Signal<number> {
  return withInjector(scrollProgress, options, () =>
    measured(element, 0, (target) => () => progressOf(target)),
  );
}

/**
 * Where the pointer is over an element, or else over the viewport. It changes at most once a frame, and
 * is null while no pointer is there, and on the server.
 */
export function pointerPosition(
  element: NgxRiveElement | Signal<NgxRiveElement> = globalThis.document?.documentElement,
  options?: NgxRiveInjectorOptions,
): Signal<NgxRivePointerPosition | null> {
  return withInjector(pointerPosition, options, () => measured(element, null, followPointer));
}

function followPointer(
  element: Element,
  onChange: () => void,
  life: AbortSignal,
): () => NgxRivePointerPosition | null {
  let latest: PointerEvent | null = null;
  const hear = (given: Event): void => {
    const event = given as PointerEvent;
    if (event.pointerType === 'touch' && !event.isPrimary) return;
    latest = event.type === 'pointerleave' ? null : event;
    onChange();
  };
  for (const type of ['pointerover', 'pointerdown', 'pointermove']) {
    listenUntil(element, type, hear, life, EVERY_EVENT);
  }
  // A finger leaves too, when it lifts or begins to scroll.
  listenUntil(element, 'pointerleave', hear, life);

  return () => {
    if (!latest) return null;
    const { left, top, width, height } =
      element === element.ownerDocument.documentElement
        ? {
            left: 0,
            top: 0,
            width: viewOf(element).innerWidth,
            height: viewOf(element).innerHeight,
          }
        : element.getBoundingClientRect();
    return { x: shareOf(latest.clientX - left, width), y: shareOf(latest.clientY - top, height) };
  };
}

/** `part` as a share of `whole`, kept within 0 and 1. */
function shareOf(part: number, whole: number): number {
  return Math.min(Math.max(part / whole, 0), 1) || 0;
}

/** A signal that is measured on the frame after each scroll, resize or `onChange`. `start` gives the way to measure. */
function measured<Value>(
  given: NgxRiveElement | Signal<NgxRiveElement>,
  rest: Value,
  start: (element: Element, onChange: () => void, life: AbortSignal) => () => Value,
): Signal<Value> {
  const value = signal(rest, { equal: sameEntries });
  const inBrowser = isPlatformBrowser(inject(PLATFORM_ID));
  const sizes = inject(SizeObserver);

  injectEffects().during(
    () => ({ element: inBrowser && unwrap(typeof given === 'function' ? given() : given) }),
    ({ element }, life) => {
      if (!element) return value.set(rest);
      const view = viewOf(element);
      let frame = 0;
      const onChange = (): void => {
        frame ||= view.requestAnimationFrame(() => {
          frame = 0;
          value.set(measure());
        });
      };
      const measure = start(element, onChange, life);
      onAbort(life, () => view.cancelAnimationFrame(frame));

      listenUntil(view, 'resize', onChange, life);
      listenUntil(view, 'scroll', onChange, life, EVERY_EVENT);
      for (const box of [element, ...ancestorsOf(element)]) {
        onAbort(life, sizes.observe(box, onChange));
        // A scroll event does not leave its shadow tree.
        if (box.shadowRoot) listenUntil(box.shadowRoot, 'scroll', onChange, life, EVERY_EVENT);
      }
      onChange();
    },
  );
  return value.asReadonly();
}
