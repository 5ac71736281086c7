import { inject, Injectable } from '@angular/core';
import { AppHost } from 'ngx-rive/app';
import { Effects, onAbort } from 'ngx-rive/common';
import { audienceOf } from 'ngx-rive/hosting';
import {
  NgxRiveIntersectionObserver,
  ɵSharedObserver as SharedObserver,
  type ɵView as View,
  ɵviewOf as viewOf,
} from 'ngx-rive/viewport';
import { Poller } from './poller';
import { isInvisible } from './visibility';

/** How far outside the viewport, or a scrolling box, a lazy canvas starts to load. */
const LAZY_MARGIN = '200px';

/** Whether an element is in a box that has been folded shut, as an accordion's is. */
function isFoldedAway(element: Element): boolean {
  const { body } = element.ownerDocument;
  for (let box = element.parentElement; box && box !== body; box = box.parentElement) {
    const hasNoRoom = box.getClientRects().length && !(box.clientWidth && box.clientHeight);
    if (hasNoRoom && getComputedStyle(box).overflow !== 'visible') {
      return true;
    }
  }
  return false;
}

/** Tells when elements come near the screen. */
@Injectable({ providedIn: 'root' })
export class NearnessObserver extends SharedObserver<IntersectionObserverEntry> {
  private readonly screen = inject(NgxRiveIntersectionObserver);
  private readonly poller = inject(Poller);

  /** Calls back once a canvas is near and not hidden, or a mirror wants it. Needs an injection context. */
  whenAboutToShow(element: HTMLCanvasElement, callback: () => void, life: AbortSignal): void {
    new Effects(new AppHost(), life).during(audienceOf(element).isWatching, callback);
    let isNear = false;
    let isOnScreen = false;
    let stopWatchingScreen: (() => void) | undefined;
    const check = (): void => {
      const isHidden = isNear && (isInvisible(element) || (!isOnScreen && isFoldedAway(element)));
      this.poller.set(check, isHidden);
      if (isHidden) {
        // A positioned element can show outside a folded box.
        stopWatchingScreen ??= this.screen.observe(element, ({ intersectionRect }) => {
          isOnScreen = intersectionRect?.width * intersectionRect?.height > 0;
        });
      } else if (isNear) {
        callback();
      }
    };
    const stop = this.observe(element, ({ isIntersecting }) => {
      isNear = isIntersecting;
      check();
    });
    onAbort(life, () => {
      stop();
      stopWatchingScreen?.();
      this.poller.set(check, false);
    });
  }

  protected create(
    notify: (entries: IntersectionObserverEntry[]) => void,
    view: View,
  ): IntersectionObserver {
    return observerWithMargin(LAZY_MARGIN, notify, view);
  }
}

/** How far outside a canvas with `loading="nearby"` is freed. Between the two margins, nothing changes. */
const FAR_MARGIN = '400px';

/** Tells when elements are far from the screen. */
@Injectable({ providedIn: 'root' })
export class DistanceObserver extends SharedObserver<IntersectionObserverEntry> {
  private readonly poller = inject(Poller);

  /** Calls back when an element is far away, or has no box, until `life` aborts. */
  whenFar(element: Element, callback: () => void, life: AbortSignal): void {
    // Without `scrollMargin`, an element stops intersecting at the very edge of a box that scrolls.
    const check = (): void => {
      const isFar = isBeyond(parseInt(FAR_MARGIN), element);
      this.poller.set(check, !isFar);
      if (isFar) {
        callback();
      }
    };
    const stop = this.observe(element, ({ isIntersecting }) => {
      if (isIntersecting) {
        this.poller.set(check, false);
      } else if (hasScrollMargin(viewOf(element))) {
        callback();
      } else {
        check();
      }
    });
    onAbort(life, () => {
      stop();
      this.poller.set(check, false);
    });
  }

  protected create(
    notify: (entries: IntersectionObserverEntry[]) => void,
    view: View,
  ): IntersectionObserver {
    return observerWithMargin(FAR_MARGIN, notify, view);
  }
}

function observerWithMargin(
  margin: string,
  notify: IntersectionObserverCallback,
  view: View,
): IntersectionObserver {
  // `scrollMargin` widens the viewport too, so the two together would count twice.
  const option = hasScrollMargin(view) ? 'scrollMargin' : 'rootMargin';
  return new view.IntersectionObserver(notify, { [option]: margin });
}

function hasScrollMargin(view: View): boolean {
  return 'scrollMargin' in view.IntersectionObserver.prototype;
}

/** Whether an element has no box, or lies more than so many pixels outside its window. */
function isBeyond(pixels: number, element: Element): boolean {
  const { top, right, bottom, left, width, height } = element.getBoundingClientRect();
  const { innerWidth, innerHeight } = viewOf(element);
  return (
    !(width || height) || Math.max(-bottom, -right, top - innerHeight, left - innerWidth) > pixels
  );
}
