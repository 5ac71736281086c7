import { NgxRiveError } from '../../engine/errors';
import type { ArtboardParts } from './artboard-parts';
import type { InstanceNode } from './cells/instance-node';

/** An input of the canvas that takes a plain object. */
export type ObjectInput = 'values' | 'inputs' | 'textRuns';

/** The warning for a key that `usedIn` cannot take, if it belongs somewhere else. */
export function misplacedKey(
  key: string,
  usedIn: ObjectInput,
  parts: ArtboardParts,
  shown: InstanceNode | null,
): NgxRiveError | null {
  const [what, belongsIn] = identify(key, parts, shown) ?? [];
  if (!what || belongsIn === usedIn) {
    return null;
  }
  const cure = belongsIn ? `Put it in "${belongsIn}"` : `Call fire('${key}')`;
  return new NgxRiveError(
    usedIn === 'inputs' ? 'unknown-input' : 'unknown-property',
    `The key "${key}" of "${usedIn}" is ${what} in ${parts.label}. ${cure} instead.`,
  );
}

function identify(
  key: string,
  parts: ArtboardParts,
  shown: InstanceNode | null,
): [what: string, belongsIn?: ObjectInput] | null {
  const property = shown?.kindAt(key);
  const input = parts.inputKind(key);
  if (property === 'trigger' || input === 'trigger') {
    return ['a trigger'];
  }
  if (property) {
    return ['a view model property', 'values'];
  }
  if (input) {
    return ['a state machine input', 'inputs'];
  }
  return parts.textRun(key) && ['a text run', 'textRuns'];
}
