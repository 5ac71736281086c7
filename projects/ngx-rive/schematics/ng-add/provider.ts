import { callRule, Rule, Tree } from '@angular-devkit/schematics';
import { addRootProvider, ProjectDefinition, readWorkspace } from '@schematics/angular/utility';
import { lastValueFrom } from 'rxjs';
import { skipPrebundling, WASM_FOLDER } from './build-options';
import { findProvider, type ProviderSource, runtimeOption } from '../project/provider-source';
import {
  type Build,
  type BuildChange,
  DEFAULT_BUILD,
  manifestOf,
  packageOf,
} from '../project/runtime-build';

/**
 * With no leading slash the URLs follow the page's <base href>. Angular's server has browsers keep
 * such files for a year, so the URLs change with the runtime's version, given as code.
 */
function config(build: Build, version?: string): string {
  const url = (name: string): string =>
    version ? `\`${WASM_FOLDER}/${name}?v=\${${version}}\`` : `'${WASM_FOLDER}/${name}'`;
  const runtime = build === DEFAULT_BUILD ? '' : `${runtimeOption(build)}, `;
  return `{ ${runtime}wasmUrl: ${url('rive.wasm')}, wasmFallbackUrl: ${url('rive_fallback.wasm')} }`;
}

/** Webpack refuses a named import from JSON, and TypeScript needs one of these options for any. */
function canImportVersion(tree: Tree, project: ProjectDefinition): boolean {
  const builder = project.targets.get('build')?.builder ?? '';
  const { compilerOptions = {} } = (
    tree.exists('/tsconfig.json') ? tree.readJson('/tsconfig.json') : {}
  ) as { compilerOptions?: Record<string, unknown> };
  const { resolveJsonModule, moduleResolution, module } = compilerOptions;
  const byDefault = /bundler|preserve/i.test(`${moduleResolution ?? module}`);
  const isEsbuild = /:(application|browser-esbuild)$/.test(builder);
  return isEsbuild && !!(resolveJsonModule ?? byDefault) && !servesNoJson(tree, project);
}

/** In Angular 19.0, `ng serve` crashes when an app's server imports a package's JSON. */
function servesNoJson(tree: Tree, project: ProjectDefinition): boolean {
  const cli = '/node_modules/@angular/cli/package.json';
  const { version = '' } = (tree.exists(cli) ? tree.readJson(cli) : {}) as { version?: string };
  return version.startsWith('19.0.') && !!project.targets.get('build')?.options?.['server'];
}

/** Has an application's `provideRive` load a build, and adds that call if there is none. */
export function provideBuild(projectName: string, change: BuildChange): Rule {
  return async (tree) => {
    const project = (await readWorkspace(tree)).projects.get(projectName)!;
    const existing = findProvider(tree, project);
    return existing
      ? updateProvider(projectName, existing, change)
      : addProvider(projectName, project, change);
  };
}

/** Changes only which build is loaded, and says what is left for the app's author to do. */
function updateProvider(projectName: string, source: ProviderSource, change: BuildChange): Rule {
  return (tree, { logger }) => {
    const { from, to } = change;
    const name = source.path.slice(1);
    const switched = from === to ? source.text : source.switched(change);
    if (switched === null) {
      logger.warn(
        `Could not edit the call of provideRive in ${name}. The app now serves the WASM of ` +
          `${packageOf(to)}, which no other build can start, so give it ${config(to)}.`,
      );
      return;
    }
    if (!source.hasOwnWasm) {
      logger.warn(
        `${name} already calls provideRive. ` +
          `To serve the WASM from the app and not from a CDN, give it ${config(to)}.`,
      );
    } else if (from !== to && !source.text.includes(`${WASM_FOLDER}/rive.wasm`)) {
      logger.warn(`${name} names a WASM of its own. That must now be the one of ${packageOf(to)}.`);
    }
    if (switched === source.text) {
      return;
    }
    tree.overwrite(source.path, switched);
    return switched.includes(manifestOf(to)) ? skipPrebundling(projectName, change) : undefined;
  };
}

/** Adds `provideRive` to the root providers, or says what to write where it cannot. */
function addProvider(projectName: string, project: ProjectDefinition, change: BuildChange): Rule {
  return async (tree, context) => {
    const rule = addRootProvider(projectName, ({ code, external }) => {
      const version = canImportVersion(tree, project)
        ? external('version', manifestOf(change.to))
        : undefined;
      return code`${external('provideRive', 'ngx-rive')}(${config(change.to, version)})`;
    });
    try {
      // On a branch, because the rule writes the import before it knows that it can finish.
      const branch = await lastValueFrom(callRule(rule, tree.branch(), context));
      tree.merge(branch);
      if (canImportVersion(tree, project)) {
        return skipPrebundling(projectName, change);
      }
    } catch (error) {
      context.logger.warn(
        `Could not edit the providers of "${projectName}": ${(error as Error).message}\n` +
          `Import provideRive from 'ngx-rive' and add this to them: provideRive(${config(change.to)})`,
      );
    }
    return tree;
  };
}
