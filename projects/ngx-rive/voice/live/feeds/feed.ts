/** Gives every kind of source one interface. */
export interface Feed {
  /** The node that carries the sound, or null while none flows. It throws if none can be read. */
  flowing(): AudioNode | null;
}

/** Calls `listener` on each of these events, until `signal` aborts. */
export function onEvents(
  target: EventTarget,
  types: readonly string[],
  listener: () => void,
  signal: AbortSignal,
): void {
  for (const type of types) target.addEventListener(type, listener, { signal });
}
