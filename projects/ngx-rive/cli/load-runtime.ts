import { readFileSync, realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import type { LoadedRuntime, RiveModule } from '../core/engine/runtime-types';

const RUNTIME = '@rive-app/canvas';

/** Starts the WASM of the runtime that the user has installed. It takes over this process's globals. */
export async function loadRuntime(): Promise<LoadedRuntime> {
  const require = createRequire(realpathSync(process.argv[1]));
  const script = findRuntime(require);
  const wasm = new Uint8Array(readFileSync(join(dirname(script), 'rive.wasm')));
  if (!WebAssembly.validate(wasm)) {
    throw new Error(`The WASM in ${dirname(script)} is damaged. Install ${RUNTIME} again.`);
  }

  // The runtime's remarks would end up in piped output.
  for (const level of ['log', 'info', 'debug', 'warn', 'error'] as const) {
    console[level] = () => undefined;
  }
  const module = require(script) as RiveModule;

  // Version 2.37 looks for WebGL as it starts, and can only fetch its WASM.
  Object.assign(globalThis, {
    document: { createElement: () => ({ getContext: () => null }) },
    fetch: async () => new Response(wasm, { headers: { 'content-type': 'application/wasm' } }),
    ...('navigator' in globalThis ? {} : { navigator: { userAgent: 'Node.js' } }),
  });
  return { module, native: await module.RuntimeLoader.awaitInstance() };
}

function findRuntime(require: NodeJS.Require): string {
  try {
    return require.resolve(RUNTIME, { paths: [process.cwd()] });
  } catch {
    try {
      return require.resolve(RUNTIME);
    } catch {
      throw new Error(`The Rive runtime is not installed. Run: npm install ${RUNTIME}`);
    }
  }
}
