import { onAbort } from '../../engine/lifetime';
import type { NativeRuntime } from '../../engine/runtime-types';

// One WASM module has one such hook, whatever the number of apps that use it.
const hooks = new WeakMap<NativeRuntime, { listeners: Set<() => void>; hook: () => void }>();

/**
 * Calls back when any asset arrives late, as a hosted one or an `assetLoader`'s does. The runtime
 * then draws nothing anew, since no artboard has changed. Each new `Rive` resets its hook.
 */
export function onAssetChange(
  native: NativeRuntime,
  listener: () => void,
  signal: AbortSignal,
): void {
  const known = hooks.get(native);
  const listeners = known?.listeners ?? new Set();
  const original = native.onAssetChange;
  if (!known || original !== known.hook) {
    const hook = chain(original, listeners);
    hooks.set(native, { listeners, hook });
    native.onAssetChange = hook;
  }
  listeners.add(listener);
  onAbort(signal, () => listeners.delete(listener));
}

// A closure inside `onAssetChange` would keep the first listener, and its canvas, alive.
function chain(original: (() => void) | undefined, listeners: Set<() => void>): () => void {
  return () => {
    original?.();
    listeners.forEach((listener) => listener());
  };
}
