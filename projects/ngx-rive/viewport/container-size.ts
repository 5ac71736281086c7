import { isPlatformBrowser } from '@angular/common';
import { inject, Injectable, PLATFORM_ID, type Signal, signal } from '@angular/core';
import { injectEffects, type NgxRiveInjectorOptions, unwrap, withInjector } from 'ngx-rive/app';
import {
  type Effects,
  listenUntil,
  type NgxRiveElement,
  type NgxRiveSize,
  onAbort,
  sameEntries,
} from 'ngx-rive/common';
import { SharedObserver, type View } from './shared-observer';

const NO_SIZE: NgxRiveSize = { width: 0, height: 0 };

/** Tells when elements change size, through one `ResizeObserver`. */
@Injectable({ providedIn: 'root' })
export class SizeObserver extends SharedObserver<ResizeObserverEntry> {
  protected create(
    notify: (entries: ResizeObserverEntry[]) => void,
    view: View,
  ): ResizeObserver | null {
    return view.ResizeObserver ? new view.ResizeObserver(notify) : null;
  }
}

/** An element's content box as laid out now. Unlike its bounding box, it ignores transforms. */
export function measure(element: Element): NgxRiveSize {
  if (!element.clientWidth && !element.clientHeight) {
    return NO_SIZE;
  }
  const style = getComputedStyle(element);
  const pixels = (name: string): number => parseFloat(style.getPropertyValue(name)) || 0;
  const inner = (dimension: string, client: number, ...sides: string[]): number => {
    const sum = (name: (side: string) => string): number =>
      sides.reduce((total, side) => total + pixels(name(side)), 0);
    const padding = sum((side) => `padding-${side}`);
    const frame = padding + sum((side) => `border-${side}-width`);
    const exact = pixels(dimension) - (style.boxSizing === 'border-box' ? frame : 0);
    // The computed size has the fraction; the client size knows of scroll bars.
    return Math.abs(exact - (client - padding)) < 1 ? exact : client - padding;
  };
  return {
    width: inner('width', element.clientWidth, 'left', 'right'),
    height: inner('height', element.clientHeight, 'top', 'bottom'),
  };
}

/** An element's content box, live. It is zero until measured, while disabled and on the server. */
export function containerSize(
  element: Signal<NgxRiveElement>,
  enabled: boolean | Signal<boolean> = true,
  options?: NgxRiveInjectorOptions,
): Signal<NgxRiveSize> {
  return withInjector(containerSize, options, () => {
    const inBrowser = isPlatformBrowser(inject(PLATFORM_ID));
    const isEnabled = typeof enabled === 'function' ? enabled : () => enabled;
    return followSize(injectEffects(), () => (inBrowser && isEnabled() ? unwrap(element()) : null));
  });
}

/** The content box of whichever element `read` gives. Needs an injection context. */
export function followSize(effects: Effects, read: () => Element | null): Signal<NgxRiveSize> {
  const observer = inject(SizeObserver);
  const size = signal(NO_SIZE, { equal: sameEntries });
  effects.during(
    () => ({ element: read() }),
    ({ element }, life) => {
      if (!element) {
        size.set(NO_SIZE);
      } else if (typeof ResizeObserver === 'undefined') {
        const update = (): void => size.set(measure(element));
        update();
        listenUntil(window, 'resize', update, life);
      } else {
        const stop = observer.observe(element, ({ contentRect: { width, height } }) =>
          size.set({ width, height }),
        );
        onAbort(life, stop);
      }
    },
  );
  return size.asReadonly();
}
