import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { LoadedRuntime, RiveModule } from 'ngx-rive/common';
import { findInstalled, requireAfresh } from './installed';
import { NgxRiveRenderError } from './render-error';

const RUNTIME = '@rive-app/canvas';

/**
 * Starts the WASM of the runtime that the user has installed. Each call gives a new one, which no
 * earlier file has touched. It takes over this thread's globals.
 */
export async function loadRuntime(): Promise<LoadedRuntime> {
  const script = findInstalled(RUNTIME);
  if (!script) {
    const message = `The Rive runtime is not installed. Run: npm install ${RUNTIME}`;
    throw new NgxRiveRenderError('missing-package', message);
  }
  const wasm = new Uint8Array(readFileSync(join(dirname(script), 'rive.wasm')));
  if (!WebAssembly.validate(wasm)) {
    const message = `The WASM in ${dirname(script)} is damaged. Install ${RUNTIME} again.`;
    throw new NgxRiveRenderError('runtime-load', message);
  }

  // The runtime's remarks would end up in piped output.
  for (const level of ['log', 'info', 'debug', 'warn', 'error'] as const) {
    console[level] = () => undefined;
  }
  const module = requireAfresh(script) as RiveModule;

  // Version 2.37 looks for WebGL as it starts, and can only fetch its WASM.
  Object.assign(globalThis, {
    document: globalThis.document ?? { createElement: () => ({ getContext: () => null }) },
    fetch: async () => new Response(wasm, { headers: { 'content-type': 'application/wasm' } }),
    ...('navigator' in globalThis ? {} : { navigator: { userAgent: 'Node.js' } }),
  });
  return { module, native: await module.RuntimeLoader.awaitInstance() };
}
