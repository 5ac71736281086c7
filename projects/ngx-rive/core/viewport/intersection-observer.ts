import { Injectable } from '@angular/core';
import { SharedObserver } from './shared-observer';

/** How far outside the viewport, or a scrolling box, a lazy canvas starts to load. */
const LAZY_MARGIN = '200px';

/** Tells when elements enter and leave the screen, through one `IntersectionObserver`. */
@Injectable({ providedIn: 'root' })
export class NgxRiveIntersectionObserver extends SharedObserver<IntersectionObserverEntry> {
  protected create(
    notify: (entries: IntersectionObserverEntry[]) => void,
  ): IntersectionObserver | null {
    return typeof IntersectionObserver === 'undefined' ? null : new IntersectionObserver(notify);
  }
}

/** Tells when elements come near the screen. */
@Injectable({ providedIn: 'root' })
export class NearnessObserver extends SharedObserver<IntersectionObserverEntry> {
  protected create(notify: (entries: IntersectionObserverEntry[]) => void): IntersectionObserver {
    const margins = { rootMargin: LAZY_MARGIN, scrollMargin: LAZY_MARGIN };
    return new IntersectionObserver(notify, margins);
  }
}
