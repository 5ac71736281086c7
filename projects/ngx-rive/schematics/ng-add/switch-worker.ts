import { posix } from 'node:path';
import type { Rule } from '@angular-devkit/schematics';
import type { ProjectDefinition } from '@schematics/angular/utility';
import { findProvider } from '../project/provider-source';
import { type BuildChange, packageOf } from '../project/runtime-build';
import { WORKER_FILE, workerScript } from '../project/worker-script';

/** Has an application's worker, if it has one, load the same build as its page. */
export function switchWorker(project: ProjectDefinition, { from, to }: BuildChange): Rule {
  return (tree, { logger }) => {
    const provider = findProvider(tree, project);
    const script = provider && posix.join(posix.dirname(provider.path), WORKER_FILE);
    if (from === to || !script || !tree.exists(script)) {
      return;
    }
    const bare = (text: string): string => text.replace(/[\s;'",]/g, '');
    if (bare(tree.readText(script)) === bare(workerScript(from))) {
      tree.overwrite(script, workerScript(to));
    } else {
      logger.warn(`${script.slice(1)} has changes of your own. It must now load ${packageOf(to)}.`);
    }
  };
}
