import { existsSync, realpathSync } from 'node:fs';
// Not `createRequire` by name, which `ng serve` also declares in what it prebundles.
import Module from 'node:module';
import { resolve } from 'node:path';

/** The script of a package in the user's project, or else near the running script. Null if there is none. */
export function findInstalled(name: string): string | null {
  const script = existsSync(process.argv[1] ?? '') ? [realpathSync(process.argv[1])] : [];
  for (const importer of [resolve('package.json'), ...script]) {
    try {
      return Module.createRequire(importer).resolve(name);
    } catch {
      continue;
    }
  }
  return null;
}

/** Runs a CommonJS script, whether or not it has run before. Nothing else keeps what it exports. */
export function requireAfresh(script: string): unknown {
  const require = Module.createRequire(script);
  const exported: unknown = require(script);
  delete require.cache[script];
  return exported;
}
