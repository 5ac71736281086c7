import type { Rive } from '@rive-app/canvas';
import type { NativeArtboard } from 'ngx-rive/common';
import type { MemberGuard, Runtime } from './members';

/** A `Rive`'s present artboard, as the WASM has it. Null if it has none, or the runtime hides it. */
export function artboardOf(rive: Rive, guard: MemberGuard): NativeArtboard | null {
  return guard.has(rive, 'artboard')
    ? (rive as unknown as { artboard: NativeArtboard | null }).artboard
    : null;
}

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

interface PrivateArtboard extends NativeArtboard {
  textValueRunCount(): number;
  textValueRunByIndex(index: number): { name: string };
}

/** The text runs of a running artboard. */
export interface TextRuns {
  /** The run of this name, in the nested artboard at `path` if one is given. */
  find(name: string, path?: string): { text: string } | null;
  /** The names of the artboard's own runs. */
  names(): string[];
}

/** The public getters look a run up anew on each read, log a deprecation, and cannot list the names. */
export function textRunsOf(rive: Rive, guard: MemberGuard): TextRuns | null {
  const artboard = artboardOf(rive, guard) as PrivateArtboard | null;
  if (!artboard) {
    return null;
  }
  return {
    find: (name, path) => (path ? artboard.textByPath(name, path) : artboard.textRun(name)),
    names: () => {
      const canList = guard.has(artboard, 'textValueRunCount', 'textValueRunByIndex');
      const length = canList ? artboard.textValueRunCount() : 0;
      return Array.from({ length }, (_, index) => artboard.textValueRunByIndex(index).name).filter(
        Boolean,
      );
    },
  };
}
