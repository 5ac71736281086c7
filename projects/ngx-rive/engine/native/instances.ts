import type { ViewModelInstance, ViewModelInstanceArtboard } from '@rive-app/canvas';
import type { BindableArtboard, NativeInstance } from 'ngx-rive/common';

// `startRuntime` has checked the members that are used here.

/** The WASM object under an instance. Writes through it are quicker, and wake no canvas. */
export function handleOf(instance: ViewModelInstance): NativeInstance {
  return instance.nativeInstance!;
}

/** Whether a value is a view model instance that has not been freed. */
export function isLiveInstance(value: unknown): value is ViewModelInstance {
  return !!(value as ViewModelInstance | null)?.nativeInstance;
}

/** Whether two handles stand for the same instance. A list hands out a new one on each call. */
export function isSameInstance(a: NativeInstance, b: NativeInstance): boolean {
  return (a as unknown as { isAliasOf(other: object): boolean }).isAliasOf(b);
}

/**
 * What all handles of one instance have in common, to look it up by. Its names are minified, so this
 * is only a hint: `isSameInstance` decides.
 */
export function addressOf(handle: NativeInstance): unknown {
  const record: unknown = Reflect.get(handle, Reflect.ownKeys(handle)[0]);
  return Object.values(record ?? {}).find((part) => typeof part === 'number');
}

/** Keeps an instance alive until its `cleanup()`. The runtime frees one when another takes its place. */
export function retainInstance(instance: ViewModelInstance): void {
  instance.internalIncrementReferenceCount();
}

/** Ends the link between a list's owner and an item that has left, which removing by index does not. */
export function unlinkItem(item: ViewModelInstance, owner: ViewModelInstance): void {
  item.removeParent?.(owner);
}

/** Calls back when a nested instance is replaced, which has no event. The instance keeps `listener` for good. */
export function onNestedReplaced(
  instance: ViewModelInstance,
  listener: (name: string) => void,
): void {
  const replace = instance.internalReplaceViewModel;
  instance.internalReplaceViewModel = (name, next) => {
    const replaced = replace.call(instance, name, next);
    if (replaced) {
      listener(name);
    }
    return replaced;
  };
}

/** An artboard for one slot. The runtime keeps the instance on the artboard's wrapper, which all slots share. */
export function withInstance(
  artboard: BindableArtboard,
  instance: ViewModelInstance,
): BindableArtboard {
  return Object.assign(Object.create(artboard), { viewModel: instance });
}

/** Takes the artboard out of a slot. The setter's type allows null, on which it throws. */
export function emptySlot(property: ViewModelInstanceArtboard): void {
  property.value = { isBindableArtboard: true } as BindableArtboard;
}
