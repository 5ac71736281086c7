import { DestroyRef, inject, InjectionToken, NgZone, signal, untracked } from '@angular/core';
import type { Rive, RiveEventPayload } from '@rive-app/canvas';
import { Observable, Subscriber } from 'rxjs';
import type { NgxRiveError } from '../engine/errors';

/** What stands behind an output. It knows whether anyone listens, so that idle ones cost nothing. */
export class Channel<T> {
  private readonly subscribers = new Set<Subscriber<T>>();
  private readonly count = signal(0);

  readonly events = new Observable<T>((subscriber) => {
    const recount = (): void => untracked(() => this.count.set(this.subscribers.size));
    this.subscribers.add(subscriber);
    recount();
    return () => {
      this.subscribers.delete(subscriber);
      recount();
    };
  });

  constructor(private readonly owner: OutputChannels) {}

  /** Whether anyone listens, as a signal. */
  heard(): boolean {
    return this.count() > 0;
  }

  /** Emits inside the zone. With nobody listening, the zone is left in peace. */
  emit(value: T): void {
    if (this.subscribers.size) {
      this.owner.enterZone(() => [...this.subscribers].forEach((each) => each.next(value)));
    }
  }

  /** Emits once the frame is over: a handler may destroy the canvas that is being drawn. */
  emitSoon(value: T): void {
    queueMicrotask(() => this.emit(value));
  }
}

/** The outputs of one canvas. `<ngx-rive>` shares its own with the directive inside it. */
export class OutputChannels {
  readonly ready = new Channel<Rive>(this);
  readonly error = new Channel<NgxRiveError>(this);
  readonly event = new Channel<RiveEventPayload>(this);
  readonly stateChange = new Channel<string[]>(this);
  readonly values = new Channel<object>(this);
  private readonly zone = inject(NgZone);
  private open = true;

  constructor() {
    inject(DestroyRef).onDestroy(() => (this.open = false));
  }

  /** Calls the app inside the zone, unless the canvas is gone. */
  enterZone(callback: () => void): void {
    if (this.open) {
      untracked(() => this.zone.run(callback));
    }
  }
}

/** How `<ngx-rive>` hands its outputs to the directive in its own template, and to no other. */
export const WRAPPER_CHANNELS = new InjectionToken<OutputChannels>('WRAPPER_CHANNELS');
