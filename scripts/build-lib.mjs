// Builds the package into dist/ngx-rive.
import { appendFile, chmod, copyFile, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { ngPackagr } from 'ng-packagr';
import { copyManual, llmsText } from './lib/manual.mjs';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

const source = 'projects/ngx-rive';
const output = 'dist/ngx-rive';

const bundleForNode = (entry, options) =>
  build({
    entryPoints: [`${source}/${entry}`],
    outdir: `${output}/${dirname(entry)}`,
    ...options,
    bundle: true,
    platform: 'node',
    target: 'node20',
  });

// First, since it empties the output folder.
await ngPackagr()
  .forProject(`${source}/ng-package.json`)
  .withTsConfig(`${source}/tsconfig.lib.json`)
  .build();

await Promise.all([
  // It takes in Angular's signal primitives, and so runs where Angular is not installed.
  bundleForNode('cli/main.ts', { format: 'esm', outExtension: { '.js': '.mjs' } }),
  import('./build-thread.mjs'),
  // The Angular CLI loads schematics with require().
  bundleForNode('schematics/ng-add/index.ts', { format: 'cjs', packages: 'external' }),
  bundleForNode('schematics/worker/index.ts', { format: 'cjs', packages: 'external' }),
  writeFile(`${output}/schematics/package.json`, '{ "type": "commonjs" }\n'),
  // A git install has the root's manifest, under which the declarations would count as CommonJS.
  writeFile(`${output}/types/package.json`, '{ "type": "module" }\n'),
  // ng-packagr leaves every nested manifest out of a pack.
  appendFile(`${output}/.npmignore`, '\n!/types/package.json\n!/schematics/package.json\n'),
  // The CLI bundles this package.
  copyFile('node_modules/jsonc-parser/LICENSE.md', `${output}/LICENSE-jsonc-parser.md`),
  // A git install has the root's README and docs, so it needs this beside them.
  writeFile('llms.txt', llmsText()),
]);
await chmod(`${output}/cli/main.mjs`, 0o755);
// Last, since `prepare.mjs` takes its `llms.txt` as the sign of a whole build.
copyManual(output);
