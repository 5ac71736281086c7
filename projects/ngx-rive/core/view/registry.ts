import { computed, Injectable, Signal, signal, untracked, WritableSignal } from '@angular/core';
import type { NgxRiveDirective } from './rive-directive';

interface Entry {
  /** The canvases that have the id, the latest last: two overlap while a view is replaced. */
  readonly holders: WritableSignal<readonly NgxRiveDirective[]>;
  readonly latest: Signal<NgxRiveDirective | null>;
}

/** Finds a canvas by its `riveId`, for services and stores. */
@Injectable({ providedIn: 'root' })
export class NgxRiveRegistry {
  private readonly entries = new Map<string, Entry>();
  private readonly askedFor = new Set<string>();

  /** The canvas with this id, or null while there is none. The same signal for the same id. */
  get(id: string): Signal<NgxRiveDirective | null> {
    this.askedFor.add(id);
    return this.entry(id).latest;
  }

  /**
   * Lists a canvas until the function that it returns is called.
   * @internal
   */
  register(id: string, directive: NgxRiveDirective): () => void {
    const { holders } = this.entry(id);
    untracked(() => holders.update((all) => [...all, directive]));
    return () =>
      untracked(() => {
        holders.update((all) => all.filter((each) => each !== directive));
        if (!holders().length && !this.askedFor.has(id)) {
          this.entries.delete(id);
        }
      });
  }

  private entry(id: string): Entry {
    let entry = this.entries.get(id);
    if (!entry) {
      const holders = signal<readonly NgxRiveDirective[]>([]);
      entry = { holders, latest: computed(() => holders().at(-1) ?? null) };
      this.entries.set(id, entry);
    }
    return entry;
  }
}
