// Bundles the script of the threads in which `ngx-rive/server` draws. The playground runs the rest of
// the library from its source, and needs this one file built.
import { build } from 'esbuild';
import { root } from './lib/run.mjs';

await build({
  absWorkingDir: root,
  entryPoints: ['projects/ngx-rive/server/thread/main.ts'],
  outfile: 'dist/ngx-rive/server/thread.mjs',
  bundle: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
});
