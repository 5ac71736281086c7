import { DestroyRef, inject, NgZone } from '@angular/core';

interface NativeObserver {
  observe(element: Element): void;
  unobserve(element: Element): void;
  disconnect(): void;
}

/** One native observer for any number of elements and callbacks. Callbacks run outside the zone. */
export abstract class SharedObserver<Entry extends { readonly target: Element }> {
  private readonly zone = inject(NgZone);
  private readonly callbacks = new Map<Element, Set<(entry: Entry) => void>>();
  private observer?: NativeObserver | null;

  // A closure inside `observe` would keep the first element alive for as long as the observer.
  private readonly dispatch = (entries: Entry[]): void => {
    for (const entry of entries) {
      this.callbacks.get(entry.target)?.forEach((each) => each(entry));
    }
  };

  constructor() {
    inject(DestroyRef).onDestroy(() => this.observer?.disconnect());
  }

  /** Calls back with the element's state now and at each change. Returns a function that stops it. */
  observe(element: Element, callback: (entry: Entry) => void): () => void {
    this.zone.runOutsideAngular(() => {
      this.observer ??= this.create(this.dispatch);
      const callbacks = this.callbacks.get(element);
      if (callbacks) {
        // An observer reports an element's present state only when it starts to observe it.
        this.observer?.unobserve(element);
      }
      this.callbacks.set(element, (callbacks ?? new Set()).add(callback));
      this.observer?.observe(element);
    });
    return () => {
      const callbacks = this.callbacks.get(element);
      if (callbacks?.delete(callback) && !callbacks.size) {
        this.unobserve(element);
      }
    };
  }

  /** Stops every callback for the element. */
  unobserve(element: Element): void {
    this.callbacks.delete(element);
    this.observer?.unobserve(element);
  }

  /** Makes the native observer, or null where the platform has none. */
  protected abstract create(notify: (entries: Entry[]) => void): NativeObserver | null;
}
