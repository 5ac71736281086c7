import type { Rive } from '@rive-app/canvas';
import { artboardOf } from './artboard';
import type { Runtime } from './members';

/** A state machine input of a running artboard. Use it at once: it goes when its artboard does. */
export interface InputHandle {
  readonly kind: 'number' | 'boolean' | 'trigger';
  readonly input: { value: unknown; fire(): void };
}

/** An input of a nested artboard. The public methods can neither read one nor tell that it is missing. */
export function nestedInput(
  rive: Rive,
  { guard, native }: Runtime,
  name: string,
  path: string,
): InputHandle | null {
  const found = artboardOf(rive, guard)?.inputByPath(name, path);
  if (!found) {
    return null;
  }
  if (found.type === native.SMIInput.bool) {
    return { kind: 'boolean', input: found.asBool() };
  }
  return found.type === native.SMIInput.number
    ? { kind: 'number', input: found.asNumber() }
    : { kind: 'trigger', input: found.asTrigger() };
}
