import { invalidValue } from '../engine/errors';
import { unknownName } from '../engine/name-errors';
import type { Reporter } from '../engine/reporter';
import type { InputFinder } from './machine-inputs';
import type { Player } from './player';

/** Finds a player's state machine inputs, and says so when a name or a start value is wrong. */
export function inputFinder({ rive, file }: Player, reporter: Reporter): InputFinder {
  const { StateMachineInputType } = file.runtime.module;
  return (machine, name, initial) => {
    const inputs = rive.stateMachineInputs(machine);
    const input = inputs?.find((each) => each.name === name);
    if (!inputs) {
      const running = [...rive.playingStateMachineNames, ...rive.pausedStateMachineNames];
      const owner = `what ${file.label} is playing`;
      reporter.hint(unknownName('unknown-state-machine', 'state machine', machine, owner, running));
    } else if (!input) {
      const owner = `state machine "${machine}" of ${file.label}`;
      const known = inputs.map((each) => each.name);
      reporter.hint(unknownName('unknown-input', 'input', name, owner, known));
    } else if (initial !== undefined && input.type !== StateMachineInputType.Trigger) {
      const isNumber = input.type === StateMachineInputType.Number;
      if (isNumber ? Number.isFinite(initial) : typeof initial === 'boolean') {
        input.value = initial;
      } else {
        const expected = isNumber ? 'a finite number' : 'a boolean';
        reporter.warn(invalidValue(`The input "${name}"`, initial, expected));
      }
    }
    return input ?? null;
  };
}
