import { chain, noop, Rule, SchematicsException, Tree } from '@angular-devkit/schematics';
import { addDependency, readWorkspace, WorkspaceDefinition } from '@schematics/angular/utility';
import { peerDependencies } from '../../package.json';
import { addBuildOptions, RUNTIME } from './build-options';
import { addProvider } from './provider';
import { addTypesScript } from './types-script';

/** The options of `ng add ngx-rive`. */
export interface NgAddOptions {
  project?: string;
}

/** Sets applications up to use Rive with no outside host. A second run changes nothing. */
export function ngAdd(options: NgAddOptions): Rule {
  return async (tree) => {
    const workspace = await readWorkspace(tree);
    const isAlone = chooseApplications(workspace, undefined).length === 1;
    return chain([
      hasRuntime(tree) ? noop() : addDependency(RUNTIME, peerDependencies[RUNTIME]),
      ...chooseApplications(workspace, options.project).flatMap((name) => [
        addBuildOptions(name),
        addProvider(name),
        addTypesScript(
          isAlone ? 'rive:types' : `rive:types:${name}`,
          workspace.projects.get(name)!,
        ),
      ]),
    ]);
  };
}

function hasRuntime(tree: Tree): boolean {
  const manifest = tree.readJson('/package.json') as Record<string, object | undefined>;
  return RUNTIME in { ...manifest['dependencies'], ...manifest['devDependencies'] };
}

function chooseApplications(workspace: WorkspaceDefinition, wanted: string | undefined): string[] {
  const applications = [...workspace.projects]
    .filter(([, project]) => project.extensions['projectType'] === 'application')
    .filter(([, project]) => project.targets.has('build'))
    .map(([name]) => name);

  if (applications.length === 0) {
    throw new SchematicsException('This workspace has no application to add ngx-rive to.');
  }
  if (wanted && !applications.includes(wanted)) {
    throw new SchematicsException(
      `"${wanted}" is not an application in this workspace. ` +
        `Pass --project with one of: ${applications.join(', ')}.`,
    );
  }
  return wanted ? [wanted] : applications;
}
