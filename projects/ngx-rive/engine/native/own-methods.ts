import type { Rive, RiveFile, RiveResetParameters } from '@rive-app/canvas';
import type { NativeFile, NativeRuntime } from 'ngx-rive/common';
import type { MemberGuard } from './members';

/** What must happen around the methods by which the app can take a `Rive`'s artboard away. */
export interface ArtboardHooks {
  /** The artboard is about to be freed, with its text runs and inputs. */
  beforeFree(): void;
  /** Stands in for `reset`, whose original it is given. */
  reset(parameters: RiveResetParameters, original: Rive['reset']): void;
}

/** The bytes that a file was parsed from. */
export function bytesOf(file: RiveFile, guard: MemberGuard): Uint8Array {
  const { buffer } = file as unknown as { buffer?: ArrayBuffer };
  return new Uint8Array((guard.has(file, 'buffer') && buffer) || new ArrayBuffer(0));
}

/** Follows the app's calls of `reset`, `load`, `cleanup` and `cleanupInstances` on a loaded `Rive`. */
export function followOwnMethods(rive: Rive, file: RiveFile, hooks: ArtboardHooks): void {
  const { reset, load, cleanupInstances } = rive;
  // With a GPU canvas, it may hold a copy of the file, which it does give back.
  let holdsFile = !rive.deferredRendererActive && !file.deferredSession;

  rive.reset = (parameters) => hooks.reset(parameters ?? {}, reset.bind(rive));
  rive.cleanupInstances = () => {
    hooks.beforeFree();
    cleanupInstances.call(rive);
  };
  rive.load = (parameters) => {
    // With no source, the runtime throws and changes nothing.
    const hasSource = !!(parameters.src || parameters.buffer || parameters.riveFile);
    if (hasSource) {
      hooks.beforeFree();
    }
    const isAlive = !!rive.activeArtboard;
    load.call(rive, parameters);
    // The runtime keeps its reference to a file that it was given, for good.
    if (hasSource && isAlive && holdsFile) {
      holdsFile = false;
      file.cleanup();
    }
  };
}

/** Whether a file was parsed by this WASM, and not by another. */
export function isOfRuntime(file: NativeFile, native: NativeRuntime): boolean {
  return file instanceof (native as unknown as { File: typeof Object }).File;
}
