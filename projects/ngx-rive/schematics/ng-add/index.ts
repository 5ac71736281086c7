import { chain, noop, Rule, Tree } from '@angular-devkit/schematics';
import { addDependency, ProjectDefinition, readWorkspace } from '@schematics/angular/utility';
import { peerDependencies } from '../../package.json';
import { switchWorker } from './switch-worker';
import { chooseApplications } from '../project/applications';
import { addBuildOptions, servedBuild } from './build-options';
import { provideBuild } from './provider';
import { findProvider } from '../project/provider-source';
import { type Build, type BuildChange, DEFAULT_BUILD, packageOf } from '../project/runtime-build';
import { provideServer } from './server-provider';
import { cacheOffline } from './service-worker';
import { addSync } from './sync';

/** The options of `ng add ngx-rive`. */
export interface NgAddOptions {
  project?: string;
  /** The build of the runtime. Default: the one that the application has, else `canvas`. */
  runtime?: Build;
}

/** Sets applications up to use Rive with no outside host. A second run changes nothing. */
export function ngAdd(options: NgAddOptions): Rule {
  return async (tree) => {
    const workspace = await readWorkspace(tree);
    return chain([
      addPackage(DEFAULT_BUILD),
      ...chooseApplications(workspace, options.project).flatMap((name) => {
        const project = workspace.projects.get(name)!;
        const change = planChange(tree, project, options.runtime);
        return [
          addPackage(change.to),
          addBuildOptions(name, change),
          provideBuild(name, change),
          provideServer(name, project),
          switchWorker(project, change),
          cacheOffline(project),
          addSync(name, project),
          mentionUnusedPackage(name, change),
        ];
      }),
    ]);
  };
}

function planChange(tree: Tree, project: ProjectDefinition, wanted?: Build): BuildChange {
  const provider = findProvider(tree, project);
  // Where the provider's options cannot be read, the WASM that is served tells the build.
  const loaded = provider?.loadedBuild ?? (provider?.isReadable ? DEFAULT_BUILD : undefined);
  const from = loaded ?? servedBuild(project) ?? DEFAULT_BUILD;
  return { from, to: wanted ?? from };
}

function addPackage(build: Build): Rule {
  return (tree) => {
    const manifest = tree.readJson('/package.json') as Record<string, object | undefined>;
    const name = packageOf(build);
    // The builds are released together, under the same numbers.
    return name in { ...manifest['dependencies'], ...manifest['devDependencies'] }
      ? noop()
      : addDependency(name, peerDependencies['@rive-app/canvas']);
  };
}

/** The package stays, since the app's own code or another project may import it. */
function mentionUnusedPackage(projectName: string, { from, to }: BuildChange): Rule {
  return (_, { logger }) => {
    if (from !== to && from !== DEFAULT_BUILD) {
      logger.info(
        `"${projectName}" no longer loads ${packageOf(from)}. Uninstall it if nothing else does.`,
      );
    }
  };
}
