import { readFile } from 'node:fs/promises';
import { basename, resolve } from 'node:path';
import { transformAsync } from '@babel/core';
import { build, type Plugin } from 'esbuild';

/** Finishes Angular's packages and ours, as an app's build does. Otherwise each test's page would compile them. */
const angularLinker: Plugin = {
  name: 'angular-linker',
  async setup(bundler) {
    const { default: linker } = await import('@angular/compiler-cli/linker/babel');
    const { needsLinking } = await import('@angular/compiler-cli/linker');
    bundler.onLoad({ filter: /\.mjs$/ }, async ({ path }) => {
      const source = await readFile(path, 'utf8');
      if (!needsLinking(path, source) || basename(path) === 'compiler.mjs') return undefined;
      const linked = await transformAsync(source, {
        filename: path,
        configFile: false,
        compact: true,
        // The test's own template is still compiled in the page.
        plugins: [[linker, { linkerJitMode: true, sourceMapping: false }]],
      });
      return { contents: linked.code };
    });
  },
};

/** The scripts of the harness's page and worker, by name. */
export async function bundleScripts(): Promise<Map<string, string>> {
  const { outputFiles } = await build({
    // The compiler is a script of its own, so that it runs before any chunk that needs it.
    entryPoints: {
      compiler: '@angular/compiler',
      page: resolve(__dirname, 'page.ts'),
      worker: resolve(__dirname, 'worker.ts'),
    },
    bundle: true,
    splitting: true,
    format: 'esm',
    outdir: 'unwritten',
    write: false,
    plugins: [angularLinker],
    // With no `paths`, the name `ngx-rive` leads to the built package, as it does for a user.
    tsconfigRaw: {},
    // As the Angular CLI does: zone.js cannot follow a native `await`.
    supported: { 'async-await': false },
  });
  return new Map(outputFiles.map((file) => [basename(file.path), file.text]));
}
