import { callRule, DirEntry, FileEntry, Rule, Tree } from '@angular-devkit/schematics';
import { addRootProvider, ProjectDefinition, readWorkspace } from '@schematics/angular/utility';
import { lastValueFrom } from 'rxjs';
import { RUNTIME_MANIFEST, skipPrebundling, WASM_FOLDER } from './build-options';

/**
 * With no leading slash the URLs follow the page's <base href>. Angular's server has browsers keep
 * such files for a year, so the URLs change with the runtime's version, given as code.
 */
function config(version?: string): string {
  const url = (name: string): string =>
    version ? `\`${WASM_FOLDER}/${name}?v=\${${version}}\`` : `'${WASM_FOLDER}/${name}'`;
  return `{ wasmUrl: ${url('rive.wasm')}, wasmFallbackUrl: ${url('rive_fallback.wasm')} }`;
}

/** Webpack refuses a named import from JSON, and TypeScript needs one of these options for any. */
function canImportVersion(tree: Tree, project: ProjectDefinition | undefined): boolean {
  const builder = project?.targets.get('build')?.builder ?? '';
  const { compilerOptions = {} } = (
    tree.exists('/tsconfig.json') ? tree.readJson('/tsconfig.json') : {}
  ) as { compilerOptions?: Record<string, unknown> };
  const { resolveJsonModule, moduleResolution, module } = compilerOptions;
  const byDefault = /bundler|preserve/i.test(`${moduleResolution ?? module}`);
  return /:(application|browser-esbuild)$/.test(builder) && !!(resolveJsonModule ?? byDefault);
}

/** Adds `provideRive` to the root providers, or says what to write where it cannot. */
export function addProvider(projectName: string): Rule {
  return async (tree, context) => {
    const project = (await readWorkspace(tree)).projects.get(projectName);
    const sourceRoot = tree.getDir(project?.sourceRoot ?? `${project?.root}/src`);
    const existing = appSources(sourceRoot).find((file) => /\bprovideRive\s*\(/.test(code(file)));
    if (existing) {
      if (!/\bwasm(Url|Binary)\b/.test(code(existing))) {
        context.logger.warn(
          `${existing.path.slice(1)} already calls provideRive. ` +
            `To serve the WASM from the app and not from a CDN, give it ${config()}.`,
        );
      }
      return tree;
    }

    const rule = addRootProvider(projectName, ({ code, external }) => {
      const version = canImportVersion(tree, project)
        ? external('version', RUNTIME_MANIFEST)
        : undefined;
      return code`${external('provideRive', 'ngx-rive')}(${config(version)})`;
    });
    try {
      // On a branch, because the rule writes the import before it knows that it can finish.
      const branch = await lastValueFrom(callRule(rule, tree.branch(), context));
      tree.merge(branch);
      if (canImportVersion(tree, project)) {
        return skipPrebundling(projectName);
      }
    } catch (error) {
      context.logger.warn(
        `Could not edit the providers of "${projectName}": ${(error as Error).message}\n` +
          `Import provideRive from 'ngx-rive' and add this to them: provideRive(${config()})`,
      );
    }
    return tree;
  };
}

function appSources(folder: DirEntry): FileEntry[] {
  return [
    ...folder.subfiles
      .filter((name) => /(?<!\.spec|\.test|\.stories)\.ts$/.test(name))
      .flatMap((name) => folder.file(name) ?? []),
    ...folder.subdirs
      .filter((name) => name !== 'node_modules')
      .flatMap((name) => appSources(folder.dir(name))),
  ];
}

/** A file's text without comments and the insides of strings. */
function code(file: FileEntry): string {
  return file.content.toString().replace(/(['"`])(?:\\.|(?!\1).)*\1|\/\/.*|\/\*[^]*?\*\//g, '');
}
