import type { EventCallback, EventType, Rive } from '@rive-app/canvas';
import { getOrCreate, type Host } from 'ngx-rive/common';

/**
 * Stands between a `Rive` and its listeners. The runtime calls them in one unguarded loop, so one of
 * the app's that throws would keep ours from being called, and would end the canvas's frames.
 */
export class RiveEvents {
  private readonly guarded = new WeakMap<EventCallback, EventCallback>();
  private readonly own = new Map<EventCallback, EventType>();
  /** True while the app is told of nothing. */
  isMuted = false;
  private rive!: Rive;
  private depth = 0;

  constructor(private readonly host: Host) {}

  /** Whether one of the app's listeners is running, with the runtime waiting to go on after it. */
  get isInListener(): boolean {
    return this.depth > 0;
  }

  /** Parameters for a new `Rive`, with each listener among them guarded. */
  guardAll<Parameters extends object>(parameters: Parameters): Parameters {
    const entries = Object.entries(parameters).map(([name, value]) => [
      name,
      name.startsWith('on') && typeof value === 'function' ? this.guard(value) : value,
    ]);
    return Object.fromEntries(entries);
  }

  /** Guards whatever the app adds to this `Rive`, and keeps our own listeners when it removes all. */
  attach(rive: Rive): void {
    this.rive = rive;
    const { on, off, removeAllRiveEventListeners } = rive;
    rive.on = (type, listener) =>
      on.call(rive, type, this.own.has(listener) ? listener : this.guard(listener));
    rive.off = (type, listener) => off.call(rive, type, this.guarded.get(listener) ?? listener);
    rive.removeAllRiveEventListeners = (removed) => {
      removeAllRiveEventListeners.call(rive, removed);
      this.own.forEach((type, listener) => (removed ?? type) === type && rive.on(type, listener));
    };
  }

  /** Adds a listener of our own, unless it is there. */
  listen(type: EventType, listener: EventCallback): void {
    if (!this.own.has(listener)) {
      this.own.set(listener, type);
      this.rive.on(type, listener);
    }
  }

  /** Removes a listener of our own. */
  unlisten(type: EventType, listener: EventCallback): void {
    this.own.delete(listener);
    this.rive.off(type, listener);
  }

  /** Runs work of which the app's listeners hear nothing, and in which the file opens no URL. */
  muted<Result>(work: () => Result): Result {
    const settings = this.rive as unknown as { automaticallyHandleEvents: boolean };
    const opensUrls = settings.automaticallyHandleEvents;
    settings.automaticallyHandleEvents = false;
    this.isMuted = true;
    try {
      return work();
    } finally {
      this.isMuted = false;
      settings.automaticallyHandleEvents = opensUrls;
    }
  }

  /** Removes every listener. */
  close(): void {
    this.own.clear();
    this.rive.removeAllRiveEventListeners();
  }

  private guard(listener: EventCallback): EventCallback {
    return getOrCreate(this.guarded, listener, () => (event) => {
      this.depth++;
      this.host.guard(() => this.isMuted || listener(event));
      this.depth--;
    });
  }
}
