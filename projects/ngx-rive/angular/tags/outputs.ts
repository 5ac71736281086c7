import { DestroyRef, inject, type OutputRef, signal, untracked } from '@angular/core';
import { AppHost } from 'ngx-rive/app';
import type { CanvasEventMap, CanvasEvents } from 'ngx-rive/common';

interface Listener {
  readonly name: keyof CanvasEventMap;
  readonly callback: (value: never) => void;
}

/** Outputs that know whether anyone listens, which `output()` does not tell. Needs an injection context. */
export class Outputs implements CanvasEvents {
  private readonly host = new AppHost();
  private readonly destroyRef = inject(DestroyRef);
  private readonly listeners = signal<readonly Listener[]>([]);
  private relay?: CanvasEvents;
  private isDestroyed = false;

  constructor() {
    this.destroyRef.onDestroy(() => (this.isDestroyed = true));
  }

  /** The output of this name. */
  create<Value>(name: keyof CanvasEventMap): OutputRef<Value> {
    const output: OutputRef<Value> = {
      subscribe: (callback) => {
        const listener = { name, callback };
        this.change((all) => [...all, listener]);
        return { unsubscribe: () => this.change((all) => all.filter((each) => each !== listener)) };
      },
    };
    // `outputToObservable` looks for this, as on Angular's own outputs, to know when to complete.
    return Object.assign(output, { destroyRef: this.destroyRef });
  }

  /** Sends every event to those outputs too, and counts their listeners as its own. */
  relayTo(others: CanvasEvents): void {
    this.relay = others;
  }

  hasListeners(name: keyof CanvasEventMap): boolean {
    return this.listeners().some((each) => each.name === name) || !!this.relay?.hasListeners(name);
  }

  emit<Name extends keyof CanvasEventMap>(name: Name, value: CanvasEventMap[Name]): void {
    this.relay?.emit(name, value);
    for (const { callback } of untracked(this.listeners).filter((each) => each.name === name)) {
      if (!this.isDestroyed) {
        this.host.callApp(() => callback(value as never));
      }
    }
  }

  private change(update: (all: readonly Listener[]) => readonly Listener[]): void {
    untracked(() => this.listeners.update(update));
  }
}
