import { posix } from 'node:path';
import { chain, Rule, SchematicsException } from '@angular-devkit/schematics';
import { ProjectDefinition, readWorkspace } from '@schematics/angular/utility';
import { chooseApplications } from '../project/applications';
import { findProvider } from '../project/provider-source';
import { WORKER_FILE, WORKER_OPTION, workerScript } from '../project/worker-script';

/** The options of `ng generate ngx-rive:worker`. */
export interface WorkerOptions {
  project?: string;
}

/** Writes the worker's script, and gives it to `provideRive`. A second run changes nothing. */
export function worker(options: WorkerOptions): Rule {
  return async (tree) => {
    const workspace = await readWorkspace(tree);
    const names = chooseApplications(workspace, options.project);
    return chain(names.map((name) => addWorker(name, workspace.projects.get(name)!)));
  };
}

function addWorker(name: string, project: ProjectDefinition): Rule {
  return (tree, { logger }) => {
    const provider = findProvider(tree, project);
    if (!provider) {
      throw new SchematicsException(
        `"${name}" does not call provideRive. Run "ng add ngx-rive" first.`,
      );
    }
    if (provider.hasOption('worker') || provider.mentions(/\bworker\s*:\s*\(/)) {
      logger.info(`${provider.path.slice(1)} gives provideRive a worker already.`);
      return;
    }
    const script = posix.join(posix.dirname(provider.path), WORKER_FILE);
    if (!tree.exists(script)) {
      tree.create(script, workerScript(provider.loadedBuild));
    }
    const edited = provider.withOption(WORKER_OPTION);
    if (edited === null) {
      logger.warn(
        `Could not edit the call of provideRive in ${provider.path.slice(1)}. Add this to its options: ${WORKER_OPTION}`,
      );
    } else {
      tree.overwrite(provider.path, edited);
    }
    if (/:browser$/.test(project.targets.get('build')?.builder ?? '')) {
      logger.warn(
        `"${name}" is built with webpack, which bundles a worker only if the build has a "webWorkerTsConfig" that includes ${script.slice(1)}.`,
      );
    }
  };
}
