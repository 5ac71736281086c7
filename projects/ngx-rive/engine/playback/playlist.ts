import type { RiveParameters, RiveResetParameters } from '@rive-app/canvas';
import { getOrCreate, type NgxRiveArtboardInfo } from 'ngx-rive/common';
import { chooseDefault, type Motion, readMotion } from 'ngx-rive/format';
import { unknownName } from '../files/diagnose';
import type { ParsedFile } from '../files/parsed-file';
import { bytesOf } from '../native/files';
import type { Runtime } from '../native/members';

/** The names that a canvas was asked to play. */
export interface Playlist {
  readonly stateMachines: readonly string[];
  readonly animations: readonly string[];
}

const motions = new WeakMap<ParsedFile, Motion[]>();

/** Checks the names, fills in the default, and gives the parameters that raise no needless warning. */
export function playlistParameters(
  file: ParsedFile,
  artboard: NgxRiveArtboardInfo,
  given: Playlist,
): Pick<RiveParameters, 'stateMachine' | 'stateMachines' | 'animations'> {
  const owner = `artboard "${artboard.name}" of ${file.label}`;
  const known = artboard.stateMachines.map(({ name }) => name);
  for (const name of given.stateMachines) {
    if (!known.includes(name)) {
      throw unknownName('unknown-state-machine', 'state machine', name, owner, known);
    }
  }
  for (const name of given.animations) {
    if (!artboard.animations.includes(name)) {
      throw unknownName('unknown-animation', 'animation', name, owner, artboard.animations);
    }
  }

  const { stateMachines: machines, animations } =
    given.stateMachines.length || given.animations.length ? given : defaultPlaylist(file, artboard);
  // Runtimes that lack `stateMachine` also lack this export. Those that have it deprecate the plural.
  const takesSingular = 'DeprecationKeys' in file.runtime.module;
  if (machines.length === 1 && machines[0] && !animations.length && takesSingular) {
    return { stateMachine: machines[0] };
  }
  return {
    stateMachines: machines.length ? [...machines] : undefined,
    animations: animations.length ? [...animations] : undefined,
  };
}

/** What moves an artboard. Undefined if the file's bytes do not tell. */
export function motionOf(file: ParsedFile, artboard: string): Motion | undefined {
  const read = (): Motion[] => readMotion(bytesOf(file.riveFile, file.runtime.guard));
  return getOrCreate(motions, file, read).find(({ name }) => name === artboard);
}

function defaultPlaylist(file: ParsedFile, artboard: NgxRiveArtboardInfo): Playlist {
  const { name, stateMachines, animations } = artboard;
  const hasChoice = stateMachines.length > 0 && stateMachines.length + animations.length > 1;
  const motion = hasChoice ? motionOf(file, name) : undefined;
  const { stateMachine, animation } = chooseDefault(artboard, motion);
  if (animation) {
    allowAnimationNames(file.runtime);
    return { stateMachines: [], animations: [animation] };
  }
  // Given no name at all, the runtime plays the first animation.
  return { stateMachines: stateMachine === undefined ? [] : [stateMachine], animations: [] };
}

/** The runtime warns whoever names an animation, and this time the app has not. */
function allowAnimationNames({ module: { Rive, DeprecationKeys } }: Runtime): void {
  if (DeprecationKeys) {
    Rive.suppressDeprecationWarnings = [
      ...Rive.suppressDeprecationWarnings,
      DeprecationKeys.animationsParam,
    ];
  }
}

/**
 * What the runtime's own `reset()` should play. Left to itself, it goes to the file's first artboard
 * and first animation, and frees the old ones before it checks a name. This throws for a wrong one.
 */
export function completeReset(
  file: ParsedFile,
  own: RiveResetParameters,
  given: RiveResetParameters,
): { artboard: NgxRiveArtboardInfo; parameters: RiveResetParameters } {
  const artboard = file.artboard(given.artboard || own.artboard);
  const namesNothing = !given.stateMachine && !given.stateMachines && !given.animations;
  const named = namesNothing && artboard.name === file.artboard(own.artboard).name ? own : given;
  const playlist = playlistParameters(file, artboard, {
    stateMachines: [named.stateMachine ?? named.stateMachines ?? []].flat(),
    animations: [named.animations ?? []].flat(),
  });
  return { artboard, parameters: { ...playlist, artboard: given.artboard || own.artboard } };
}
