import type { JsonValue } from '@angular-devkit/core';
import type { ProjectDefinition } from '@schematics/angular/utility';
import { posix } from 'node:path';

/** The folder of the app's code. */
export function sourceRoot(project: ProjectDefinition): string {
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
