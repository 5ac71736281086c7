import { type LoadedRuntime, type Logger, NgxRiveError } from 'ngx-rive/common';
import type { CrashGuard } from './crash-guard';

/** The newest version of `@rive-app/canvas` that the tests run on. */
export const LAST_TESTED_VERSION = '2.52.0';

/** Marks a member without which no canvas can run. */
const ESSENTIAL = null;

/**
 * Every member that the runtime does not promise to keep, and what is lost without it. The public
 * ones cannot keep a canvas still through a resize or a write, cap its frame rate, or redraw it
 * while paused.
 */
export const PRIVATE_MEMBERS = {
  // Frames: see frame-loop.ts.
  _boundDraw: ESSENTIAL,
  scheduleRendering: ESSENTIAL,
  frameRequestId: ESSENTIAL,
  lastRenderTime: ESSENTIAL,
  wake: 'canvases keep drawing while at rest',
  _needsRedraw: 'a still picture may miss a new asset or layout',
  _canvasSizeChanged: 'a resized canvas is drawn twice',
  _explicitlyStoppedRendering: 'a write undoes stopRendering()',
  animator: 'writes are not drawn while paused',
  stateMachines: 'writes are not drawn while paused',
  playing: 'writes are not drawn while paused',
  advanceIfPaused: 'a paused state machine starts before its values are in',
  // Time: see animator.ts.
  _hasZeroSize: 'a jump in time draws every step, and is slow',
  animations: 'linear animations cannot be reversed, or moved while paused',
  instance: 'reverse, hoverCursor and clickThrough do nothing',
  // Size and input: see drawing.ts, listeners.ts, tab-stop.ts and semantics.ts.
  _observed: 'a canvas that was hidden may come back at the wrong pixel ratio',
  onResize: 'a canvas that was hidden may come back at the wrong pixel ratio',
  alignRenderer: 'the fits none and scaleDown are too small on dense screens',
  renderer: 'the fits none and scaleDown are too small on dense screens',
  shouldDisableRiveListeners: 'keys and gamepads cannot be turned off',
  automaticallyHandleEvents: 'a change of that input waits for the next restart',
  cleanupGamepadInteractions: 'gamepads cannot be turned off',
  ensureKeyboardInteractions: 'a canvas stays a Tab stop while it hears no keys',
  fireAction: 'semantics stay active while input is off',
  requestFocus: 'semantics stay active while input is off',
  // Data: see instances.ts and artboard.ts.
  nativeInstance: ESSENTIAL,
  isAliasOf: ESSENTIAL,
  internalIncrementReferenceCount: ESSENTIAL,
  internalReplaceViewModel: 'refs do not follow a nested instance that is replaced',
  removeParent: 'rows that leave a list are freed later',
  artboard: 'text runs, nested inputs and duration do nothing',
  textValueRunCount: "the warning for a wrong text run's name lists no names",
  textValueRunByIndex: "the warning for a wrong text run's name lists no names",
  // Fallback fonts: see text.ts.
  _fallbackFontCallback: 'letters that no font has get no warning',
  applySystemLanguages: 'text does not take up a fallback font that arrives after it',
  // Crashes: see crash-guard.ts.
  isLoading: 'after one file has crashed the runtime, no other plays',
  // Files and assets: see files.ts, decoding.ts and sound.ts.
  referenceCount: 'a RiveFile that was given to a canvas is freed later',
  nativeArtboard: 'a file whose artboard was put in a slot is freed later',
  buffer: 'the first state machine plays, and not the one that the designer chose',
  reimport: 'with enableGPUCanvas, a restart loses the assets',
  nativeFileAsset: 'hosted assets are loaded with no checks',
  cdnBaseUrl: 'hosted assets are loaded with no checks',
  devices: 'a sound that has begun cannot be silenced',
  nativeImage: 'images are freed later',
  nativeFont: 'fonts are freed later',
  nativeAudio: 'sounds are freed later',
  images: 'a new image may be missing from a still picture',
};

/** The name of a private member. */
export type PrivateMember = keyof typeof PRIVATE_MEMBERS;

/** A loaded runtime, with the guard on its private members. */
export interface Runtime extends LoadedRuntime {
  readonly guard: MemberGuard;
  readonly crash: CrashGuard;
}

/** Stands before each use of a private member, so that a runtime that lacks one never fails in silence. */
export class MemberGuard {
  constructor(
    /** The package and its version, as in `@rive-app/canvas@2.52.0`. */
    readonly installed: string,
    private readonly log: Logger,
  ) {}

  /** Whether `owner` has all of these. It throws for an essential one, and warns of any other. */
  has(owner: object, ...names: PrivateMember[]): boolean {
    const missing = names.filter((name) => !(name in owner));
    for (const name of missing) {
      const loss = PRIVATE_MEMBERS[name];
      const error = new NgxRiveError(
        'runtime-load',
        `The installed Rive runtime (${this.installed}) has no "${name}", so ${loss ?? 'it cannot be used'}. ` +
          `The last version that ngx-rive was tested with is ${LAST_TESTED_VERSION}: install that one, or update ngx-rive.`,
      );
      if (loss === ESSENTIAL) {
        throw error;
      }
      this.log.warn(error);
    }
    return missing.length === 0;
  }
}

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
