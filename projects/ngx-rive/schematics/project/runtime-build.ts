import { type Build, BUILDS } from 'ngx-rive/format';

export type { Build };

/** The build that the library loads unless told otherwise. Every app has it, for its types. */
export const DEFAULT_BUILD: Build = 'canvas';

/** The npm package of a build. */
export function packageOf(build: Build): string {
  return `@rive-app/${build}`;
}

/** The file from which an app imports a build's version. */
export function manifestOf(build: Build): string {
  return `${packageOf(build)}/package.json`;
}

/** The build whose package a path or a module's name ends with. */
export function buildAt(path: string): Build | undefined {
  return BUILDS.find((build) => path.endsWith(packageOf(build)));
}

/** An app's move from one build to another. The two are the same if it keeps its build. */
export interface BuildChange {
  readonly from: Build;
  readonly to: Build;
}
