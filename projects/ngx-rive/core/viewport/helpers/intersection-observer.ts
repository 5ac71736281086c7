import { Injectable } from '@angular/core';
import { SharedObserver, View } from './shared-observer';

/** Tells when elements enter and leave the screen, through one `IntersectionObserver`. */
@Injectable({ providedIn: 'root' })
export class NgxRiveIntersectionObserver extends SharedObserver<IntersectionObserverEntry> {
  protected create(
    notify: (entries: IntersectionObserverEntry[]) => void,
    view: View = globalThis,
  ): IntersectionObserver | null {
    // An element that only touches an edge is intersecting too. The second threshold tells when more of it is.
    const threshold = [0, 1e-6];
    return view.IntersectionObserver ? new view.IntersectionObserver(notify, { threshold }) : null;
  }
}
