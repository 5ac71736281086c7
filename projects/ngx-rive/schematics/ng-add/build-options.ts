import type { JsonValue } from '@angular-devkit/core';
import type { Rule } from '@angular-devkit/schematics';
import { TargetDefinition, updateWorkspace } from '@schematics/angular/utility';

/** The npm package of Rive's runtime. */
export const RUNTIME = '@rive-app/canvas';

/** The file from which an app imports the runtime's version. */
export const RUNTIME_MANIFEST = `${RUNTIME}/package.json`;

/** The folder of the built app that holds the WASM. */
export const WASM_FOLDER = 'rive';

const WASM_ASSETS = { glob: 'rive*.wasm', input: `node_modules/${RUNTIME}`, output: WASM_FOLDER };

type Options = Record<string, JsonValue | undefined>;

/** Copies the WASM into the build and silences the warning that the runtime is CommonJS. */
export function addBuildOptions(projectName: string): Rule {
  return updateWorkspace((workspace) => {
    const targets = workspace.projects.get(projectName)?.targets;
    const build = targets?.get('build');
    const test = targets?.get('test');
    if (build) {
      addToList(build, 'assets', WASM_ASSETS, isWasmAssets);
      addToList(build, 'allowedCommonJsDependencies', RUNTIME, (entry) => entry === RUNTIME);
    }
    // Karma serves assets of its own; the Vitest builder has no such option.
    if (test?.builder.endsWith(':karma')) {
      addToList(test, 'assets', WASM_ASSETS, isWasmAssets);
    }
  });
}

/** Keeps `ng serve` from warning that it cannot prebundle the runtime's manifest. */
export function skipPrebundling(projectName: string): Rule {
  return updateWorkspace((workspace) => {
    const serve = workspace.projects.get(projectName)?.targets.get('serve');
    const prebundle = serve?.options?.['prebundle'];
    if (serve?.builder.endsWith(':dev-server') && prebundle !== false) {
      const { exclude = [] } = Object(prebundle) as { exclude?: string[] };
      serve.options ??= {};
      serve.options['prebundle'] = { exclude: [...new Set([...exclude, RUNTIME_MANIFEST])] };
    }
  });
}

function isWasmAssets(entry: JsonValue): boolean {
  const { input, output } = Object(entry) as Options;
  const trim = (path: unknown): string => String(path).replace(/^\.?\/|\/$/g, '');
  return trim(input).endsWith(WASM_ASSETS.input) && trim(output) === WASM_FOLDER;
}

function addToList(
  target: TargetDefinition,
  option: string,
  entry: JsonValue,
  isEntry: (existing: JsonValue) => boolean,
): void {
  target.options ??= {};
  // A configuration's list replaces the target's, so it needs the entry too.
  const overrides = Object.values(target.configurations ?? {}).filter(
    (configuration): configuration is Options => configuration?.[option] !== undefined,
  );
  for (const options of [target.options, ...overrides]) {
    const list = (options[option] ?? []) as JsonValue[];
    if (!list.some(isEntry)) {
      options[option] = [...list, entry];
    }
  }
}
