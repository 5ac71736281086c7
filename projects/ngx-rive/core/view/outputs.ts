import {
  DestroyRef,
  ErrorHandler,
  inject,
  NgZone,
  OutputRef,
  OutputRefSubscription,
  signal,
  untracked,
} from '@angular/core';

/** Calls the app back inside the zone, unless the canvas is gone. Needs an injection context. */
export class AppCaller {
  private readonly zone = inject(NgZone);
  private readonly errorHandler = inject(ErrorHandler);
  private open = true;

  constructor() {
    inject(DestroyRef).onDestroy(() => (this.open = false));
  }

  /** A listener that throws is the app's error, and must not stop the canvas or the others. */
  call(listener: () => void): void {
    try {
      if (this.open) {
        untracked(() => this.zone.run(listener));
      }
    } catch (error) {
      this.errorHandler.handleError(error);
    }
  }
}

/** An output that knows whether anyone listens, which `output()` does not tell. */
export class Channel<T> implements OutputRef<T> {
  private readonly listeners = signal<readonly ((value: T) => void)[]>([]);

  constructor(private readonly app: AppCaller) {}

  subscribe(callback: (value: T) => void): OutputRefSubscription {
    const listener = (value: T): void => callback(value);
    untracked(() => this.listeners.update((all) => [...all, listener]));
    return {
      unsubscribe: () =>
        untracked(() => this.listeners.update((all) => all.filter((each) => each !== listener))),
    };
  }

  /** Whether anyone listens, as a signal. */
  heard(): boolean {
    return this.listeners().length > 0;
  }

  /** Emits inside the zone. With nobody listening, the zone is left in peace. */
  emit(value: T): void {
    untracked(this.listeners).forEach((listener) => this.app.call(() => listener(value)));
  }

  /** Emits once the frame is over: a handler may destroy the canvas that is being drawn. */
  emitSoon(value: T): void {
    queueMicrotask(() => this.emit(value));
  }
}

/** The channel behind one of our outputs. */
export function channelOf<T>(output: OutputRef<T>): Channel<T> {
  return output as Channel<T>;
}
