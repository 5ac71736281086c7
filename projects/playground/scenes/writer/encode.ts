import { arrange, type Entry, resolve } from './arrange';
import { ByteWriter } from './bytes';
import type { FieldKind, ListName, TypeName } from './object-types';
import {
  type Children,
  flatten,
  type Reference,
  type RivObject,
  type StoredValue,
} from './riv-object';

type Positions = Map<RivObject, number>;

/** "RIVE", format 7.3, file id 0, and an empty table of contents. */
const header = Uint8Array.of(0x52, 0x49, 0x56, 0x45, 7, 3, 0, 0);

const listsRestartedBy: Partial<Record<TypeName, ListName[]>> = {
  DataEnumCustom: ['enumValues'],
  ViewModel: ['properties', 'instances'],
  StateMachine: ['inputs'],
  StateMachineLayer: ['states'],
};

/**
 * Writes a .riv file. The first artboard is the default. View models, enums, converters, assets,
 * animations, easings and nested artboards need not be listed if something refers to them.
 */
export function encode(...objects: Children[]): Uint8Array<ArrayBuffer> {
  const { shared, artboards } = arrange(flatten(objects));
  const sharedPositions = count(shared);
  artboards.forEach(([{ object }], index) => sharedPositions.set(object, index));

  const out = new ByteWriter();
  out.raw(header);
  for (const entry of shared) writeObject(out, entry, sharedPositions);
  for (const entries of artboards) {
    const positions = new Map([...sharedPositions, ...count(entries.slice(1), entries[0].object)]);
    for (const entry of entries) writeObject(out, entry, positions, entries[0].object);
  }
  return out.finish();
}

function count(entries: readonly Entry[], artboard?: RivObject): Positions {
  const positions: Positions = new Map();
  // An artboard is its own component 0, and counts its interpolators as components.
  const next: Partial<Record<ListName, number>> = { components: 1 };
  for (const { object } of entries) {
    for (const restarted of listsRestartedBy[object.type] ?? []) next[restarted] = 0;
    let { list } = object.definition;
    if (!list) continue;
    if (artboard && list === 'interpolators') list = 'components';
    if (positions.has(object)) throw new Error(`${object} is placed twice.`);
    const position = next[list] ?? 0;
    positions.set(object, position);
    next[list] = position + 1;
  }
  return positions;
}

function writeObject(
  out: ByteWriter,
  { object, parent }: Entry,
  positions: Positions,
  artboard?: RivObject,
): void {
  const values = new Map(object.values);
  if (parent && object.definition.list === 'components') values.set('parentId', parent);

  out.uint(object.definition.key);
  for (const [name, value] of values) {
    const { key, kind } = object.field(name);
    const positionOf = (reference: Reference): number => {
      const target = resolve(reference);
      if (typeof target === 'number') return target;
      if (target === artboard && name !== 'artboardId') return 0;
      const position = positions.get(target);
      if (position === undefined) {
        throw new Error(`${name} of ${object} refers to ${target}, which was never placed.`);
      }
      return position;
    };
    out.uint(key);
    writeValue(out, kind, value, positionOf);
  }
  out.uint(0);
}

function writeValue(
  out: ByteWriter,
  kind: FieldKind,
  value: StoredValue,
  positionOf: (reference: Reference) => number,
): void {
  switch (kind) {
    case 'uint':
    case 'bool':
      return out.uint(Number(value));
    case 'id':
      return out.uint(positionOf(value as Reference));
    case 'float':
      return out.float(value as number);
    case 'color':
      return out.color(value as string);
    case 'string':
      return out.sized(Buffer.from(value as string));
    case 'bytes':
      return out.sized(value as Uint8Array);
    case 'path': {
      const path = new ByteWriter();
      for (const step of value as Reference[]) path.uint(positionOf(step));
      return out.sized(path.finish());
    }
    case 'callback':
      throw new Error('A callback can be keyed on a timeline, but holds no value.');
  }
}
