import type { JsonValue } from '@angular-devkit/core';
import type { Rule } from '@angular-devkit/schematics';
import { ProjectDefinition, TargetDefinition, updateWorkspace } from '@schematics/angular/utility';
import {
  type Build,
  buildAt,
  type BuildChange,
  DEFAULT_BUILD,
  manifestOf,
  packageOf,
} from '../project/runtime-build';

/** The folder of the built app that holds the WASM. */
export const WASM_FOLDER = 'rive';

type Options = Record<string, JsonValue | undefined>;

/** Copies a build's WASM into the app and silences the warning that the runtime is CommonJS. */
export function addBuildOptions(projectName: string, change: BuildChange): Rule {
  return updateWorkspace((workspace) => {
    const targets = workspace.projects.get(projectName)?.targets;
    const build = targets?.get('build');
    const test = targets?.get('test');
    if (build) {
      editLists(build, 'assets', (list) => withWasm(list, change.to));
      editLists(build, 'allowedCommonJsDependencies', (list) => withCommonJs(list, change));
    }
    // Karma serves assets of its own; the Vitest builder has no such option.
    if (test?.builder.endsWith(':karma')) {
      editLists(test, 'assets', (list) => withWasm(list, change.to));
    }
  });
}

/** Keeps `ng serve` from warning that it cannot prebundle the runtime's manifest. */
export function skipPrebundling(projectName: string, { from, to }: BuildChange): Rule {
  return updateWorkspace((workspace) => {
    const serve = workspace.projects.get(projectName)?.targets.get('serve');
    const prebundle = serve?.options?.['prebundle'];
    if (serve?.builder.endsWith(':dev-server') && prebundle !== false) {
      const { exclude = [] } = Object(prebundle) as { exclude?: string[] };
      const others = exclude.filter((name) => name !== manifestOf(from));
      serve.options ??= {};
      serve.options['prebundle'] = { exclude: [...new Set([...others, manifestOf(to)])] };
    }
  });
}

/** The build whose WASM an application serves, if any. */
export function servedBuild(project: ProjectDefinition): Build | undefined {
  const assets = (project.targets.get('build')?.options?.['assets'] ?? []) as JsonValue[];
  return assets.map(buildServedBy).find(Boolean);
}

function buildServedBy(entry: JsonValue): Build | undefined {
  const { input, output } = Object(entry) as Options;
  const trim = (path: unknown): string => String(path).replace(/^\.?\/|\/$/g, '');
  return trim(output) === WASM_FOLDER ? buildAt(trim(input)) : undefined;
}

/** Every build calls its WASM the same, so one takes the place of another. */
function withWasm(assets: JsonValue[], build: Build): JsonValue[] {
  if (!assets.some(buildServedBy)) {
    const input = `node_modules/${packageOf(build)}`;
    return [...assets, { glob: 'rive*.wasm', input, output: WASM_FOLDER }];
  }
  return assets.map((entry) => {
    const served = buildServedBy(entry);
    const { input } = Object(entry) as { input: string };
    return served
      ? { ...(entry as object), input: input.replace(packageOf(served), packageOf(build)) }
      : entry;
  });
}

/** The default build is bundled whichever one is loaded, since the library can import it. */
function withCommonJs(allowed: JsonValue[], { from, to }: BuildChange): JsonValue[] {
  const needed = [DEFAULT_BUILD, to].map(packageOf);
  const kept = allowed.filter((name) => name !== packageOf(from) || needed.includes(name));
  return [...new Set([...kept, ...needed])];
}

function editLists(
  target: TargetDefinition,
  option: string,
  edit: (list: JsonValue[]) => JsonValue[],
): void {
  target.options ??= {};
  // A configuration's list replaces the target's, so it needs the change too.
  const overrides = Object.values(target.configurations ?? {}).filter(
    (configuration): configuration is Options => configuration?.[option] !== undefined,
  );
  for (const options of [target.options, ...overrides]) {
    const list = (options[option] ?? []) as JsonValue[];
    const edited = edit(list);
    // Writing an equal list would still reformat it, and drop its comments.
    if (JSON.stringify(edited) !== JSON.stringify(list)) {
      options[option] = edited;
    }
  }
}
