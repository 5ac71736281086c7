// The Angular CLI does not link a worker's script, so what ng-packagr makes cannot run there. This
// entry is therefore bundled by esbuild, with its own copy of the core's code for drawing.
import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { build } from 'esbuild';
import ts from 'typescript';

const NAME = 'ngx-rive-worker';

/** Angular's other packages need the linker, or else the compiler. */
const ALLOWED = /^(@angular\/core(\/primitives\/signals)?|@rive-app\/canvas)$/;

/** Builds `ngx-rive/worker` from a file that declares its whole API, into the package at `output`. */
export async function buildWorker(entry, output) {
  const { metafile } = await build({
    entryPoints: { [NAME]: entry },
    outdir: `${output}/fesm2022`,
    outExtension: { '.js': '.mjs' },
    bundle: true,
    packages: 'external',
    format: 'esm',
    target: 'es2022',
    metafile: true,
  });
  const imports = Object.values(metafile.outputs).flatMap((file) => file.imports);
  const refused = imports.find(({ path }) => !ALLOWED.test(path));
  if (refused) throw new Error(`The worker imports ${refused.path}, which cannot load there.`);

  const { outputText } = ts.transpileDeclaration(await readFile(entry, 'utf8'), {});
  await writeFile(`${output}/types/${NAME}.d.ts`, outputText);

  // As ng-packagr does for its entries, so that a path in a tsconfig can lead to this one.
  const manifest = { module: `../fesm2022/${NAME}.mjs`, typings: `../types/${NAME}.d.ts` };
  await mkdir(`${output}/worker`, { recursive: true });
  await writeFile(`${output}/worker/package.json`, JSON.stringify(manifest));
}
