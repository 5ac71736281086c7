import type { Rive, RiveFile, RiveResetParameters } from '@rive-app/canvas';

/** What must happen around the methods by which the app can take a `Rive`'s artboard away. */
export interface ArtboardHooks {
  /** The artboard is about to be freed, with its text runs and inputs. */
  beforeFree(): void;
  /** Stands in for `reset`, whose original it is given. */
  reset(parameters: RiveResetParameters, original: Rive['reset']): void;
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
