import {
  computed,
  Injectable,
  type Signal,
  signal,
  untracked,
  type WritableSignal,
} from '@angular/core';
import { getOrCreate } from 'ngx-rive/common';

interface Entry {
  /** The canvases that have the id, the latest last: two overlap while a view is replaced. */
  readonly holders: WritableSignal<readonly object[]>;
  /** Made when the app first asks for the id, which is then remembered for good. */
  latest?: Signal<object | null>;
}

/** Which canvas has which `riveId`. The app reads it through `NgxRiveRegistry`. */
@Injectable({ providedIn: 'root' })
export class CanvasIds {
  private readonly entries = new Map<string, Entry>();

  /** The canvas with this id, or null. The same signal for the same id. */
  find(id: string): Signal<object | null> {
    const entry = this.entry(id);
    entry.latest ??= computed(() => entry.holders().at(-1) ?? null);
    return entry.latest;
  }

  /** Lists a canvas until the function that it returns is called. */
  register(id: string, canvas: object): () => void {
    const entry = this.entry(id);
    untracked(() => entry.holders.update((all) => [...all, canvas]));
    return () =>
      untracked(() => {
        entry.holders.update((all) => all.filter((each) => each !== canvas));
        if (!entry.holders().length && !entry.latest) {
          this.entries.delete(id);
        }
      });
  }

  private entry(id: string): Entry {
    return getOrCreate(this.entries, id, () => ({ holders: signal([]) }));
  }
}
