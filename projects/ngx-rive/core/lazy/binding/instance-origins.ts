import type { ViewModelInstance } from '@rive-app/canvas';
import type { ParsedFile } from '../files/parsed-file';
import { isLiveInstance } from '../native/instances';

// An instance cannot do without the file that it came from, and the runtime does not say which that is.
const origins = new WeakMap<ViewModelInstance, ParsedFile>();

/** The file that must stay in memory for an instance: that of the first canvas to meet it. */
export function originOf(instance: ViewModelInstance): ParsedFile | undefined {
  const origin = origins.get(instance);
  return origin?.isRetained ? origin : undefined;
}

/** Notes that a canvas with this file has met an instance, and gives the instance's origin. */
export function meetInstance(instance: ViewModelInstance, file: ParsedFile): ParsedFile {
  const origin = originOf(instance) ?? file;
  origins.set(instance, origin);
  return origin;
}

/** Whether a value is an instance that has not been freed, and whose file has not been either. */
export function canBeShown(value: unknown): value is ViewModelInstance {
  return isLiveInstance(value) && (!origins.has(value) || !!originOf(value));
}
