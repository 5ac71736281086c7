import { computed, Signal } from '@angular/core';

/**
 * The latest outcome, while it answers the current attempt. That of an earlier one stops counting
 * at once, not when an effect next runs.
 */
export function outcomeOf<Attempt, Outcome extends { readonly attempt: Attempt }>(
  attempt: Signal<Attempt | null>,
  latest: Signal<Outcome | null>,
): Signal<Outcome | null> {
  return computed(() => (latest()?.attempt === attempt() ? latest() : null));
}
