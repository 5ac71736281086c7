import { readPartNames } from 'ngx-rive/format';
import type { LiveArtboard } from 'ngx-rive/hosting';
import { artboardOf } from '../native/artboard';
import { bytesOf } from '../native/files';
import type { Player } from './player';

/** All that `ngx-rive/parts` gets of a player. */
export function liveArtboard(player: Player): LiveArtboard {
  const { rive, file } = player;
  const { crash, guard } = file.runtime;
  return {
    file,
    use: (work) => {
      const artboard = artboardOf(rive, guard);
      crash.contain(() => artboard && work(artboard));
    },
    isMoving: () => player.time.isMoving,
    toPicture: () => player.placement.toPicture(),
    partNames: () => {
      const index = file.contents().artboards.findIndex(({ name }) => name === rive.activeArtboard);
      return readPartNames(bytesOf(file.riveFile, guard))[index] ?? [];
    },
    requestFrame: () => player.requestFrame(),
  };
}
