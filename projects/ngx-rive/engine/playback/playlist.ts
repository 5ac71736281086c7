import type { RiveParameters, RiveResetParameters } from '@rive-app/canvas';
import { type NgxRiveArtboardInfo, unknownName } from 'ngx-rive/common';
import type { ParsedFile } from '../files/parsed-file';

/** The names that a canvas was asked to play. */
export interface Playlist {
  readonly stateMachines: readonly string[];
  readonly animations: readonly string[];
}

/** Checks the names, fills in the default, and gives the parameters that raise no needless warning. */
export function playlistParameters(
  file: ParsedFile,
  artboard: NgxRiveArtboardInfo,
  { stateMachines, animations }: Playlist,
): Pick<RiveParameters, 'stateMachine' | 'stateMachines' | 'animations'> {
  const owner = `artboard "${artboard.name}" of ${file.label}`;
  const known = artboard.stateMachines.map(({ name }) => name);
  for (const name of stateMachines) {
    if (!known.includes(name)) {
      throw unknownName('unknown-state-machine', 'state machine', name, owner, known);
    }
  }
  for (const name of animations) {
    if (!artboard.animations.includes(name)) {
      throw unknownName('unknown-animation', 'animation', name, owner, artboard.animations);
    }
  }

  // Given no name at all, the runtime plays the first animation.
  const machines =
    stateMachines.length || animations.length ? [...stateMachines] : known.slice(0, 1);
  // Runtimes that lack `stateMachine` also lack this export. Those that have it deprecate the plural.
  const takesSingular = 'DeprecationKeys' in file.runtime.module;
  if (machines.length === 1 && machines[0] && !animations.length && takesSingular) {
    return { stateMachine: machines[0] };
  }
  return {
    stateMachines: machines.length ? machines : undefined,
    animations: animations.length ? [...animations] : undefined,
  };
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
