import type { Rive, StateMachineInput } from '@rive-app/canvas';
import type { InputFinder } from '../../binding/refs/machine-inputs';
import { invalidValue, unknownName } from '../../engine/errors';
import type { Reporter } from '../../engine/reporter';
import type { ParsedFile } from '../files/parsed-file';

/** The inputs that have been given their start value. */
const started = new WeakSet<StateMachineInput>();

/** Finds an instance's state machine inputs, and says so when a name or a start value is wrong. */
export function inputFinder(rive: Rive, file: ParsedFile, reporter: Reporter): InputFinder {
  const { StateMachineInputType } = file.runtime.module;
  return (machine, name, initial) => {
    const inputs = rive.stateMachineInputs(machine);
    const input = inputs?.find((each) => each.name === name);
    if (!inputs) {
      const running = [...rive.playingStateMachineNames, ...rive.pausedStateMachineNames];
      const owner = `what ${file.label} is playing`;
      reporter.report(
        'hint',
        unknownName('unknown-state-machine', 'state machine', machine, owner, running),
      );
    } else if (!input) {
      const owner = `state machine "${machine}" of ${file.label}`;
      const known = inputs.map((each) => each.name);
      reporter.report('hint', unknownName('unknown-input', 'input', name, owner, known));
    } else if (
      initial !== undefined &&
      input.type !== StateMachineInputType.Trigger &&
      !started.has(input)
    ) {
      started.add(input);
      const isNumber = input.type === StateMachineInputType.Number;
      if (isNumber ? Number.isFinite(initial) : typeof initial === 'boolean') {
        input.value = initial;
      } else {
        const expected = isNumber ? 'a finite number' : 'a boolean';
        reporter.report('warning', invalidValue(`The input "${name}"`, initial, expected));
      }
    }
    return input ?? null;
  };
}
