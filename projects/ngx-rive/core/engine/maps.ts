/** The value under a key, made and stored first if there is none. */
export function getOrCreate<Key, Value>(
  map: Pick<Map<Key, Value>, 'get' | 'has'> & { set(key: Key, value: Value): unknown },
  key: Key,
  create: () => NoInfer<Value>,
): Value {
  if (!map.has(key)) {
    map.set(key, create());
  }
  return map.get(key)!;
}
