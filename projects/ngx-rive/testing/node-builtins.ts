/** The little of Node that this entry point uses. */
interface Builtins {
  fs: {
    readFileSync(path: string): Uint8Array;
    statSync(path: string, options: { throwIfNoEntry: false }): { isFile(): boolean } | undefined;
  };
  path: { resolve(...parts: string[]): string; dirname(path: string): string };
  timers: { setTimeout(callback: () => void): unknown };
}

/** A Node module, fetched in a way that a test bundler aimed at browsers leaves alone. */
export function builtin<Name extends keyof Builtins>(name: Name): Builtins[Name] {
  const { process } = globalThis as { process?: { getBuiltinModule?(name: string): unknown } };
  if (!process?.getBuiltinModule) {
    throw new Error('ngx-rive/testing runs under jsdom on Node 20.16 or later, not in a browser.');
  }
  return process.getBuiltinModule(`node:${name}`) as Builtins[Name];
}

/** A file's bytes, or null if there is no such file. */
export function readIfFile(path: string): Uint8Array | null {
  const fs = builtin('fs');
  try {
    return fs.statSync(path, { throwIfNoEntry: false })?.isFile() ? fs.readFileSync(path) : null;
  } catch {
    return null;
  }
}

/** The WASM of the installed runtime, looked for as Node looks for a package. */
export function readRuntimeWasm(): Uint8Array {
  const { resolve, dirname } = builtin('path');
  const file = 'node_modules/@rive-app/canvas/rive.wasm';
  for (let folder = resolve(); ; folder = dirname(folder)) {
    const bytes = readIfFile(resolve(folder, file));
    if (bytes) {
      return bytes;
    }
    if (folder === dirname(folder)) {
      throw new Error(`There is no ${file} in or above ${resolve()}. Pass wasmBinary.`);
    }
  }
}
