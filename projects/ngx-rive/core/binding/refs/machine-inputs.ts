import { computed, Signal, signal, untracked } from '@angular/core';
import type { StateMachineInput } from '@rive-app/canvas';
import { getOrCreate } from '../../engine/maps';

/** Finds an input on the running instance, and gives it its start value. */
export type InputFinder = (
  machine: string,
  name: string,
  initial: number | boolean | undefined,
) => StateMachineInput | null;

/** The state machine inputs that the app has asked one canvas for. */
export class MachineInputs {
  private readonly inputs = new Map<string, Signal<StateMachineInput | null>>();
  private readonly finder = signal<InputFinder | null>(null);

  /** The same signal for the same input. The first call's `initial` counts. */
  get(machine: string, name: string, initial?: number | boolean): Signal<StateMachineInput | null> {
    const input = getOrCreate(this.inputs, JSON.stringify([machine, name]), () =>
      computed(() => this.finder()?.(machine, name, initial) ?? null),
    );
    // Reading it sets the start value, whether or not the app ever does.
    untracked(input);
    return input;
  }

  /** Moves every signal to a new instance, or to none. Call it untracked. */
  connect(finder: InputFinder | null): void {
    this.finder.set(finder);
    this.inputs.forEach((input) => input());
  }
}
