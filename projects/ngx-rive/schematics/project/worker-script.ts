import { runtimeOption } from './provider-source';
import { type Build, DEFAULT_BUILD } from './runtime-build';

/** It lies beside the file that calls `provideRive`. */
export const WORKER_FILE = 'rive.worker.ts';

/** The option of `provideRive` that starts it. A bundler recognises only this form. */
export const WORKER_OPTION =
  "worker: () => new Worker(new URL('./rive.worker', import.meta.url), { type: 'module' })";

/** The worker's script for a build of the runtime. */
export function workerScript(build: Build = DEFAULT_BUILD): string {
  const options = build === DEFAULT_BUILD ? '' : `{ ${runtimeOption(build)} }`;
  return `import { runRiveWorker } from 'ngx-rive/worker';\n\nrunRiveWorker(${options});\n`;
}
