import { DestroyRef, inject, Injectable, NgZone, signal } from '@angular/core';
import { AppHost } from 'ngx-rive/app';
import { Effects, onAbort } from 'ngx-rive/common';
import { audienceOf } from 'ngx-rive/hosting';
import {
  NgxRiveIntersectionObserver,
  ɵSharedObserver as SharedObserver,
  ɵSizeObserver as SizeObserver,
  type ɵView as View,
  ɵviewOf as viewOf,
} from 'ngx-rive/viewport';

/** No event tells of `visibility: hidden`, so a canvas that draws looks once in so many frames. */
const FRAMES_BETWEEN_LOOKS = 12;

/** Whether any of a canvas can be seen: it is on screen, has a size and is not hidden. Needs an injection context. */
export class Visibility {
  private readonly screen = inject(NgxRiveIntersectionObserver);
  private readonly sizes = inject(SizeObserver);
  private readonly poller = inject(Poller);
  private readonly state = signal<boolean | undefined>(undefined);
  private isOnScreen?: boolean;
  private hasSize = true;
  private frames = 0;

  /** Undefined until the observer has said, and true while nobody watches. */
  readonly isVisible = this.state.asReadonly();

  constructor(private readonly canvas: HTMLCanvasElement) {}

  /** Keeps `isVisible` up to date until `life` aborts. */
  watch(life: AbortSignal): void {
    const stops = [
      this.screen.observe(this.canvas, ({ isIntersecting, intersectionRatio }) => {
        this.isOnScreen = isIntersecting && intersectionRatio !== 0;
        this.update();
      }),
      this.sizes.observe(this.canvas, ({ contentRect }) => {
        this.hasSize = contentRect.width * contentRect.height > 0;
        this.update();
      }),
    ];
    onAbort(life, () => {
      stops.forEach((stop) => stop());
      this.isOnScreen = undefined;
      this.poller.set(this.update, false);
    });
  }

  /** Counts the canvas as visible, wherever it is. */
  assume(): void {
    this.state.set(true);
  }

  /** Call it after each frame. */
  onFrame(): void {
    if (++this.frames % FRAMES_BETWEEN_LOOKS === 0) {
      this.update();
    }
  }

  private readonly update = (): void => {
    if (this.isOnScreen !== undefined) {
      const hasRoom = this.isOnScreen && this.hasSize;
      const isHidden = hasRoom && isInvisible(this.canvas);
      this.poller.set(this.update, isHidden);
      this.state.set(hasRoom && !isHidden);
    }
  };
}

/** How far outside the viewport, or a scrolling box, a lazy canvas starts to load. */
const LAZY_MARGIN = '200px';

/** Whether CSS `visibility` hides an element, which no observer knows. */
function isInvisible(element: Element): boolean {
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

const INTERVAL_MS = 200;

/** Looks again and again at what no observer tells of. It has a timer only while there is something. */
@Injectable({ providedIn: 'root' })
export class Poller {
  private readonly zone = inject(NgZone);
  private readonly checks = new Set<() => void>();
  private timer?: ReturnType<typeof setInterval>;

  constructor() {
    inject(DestroyRef).onDestroy(() => clearInterval(this.timer));
  }

  /** Starts or stops calling `check`, outside the zone. */
  set(check: () => void, isNeeded: boolean): void {
    this.checks[isNeeded ? 'add' : 'delete'](check);
    if (this.checks.size) {
      this.timer ??= this.zone.runOutsideAngular(() => setInterval(this.runAll, INTERVAL_MS));
    } else {
      clearInterval(this.timer);
      this.timer = undefined;
    }
  }

  private readonly runAll = (): void => this.checks.forEach((check) => check());
}
