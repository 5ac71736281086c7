import { execFileSync, spawnSync } from 'node:child_process';
import { copyFileSync, mkdirSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { rootFolder } from './apps';
import { workFolder, type Scene } from './lab';

const cli = join(rootFolder, 'dist/ngx-rive/cli/main.mjs');
const posters = new Map<Scene, string>();
const loops = new Map<Scene, string | null>();
const slimmedScenes = new Map<Scene, Scene>();

/** The path of the poster that `ngx-rive posters` writes for a scene. */
export function posterOf(scene: Scene): string {
  if (!posters.has(scene)) {
    // The command writes beside the file, so it is given a copy.
    const folder = join(workFolder, `poster-${posters.size}`);
    rmSync(folder, { recursive: true, force: true });
    mkdirSync(folder);
    copyFileSync(scene.path, join(folder, 'scene.riv'));
    execFileSync(process.execPath, [cli, 'posters', folder]);
    const name = readdirSync(folder).find((each) => each.includes('.poster.'))!;
    posters.set(scene, join(folder, name));
  }
  return posters.get(scene)!;
}

/** The path of what `ngx-rive loop` writes for a scene. Null if it refuses, and then it says why. */
export function loopOf(scene: Scene): string | null {
  if (!loops.has(scene)) {
    const path = join(workFolder, `loop-${loops.size}.svg`);
    const command = [cli, 'loop', scene.path, '--out', path];
    const { status } = spawnSync(process.execPath, command, { stdio: ['ignore', 2, 2] });
    loops.set(scene, status === 0 ? path : null);
  }
  return loops.get(scene)!;
}

/** A scene as `ngx-rive slim` leaves it. */
export function slimmed(scene: Scene): Scene {
  if (!slimmedScenes.has(scene)) {
    const path = join(workFolder, `slim-${slimmedScenes.size}.riv`);
    execFileSync(process.execPath, [cli, 'slim', scene.path, '--out', path]);
    slimmedScenes.set(scene, { ...scene, path });
  }
  return slimmedScenes.get(scene)!;
}
