import { realpathSync } from 'node:fs';
import { createRequire } from 'node:module';

/** The script of a package in the user's project, or else beside the CLI. Null if there is none. */
export function findInstalled(name: string): string | null {
  const require = createRequire(realpathSync(process.argv[1]));
  for (const options of [{ paths: [process.cwd()] }, undefined]) {
    try {
      return require.resolve(name, options);
    } catch {
      continue;
    }
  }
  return null;
}

/** Runs a CommonJS script, whether or not it has run before. Nothing else keeps what it exports. */
export function requireAfresh(script: string): unknown {
  const require = createRequire(script);
  const exported: unknown = require(script);
  delete require.cache[script];
  return exported;
}
