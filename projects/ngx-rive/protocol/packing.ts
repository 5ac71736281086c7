import { currentBytes, getOrCreate, isBlob, isBytes } from 'ngx-rive/common';

// A copy that crosses between threads has lost its identity, by which rows are tracked and assets are
// cached. So each object crosses with an id, and is unpacked to the same object while it is unchanged.

/** A value of the app's in a form that can cross. */
export type Packed = Primitive | PackedArray | PackedObject | PackedData;

type Primitive = string | number | bigint | boolean | null | undefined;

interface PackedArray {
  readonly kind: 'array';
  readonly items: readonly Packed[];
}

/** An object's own keys. */
export interface PackedObject {
  readonly kind: 'object';
  readonly id: number;
  readonly entries: ReadonlyMap<string, Packed>;
}

interface PackedData {
  readonly kind: 'data';
  readonly id: number;
  readonly data: Blob | Uint8Array;
}

/** One of these marks each of the runtime's objects that an app may hand to a canvas. */
const RUNTIME_KEYS = [
  'nativeImage',
  'nativeFont',
  'nativeAudio',
  'selfUnref',
  'nativeInstance',
  'isBindableArtboard',
];

let lastId = 0;
const ids = new WeakMap<object, number>();
const unpackedData = new Map<number, WeakRef<object>>();
const forgottenData = /* @__PURE__ */ new FinalizationRegistry<number>(
  (id) => unpackedData.get(id)?.deref() ?? unpackedData.delete(id),
);

/** The error for a value that cannot cross. */
export class CannotCross extends Error {
  constructor(key: string, what: string) {
    super(`"${key}" is ${what}, which cannot be sent to a worker`);
  }
}

/** Packs a value that stands under `key`. Throws `CannotCross`, or whatever the app's getters throw. */
export function pack(value: unknown, key: string, above: readonly object[] = []): Packed {
  if (typeof value === 'function' || typeof value === 'symbol') {
    throw new CannotCross(key, `a ${typeof value}`);
  }
  if (typeof value !== 'object' || !value || value instanceof URL) {
    return value instanceof URL ? value.href : (value as Primitive);
  }
  if (RUNTIME_KEYS.some((name) => name in value)) {
    throw new CannotCross(key, "one of the runtime's objects");
  }
  if (above.includes(value)) {
    throw new CannotCross(key, 'an object that contains itself');
  }
  if (isBlob(value) || isBytes(value)) {
    const data = isBlob(value) ? value : currentBytes(value);
    return { kind: 'data', id: idOf(data), data };
  }
  const path = [...above, value];
  if (Array.isArray(value)) {
    return { kind: 'array', items: Array.from(value, (item) => pack(item, key, path)) };
  }
  const entries = Object.entries(value).map(
    ([name, each]) => [name, pack(each, name, path)] as const,
  );
  return { kind: 'object', id: idOf(value), entries: new Map(entries) };
}

/** Unpacks a value. Whatever `previous` holds that is still the same is used again, wherever rows have moved. */
export function unpack(packed: Packed, previous?: unknown): unknown {
  if (typeof packed !== 'object' || !packed) {
    return previous instanceof URL && previous.href === packed ? previous : packed;
  }
  if (packed.kind === 'data') {
    const isSame =
      (isBlob(previous) || isBytes(previous)) && samePacked(pack(previous, ''), packed);
    return isSame ? previous : unpackData(packed);
  }
  return packed.kind === 'array'
    ? unpackArray(packed, Array.isArray(previous) ? previous : [])
    : unpackObject(packed, previous);
}

/** Whether two packed values hold the same, in the same objects. */
export function samePacked(a: Packed, b: Packed): boolean {
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) {
    return Object.is(a, b);
  }
  if (a.kind === 'array' || b.kind === 'array') {
    const [left, right] = [a, b].map((each) => (each.kind === 'array' ? each.items : undefined));
    return (
      left?.length === right?.length && left!.every((item, at) => samePacked(item, right![at]))
    );
  }
  if (a.kind === 'data' || b.kind === 'data' || a.id !== b.id) {
    return a.id === b.id;
  }
  return (
    a.entries.size === b.entries.size &&
    [...a.entries].every(
      ([key, each]) => b.entries.has(key) && samePacked(each, b.entries.get(key)),
    )
  );
}

/** Whether a packed value is an object with keys. */
export function isPackedObject(packed: Packed): packed is PackedObject {
  return typeof packed === 'object' && packed?.kind === 'object';
}

/** The number by which both threads know an object. The page counts up from 1, and a worker down. */
export function idOf(value: object): number {
  return getOrCreate(ids, value, () => (lastId += 'WorkerGlobalScope' in globalThis ? -1 : 1));
}

function unpackData({ id, data }: PackedData): object {
  const known = unpackedData.get(id)?.deref();
  if (known) {
    return known;
  }
  const own = isBlob(data) ? data : currentBytes(data);
  ids.set(own, id);
  unpackedData.set(id, new WeakRef(own));
  forgottenData.register(own, id);
  return own;
}

function unpackArray({ items }: PackedArray, previous: readonly unknown[]): readonly unknown[] {
  const byId = new Map(previous.map((row) => [ids.get(Object(row)), row]));
  const rows = items.map((item, at) =>
    unpack(item, (isPackedObject(item) && byId.get(item.id)) || previous[at]),
  );
  const isSame = rows.length === previous.length && rows.every((row, at) => row === previous[at]);
  return isSame ? previous : rows;
}

function unpackObject({ id, entries }: PackedObject, previous: unknown): object {
  const before = Object(previous) as Record<string, unknown>;
  const fields = [...entries].map(([key, each]) => [key, unpack(each, before[key])] as const);
  const isSame =
    ids.get(before) === id &&
    Object.keys(before).length === fields.length &&
    fields.every(([key, value]) => key in before && Object.is(before[key], value));
  const object = isSame ? before : Object.fromEntries(fields);
  ids.set(object, id);
  return object;
}
