import type { NgxRiveCueMap } from './params';

/** Turns a cue's value into the target's. Null means that the map has no answer. */
export function mapValue<CueValue, Value>(
  value: CueValue,
  map: NgxRiveCueMap<CueValue, Value> | undefined,
): Value | null {
  if (!map) return value as unknown as Value;
  if (typeof map === 'function') return map(value) ?? null;
  const key = String(value);
  return Object.hasOwn(map, key) ? ((map as Record<string, Value>)[key] ?? null) : null;
}
