import { getOrCreate } from '../../core/engine/maps';

const ids = new WeakMap<object, number>();
let lastId = 0;

/** The number, from 1 up, by which the page knows an object that stays in the worker. */
export function idOf(object: object): number {
  return getOrCreate(ids, object, () => ++lastId);
}
