import { computed, signal, untracked } from '@angular/core';
import { getActiveConsumer, ReactiveNode, SIGNAL } from '@angular/core/primitives/signals';
import { PropertyRef, Target } from './property-ref';
import type { NgxRiveTriggerRef } from './ref-types';
import type { TriggerCell } from './trigger-cell';

/** A number that differs between two runs of an effect, since some signal changed in between. */
function currentEpoch(): number {
  const probe = computed(() => 0);
  untracked(probe);
  return (probe[SIGNAL] as ReactiveNode).lastCleanEpoch;
}

/** A trigger's ref. */
export class TriggerRef extends PropertyRef<TriggerCell> implements NgxRiveTriggerRef {
  private readonly count = signal(0);
  /** Listeners by the effect or computed that added them; null for none. */
  private readonly listeners = new Map<
    ReactiveNode | null,
    { epoch: number; all: Set<() => void> }
  >();
  readonly fired = this.count.asReadonly();

  readonly trigger = (): void => this.amend((cell) => cell.fire());

  /** Adds a listener, in place of those that the caller added on its previous run. */
  listen(listener: () => void): void {
    const owner = getActiveConsumer();
    const epoch = owner ? currentEpoch() : 0;
    const earlier = this.listeners.get(owner);
    const all = earlier?.epoch === epoch ? earlier.all : new Set<() => void>();
    this.listeners.set(owner, { epoch, all: all.add(listener) });
  }

  override attach(target: Target<TriggerCell>): void {
    this.target?.listeners.delete(this.onFired);
    target?.listeners.add(this.onFired);
    super.attach(target);
  }

  private readonly onFired = (): void => {
    this.count.update((count) => count + 1);
    const listeners = [...this.listeners.values()].flatMap(({ all }) => [...all]);
    new Set(listeners).forEach((listener) => this.context.notify(listener));
  };
}
