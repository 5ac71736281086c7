import { isPackedObject, pack, type Packed, samePacked, unpack } from './packing';

/** A change of a value: a new one, or changes of some of its keys, where null removes a key. */
export type Patch =
  { readonly value: Packed } | { readonly keys: ReadonlyMap<string, Patch | null> };

/**
 * One thread's copy of an object that both threads change. Only the keys that changed cross, so a
 * change that the app makes and one that the file makes at the same moment both survive.
 */
export class SharedObject<Value extends object> {
  /** Empty until the first change. */
  value = {} as Value;
  private packed = pack(this.value, '');

  /** Takes a new value, and gives what the other thread must be told, if anything. Throws as `pack` does. */
  change(next: Value): Patch | undefined {
    const packed = pack(next, '');
    const patch = compare(this.packed, packed);
    this.value = next;
    this.packed = packed;
    return patch;
  }

  /** Takes the other thread's change. Objects are copied only along the way to it. */
  receive(patch: Patch): Value {
    this.change(apply(patch, this.value) as Value);
    return this.value;
  }
}

/** What is left of `patch` without whatever `winner` changes too. */
export function yieldTo(patch: Patch | undefined, winner: Patch): Patch | undefined {
  if (!patch || !('keys' in patch) || !('keys' in winner)) {
    return undefined;
  }
  const keys = new Map(patch.keys);
  for (const [key, other] of winner.keys) {
    const rest = other && yieldTo(keys.get(key) ?? undefined, other);
    if (rest) {
      keys.set(key, rest);
    } else {
      keys.delete(key);
    }
  }
  return keys.size ? { keys } : undefined;
}

function compare(before: Packed, after: Packed): Patch | undefined {
  if (!isPackedObject(before) || !isPackedObject(after)) {
    return samePacked(before, after) ? undefined : { value: after };
  }
  const keys = new Map<string, Patch | null>();
  before.entries.forEach((_, key) => after.entries.has(key) || keys.set(key, null));
  after.entries.forEach((value, key) => {
    const patch = before.entries.has(key) ? compare(before.entries.get(key), value) : { value };
    if (patch) {
      keys.set(key, patch);
    }
  });
  return keys.size ? { keys } : undefined;
}

function apply(patch: Patch, value: unknown): unknown {
  if ('value' in patch) {
    return unpack(patch.value, value);
  }
  const entries = new Map(Object.entries(value ?? {}));
  patch.keys.forEach((each, key) =>
    each ? entries.set(key, apply(each, entries.get(key))) : entries.delete(key),
  );
  return Object.fromEntries(entries);
}
