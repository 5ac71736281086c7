import type { Runtime } from './members';

/** The loaded build, such as `canvas-lite`. It is unknown if the app set the runtime's URLs itself. */
export function buildOf({ guard }: Runtime): string | undefined {
  return /^@rive-app\/([\w-]+)@/.exec(guard.installed)?.[1];
}

/** Whether this is a WebGL build. It hands out an image, and a file, before the pixels have loaded. */
export function isWebGl(runtime: Runtime): boolean {
  return !!buildOf(runtime)?.includes('webgl') || 'decodeWebGL2Image' in runtime.native;
}

/** Whether a canvas build can hand a paint to WebGL. Version 2.37 cannot. */
export function hasWebGlPaints({ native }: Runtime): boolean {
  return 'makeWebGL2Paint' in native;
}
