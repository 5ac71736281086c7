import { Signal, signal, untracked } from '@angular/core';
import type { StateMachineInput } from '@rive-app/canvas';

/** Finds an input on the running instance, and gives it its start value. */
export type InputFinder = (
  machine: string,
  name: string,
  initial: number | boolean | undefined,
) => StateMachineInput | null;

interface Wanted {
  readonly view: Signal<StateMachineInput | null>;
  readonly find: () => void;
}

/** The state machine inputs that the app has asked one canvas for. */
export class MachineInputs {
  private readonly wanted = new Map<string, Wanted>();
  private finder: InputFinder | null = null;

  /** The same signal for the same input. The first call's `initial` counts. */
  get(machine: string, name: string, initial?: number | boolean): Signal<StateMachineInput | null> {
    const key = JSON.stringify([machine, name]);
    let wanted = this.wanted.get(key);
    if (!wanted) {
      const found = signal<StateMachineInput | null>(null);
      const find = (): void => found.set(this.finder?.(machine, name, initial) ?? null);
      wanted = { view: found.asReadonly(), find };
      this.wanted.set(key, wanted);
      untracked(find);
    }
    return wanted.view;
  }

  /** Moves every signal to a new instance, or to none. */
  connect(finder: InputFinder | null): void {
    this.finder = finder;
    this.wanted.forEach(({ find }) => find());
  }
}
