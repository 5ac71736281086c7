import { join } from 'node:path';
import { buildSync } from 'esbuild';

/** Bundles a file of `server/` for Node, and gives the bundle's path. */
export function bundle(entry: string, outfile: string): string {
  const entryPoints = [join(__dirname, '..', entry)];
  buildSync({ entryPoints, outfile, bundle: true, format: 'esm', platform: 'node' });
  return outfile;
}
