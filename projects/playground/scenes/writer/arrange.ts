import type { ListName } from './object-types';
import { type Reference, riv, RivObject } from './riv-object';

/** An object in file order, with the object that it belongs to. */
export interface Entry {
  readonly object: RivObject;
  readonly parent?: RivObject;
}

/** A file in the order in which it is written. */
export interface Arrangement {
  /** The backboard, assets, enums, converters and view models. */
  readonly shared: readonly Entry[];
  /** Each artboard, followed by all that it holds. */
  readonly artboards: readonly (readonly Entry[])[];
}

const sharedOrder: ListName[] = ['assets', 'enums', 'interpolators', 'converters', 'viewModels'];
const artboardOrder: ListName[] = ['components', 'interpolators', 'animations', 'stateMachines'];

/** Lists whose objects are added to the file, or to an artboard, just by being referred to. */
const adoptedByFile: ListName[] = ['assets', 'enums', 'converters', 'viewModels', 'artboards'];
const adoptedByArtboard: ListName[] = ['interpolators', 'animations'];

/** Puts the given objects, and all that they refer to, in the order that the runtime needs. */
export function arrange(roots: readonly RivObject[]): Arrangement {
  const all = withReferred(roots, adoptedByFile);
  const artboards = all.filter(({ type }) => type === 'Artboard');
  const shared = all.filter(({ type }) => type !== 'Artboard');
  return {
    shared: [
      riv.Backboard(),
      ...sorted(withReferred(shared, ['interpolators']), sharedOrder),
    ].flatMap((object) => entriesOf(object)),
    artboards: artboards.map((artboard) => {
      const parts = sorted(withReferred(artboard.children, adoptedByArtboard), artboardOrder);
      return entriesOf(artboard, undefined, parts);
    }),
  };
}

/** The object or position that a reference stands for. */
export function resolve(reference: Reference): RivObject | number {
  return typeof reference === 'function' ? reference() : reference;
}

function entriesOf(object: RivObject, parent?: RivObject, children = object.children): Entry[] {
  // A bind applies to the closest object before it, so binds go before the children.
  const parts = [...object.binds, ...children];
  return [{ object, parent }, ...parts.flatMap((part) => entriesOf(part, object))];
}

function withReferred(objects: readonly RivObject[], lists: ListName[]): RivObject[] {
  const found = new Set(objects);
  const visited = new Set<RivObject>();
  const visit = (object: RivObject): void => {
    if (visited.has(object)) return;
    visited.add(object);
    for (const target of referredBy(object)) {
      const { list } = target.definition;
      if (list && lists.includes(list)) found.add(target);
      // An animation may be the only user of an interpolator, a nested artboard of an asset.
      if (found.has(target) || list === 'animations') visit(target);
    }
    [...object.binds, ...object.children].forEach(visit);
  };
  objects.forEach(visit);
  return [...found];
}

function referredBy(object: RivObject): RivObject[] {
  return [...object.values]
    .filter(([name]) => ['id', 'path'].includes(object.field(name).kind))
    .flatMap(([, value]) => value as Reference | Reference[])
    .map(resolve)
    .filter((target) => target instanceof RivObject);
}

function sorted(objects: RivObject[], order: ListName[]): RivObject[] {
  const misplaced = objects.find(({ definition: { list } }) => !list || !order.includes(list));
  if (misplaced) throw new Error(`${misplaced} cannot stand here, among ${order.join(', ')}.`);
  return order.flatMap((list) => objects.filter(({ definition }) => definition.list === list));
}
