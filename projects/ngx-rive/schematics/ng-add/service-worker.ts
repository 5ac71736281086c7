import type { Rule } from '@angular-devkit/schematics';
import type { ProjectDefinition } from '@schematics/angular/utility';
import { JSONFile } from '@schematics/angular/utility/json-file';
import { posix } from 'node:path';
import { WASM_FOLDER } from './build-options';

const GROUP = {
  name: 'rive',
  installMode: 'prefetch',
  // The URLs may carry a version, and the service worker has hashes of its own.
  cacheQueryOptions: { ignoreSearch: true },
  resources: { files: [`/${WASM_FOLDER}/rive.wasm`, '/**/*.riv'] },
};

/** Has an application's service worker, if it has one, keep the WASM and the files for use offline. */
export function cacheOffline(project: ProjectDefinition): Rule {
  return (tree, { logger }) => {
    for (const path of configPaths(project).filter((each) => tree.exists(each))) {
      const config = new JSONFile(tree, path);
      const groups = (config.get(['assetGroups']) ?? []) as { name?: string }[];
      if (!groups.some(({ name }) => name === GROUP.name)) {
        // A file belongs to the first group that matches it.
        config.modify(['assetGroups'], [GROUP, ...groups], false);
        logger.info(`${path} now keeps the WASM and every .riv file for use offline.`);
      }
    }
  };
}

function configPaths(project: ProjectDefinition): string[] {
  const build = project.targets.get('build');
  const named = [build?.options, ...Object.values(build?.configurations ?? {})]
    .flatMap((options) => [options?.['serviceWorker'], options?.['ngswConfigPath']])
    .filter((path) => typeof path === 'string');
  return named.length ? named : [posix.join(project.root, 'ngsw-config.json')];
}
