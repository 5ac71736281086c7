import { signal } from '@angular/core';
import { markCurrentRun } from '../../engine/reactive-caller';
import { PropertyRef } from './property-ref';
import type { NgxRiveTriggerRef } from './ref-types';
import type { Target, TriggerTarget } from './targets';

interface Listener {
  readonly callback: () => void;
  /** Null for one that was not added in an effect, a computed or a template. */
  readonly isOfLatestRun: (() => boolean) | null;
}

/** A trigger's ref. */
export class TriggerRef extends PropertyRef<TriggerTarget> implements NgxRiveTriggerRef {
  private readonly count = signal(0);
  private listeners: Listener[] = [];
  readonly fired = this.count.asReadonly();

  readonly trigger = (): void => this.amend((cell) => cell.fire());

  /** Adds a listener. One that an effect or a computed adds lasts until that runs again. */
  listen(callback: () => void): void {
    this.dropOutdatedListeners();
    const isOfLatestRun = markCurrentRun();
    if (!this.listeners.some((each) => each.callback === callback && !each.isOfLatestRun)) {
      this.listeners.push({ callback, isOfLatestRun });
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
    this.listeners = this.listeners.filter(({ isOfLatestRun }) => isOfLatestRun?.() ?? true);
  }
}
