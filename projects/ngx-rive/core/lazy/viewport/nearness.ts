import { inject, Injectable } from '@angular/core';
import { NgxRiveIntersectionObserver } from '../../viewport/helpers/intersection-observer';
import { SharedObserver, View } from '../../viewport/helpers/shared-observer';
import { Poller } from './poller';

/** How far outside the viewport, or a scrolling box, a lazy canvas starts to load. */
const LAZY_MARGIN = '200px';

/** Whether CSS `visibility` hides an element, which no observer knows. */
export function isInvisible(element: Element): boolean {
  return ['hidden', 'collapse'].includes(getComputedStyle(element).visibility);
}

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

  /** Calls back once the element is near, and not hidden. Returns a function that stops it. */
  whenAboutToShow(element: Element, callback: () => void): () => void {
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
    return () => {
      stop();
      stopWatchingScreen?.();
      this.poller.set(check, false);
    };
  }

  protected create(
    notify: (entries: IntersectionObserverEntry[]) => void,
    view: View,
  ): IntersectionObserver {
    const margins = { rootMargin: LAZY_MARGIN, scrollMargin: LAZY_MARGIN };
    return new view.IntersectionObserver(notify, margins);
  }
}
