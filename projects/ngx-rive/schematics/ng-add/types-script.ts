import type { JsonValue } from '@angular-devkit/core';
import type { Rule } from '@angular-devkit/schematics';
import type { ProjectDefinition } from '@schematics/angular/utility';
import { JSONFile } from '@schematics/angular/utility/json-file';
import { posix } from 'node:path';

/** Adds the npm script that writes an application's types, unless one of that name is there. */
export function addTypesScript(scriptName: string, project: ProjectDefinition): Rule {
  return (tree, { logger }) => {
    const manifest = new JSONFile(tree, '/package.json');
    if (manifest.get(['scripts', scriptName]) === undefined) {
      const { folder, root } = servedFolder(project);
      // Every version of Angular compiles the declaration files in this folder, imported or not.
      const out = posix.join(sourceRoot(project), 'rive-types.d.ts');
      const words = ['ngx-rive', 'types', folder, '--root', root, '--out', out];
      const command = words.map((word) => (/\s/.test(word) ? `"${word}"` : word)).join(' ');
      manifest.modify(['scripts', scriptName], command, false);
      logger.info(`Put your .riv files in ${folder}, then run: npm run ${scriptName}`);
    }
  };
}

function sourceRoot(project: ProjectDefinition): string {
  return project.sourceRoot ?? posix.join(project.root, 'src');
}

/** The folder of the app's static files, and the one from which their URLs start. */
export function servedFolder(project: ProjectDefinition): { folder: string; root: string } {
  const assets = (project.targets.get('build')?.options?.['assets'] ?? []) as JsonValue[];
  for (const entry of assets) {
    const { glob, input, output = '' } = Object(entry) as Record<string, string | undefined>;
    if (glob === '**/*' && input && /^\.?\/?$/.test(output)) {
      return { folder: input, root: input };
    }
  }
  // An app from before Angular 18 lists `src/assets`, which is served as `assets`.
  const listed = assets.find((entry) => typeof entry === 'string' && !posix.extname(entry));
  const fallback = posix.join(project.root, 'public');
  return listed
    ? { folder: listed as string, root: sourceRoot(project) }
    : { folder: fallback, root: fallback };
}
