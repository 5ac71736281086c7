// An app's bundler splits code only between files. The stage shares `core/viewport/helpers` with the
// public API, so in the core's main file they would be in the first download of every app.
// After a change here, delete node_modules/.cache/ng-packagr, which goes by the sources alone.
import { createRequire } from 'node:module';

const CORE = 'ngx-rive-core';

/** The file that a module of the core goes into. Rollup places the entry and `lazy/` by itself. */
function chunkOf(id) {
  const path = id.replaceAll('\\', '/');
  if (/\/viewport\/helpers\/[^/]+$/.test(path)) return 'helpers';
  const isInLayer = /\/(view|canvas|binding\/refs|viewport|files|engine)\/[^/]+$/.test(path);
  return isInLayer && !/\/lazy\/[^/]+\/[^/]+$/.test(path) ? 'first' : undefined;
}

const plugin = {
  name: 'split-core',
  outputOptions: (options) => ({
    ...options,
    manualChunks: chunkOf,
    onlyExplicitManualChunks: true,
  }),
  // Once one named export of a file is used, esbuild loads all that the file imports. It looks
  // through `export *`, so each list of names gets a file of its own.
  generateBundle(_, bundle) {
    const entry = bundle[`${CORE}.mjs`];
    const names = /^export \{.*\} from '.*-(first|helpers)-.*';$/gm;
    entry.code = entry.code.replace(names, (line, chunk) => {
      const fileName = `${CORE}-${chunk}-exports.mjs`;
      this.emitFile({ type: 'asset', fileName, source: `${line}\n` });
      return `export * from './${fileName}';`;
    });
  },
};

/** Gives the helpers a file of their own. ng-packagr has no option for it, so this adds a plugin to its Rollup. */
export function splitCore() {
  const rollupModule = createRequire(import.meta.resolve('ng-packagr'))('rollup');
  const { rollup } = rollupModule;
  rollupModule.rollup = (options) =>
    options.input.endsWith(`${CORE}.js`)
      ? rollup({ ...options, plugins: [...options.plugins, plugin] })
      : rollup(options);
}
