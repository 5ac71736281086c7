import { signal } from '@angular/core';
import { callerLifetime } from '../../engine/lifetime';
import { markCurrentRun } from '../../engine/signal-internals';
import { PropertyRef } from './property-ref';
import type { NgxRiveTriggerRef } from './ref-types';
import type { Target, TriggerTarget } from './targets';

interface Listener {
  readonly callback: () => void;
  /** Each tells whether one of its owners is still there. With none, it lasts as long as the canvas. */
  readonly owners: readonly (() => boolean)[];
}

/** A trigger's ref. */
export class TriggerRef extends PropertyRef<TriggerTarget> implements NgxRiveTriggerRef {
  private readonly count = signal(0);
  private listeners: Listener[] = [];
  readonly fired = this.count.asReadonly();

  readonly trigger = (): void => this.amend((cell) => cell.fire());

  /** Adds a listener, for as long as `end` and the effect or the component that calls this. */
  listen(callback: () => void, end: AbortSignal | undefined): void {
    this.dropOutdatedListeners();
    const isOfLatestRun = markCurrentRun();
    const signals = [end, isOfLatestRun ? undefined : callerLifetime()];
    const owners = [isOfLatestRun, ...signals.map((each) => each && (() => !each.aborted))];
    if (!this.listeners.some((each) => each.callback === callback && !each.owners.length)) {
      this.listeners.push({ callback, owners: owners.filter((owner) => !!owner) });
    }
  }

  override attach(target: Target<TriggerTarget>): void {
    this.target?.listeners.delete(this.onFired);
    target?.listeners.add(this.onFired);
    super.attach(target);
  }

  private readonly onFired = (): void => {
    this.count.update((count) => count + 1);
    this.dropOutdatedListeners();
    const callbacks = new Set(this.listeners.map(({ callback }) => callback));
    callbacks.forEach((callback) => this.context.callApp(callback));
  };

  private dropOutdatedListeners(): void {
    this.listeners = this.listeners.filter(({ owners }) => owners.every((isThere) => isThere()));
  }
}
