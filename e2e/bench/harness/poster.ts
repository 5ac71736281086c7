import { execFileSync } from 'node:child_process';
import { copyFileSync, mkdirSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { rootFolder } from './apps';
import { workFolder, type Scene } from './lab';

const posters = new Map<Scene, string>();

/** The path of the poster that `ngx-rive posters` writes for a scene. */
export function posterOf(scene: Scene): string {
  if (!posters.has(scene)) {
    // The command writes beside the file, so it is given a copy.
    const folder = join(workFolder, `poster-${posters.size}`);
    rmSync(folder, { recursive: true, force: true });
    mkdirSync(folder);
    copyFileSync(scene.path, join(folder, 'scene.riv'));
    const cli = join(rootFolder, 'dist/ngx-rive/cli/main.mjs');
    execFileSync(process.execPath, [cli, 'posters', folder]);
    const name = readdirSync(folder).find((each) => each.includes('.poster.'))!;
    posters.set(scene, join(folder, name));
  }
  return posters.get(scene)!;
}
