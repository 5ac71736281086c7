import { DestroyRef, inject, Injectable } from '@angular/core';
import { AppHost } from 'ngx-rive/app';
import { getOrCreate } from 'ngx-rive/common';

/** A window, with its own observer classes. */
export type View = typeof globalThis;

interface NativeObserver {
  observe(element: Element): void;
  unobserve(element: Element): void;
  disconnect(): void;
}

interface Watch<Entry> {
  readonly callbacks: Set<(entry: Entry) => void>;
  view?: View;
}

/** The window that shows an element: an app may put one in an iframe, or in a window that it opened. */
export function viewOf({ ownerDocument }: Element): View {
  return (ownerDocument !== globalThis.document && ownerDocument.defaultView) || globalThis;
}

/** One native observer in each window, for any number of elements and callbacks. Callbacks run outside the zone. */
export abstract class SharedObserver<Entry extends { readonly target: Element }> {
  private readonly host = new AppHost();
  private readonly watches = new Map<Element, Watch<Entry>>();
  private readonly observers = new WeakMap<View, NativeObserver | null>();

  // A closure inside `observe` would keep the first element alive for as long as the observer.
  private readonly dispatch = (entries: Entry[]): void => {
    for (const entry of entries) {
      const watch = this.watches.get(entry.target);
      if (watch?.view === viewOf(entry.target)) {
        watch.callbacks.forEach((callback) => this.host.guard(() => callback(entry)));
      } else if (watch) {
        this.startOver(entry.target, watch);
      }
    }
  };

  // A window that closes takes its observers along, and the app may then move its elements back.
  private readonly leaveWindow = (): void => {
    setTimeout(() => this.watches.forEach((watch, element) => this.startOver(element, watch)));
  };

  constructor() {
    inject(DestroyRef).onDestroy(() => {
      this.watches.forEach(({ view }) => this.observers.get(view!)?.disconnect());
      this.watches.clear();
    });
  }

  /** Calls back with the element's state now and at each change. Returns a function that stops it. */
  observe(element: Element, callback: (entry: Entry) => void): () => void {
    const watch = getOrCreate(this.watches, element, (): Watch<Entry> => ({
      callbacks: new Set(),
    }));
    watch.callbacks.add(callback);
    this.host.enter(() => this.startOver(element, watch));
    return () => {
      const callbacks = this.watches.get(element)?.callbacks;
      if (callbacks?.delete(callback) && !callbacks.size) {
        this.unobserve(element);
      }
    };
  }

  /** Stops every callback for the element. */
  unobserve(element: Element): void {
    const view = this.watches.get(element)?.view;
    this.watches.delete(element);
    this.observers.get(view!)?.unobserve(element);
  }

  /** Makes the native observer of a window, or null where the platform has none. */
  protected abstract create(notify: (entries: Entry[]) => void, view: View): NativeObserver | null;

  // An observer reports an element's present state only when it starts to observe it.
  private startOver(element: Element, watch: Watch<Entry>): void {
    this.observers.get(watch.view!)?.unobserve(element);
    const view = (watch.view = viewOf(element));
    if (!this.observers.has(view)) {
      this.observers.set(view, this.create(this.dispatch, view));
      if (view !== globalThis) {
        view.addEventListener?.('pagehide', this.leaveWindow);
      }
    }
    this.observers.get(view)?.observe(element);
  }
}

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
