import { parentPort, workerData } from 'node:worker_threads';
import type { Bytes, LoadedRuntime } from 'ngx-rive/common';
import { loadRuntime, readContents, Scene, type SceneRequest } from '../../server/public-api';
import { localAccess } from './local-access';

/** What the thread answers a job with. */
export type Reply = { readonly result: unknown } | { readonly error: string };

let runtime: LoadedRuntime | undefined;
let scene: Scene;

/** Shows that the thread is getting on. The count is in shared memory, since a long move yields to no task. */
function beat(): void {
  Atomics.add(workerData as Int32Array, 0, 1);
}

/** All that the CLI asks of the WASM. Each scene takes the place of the last. */
export const JOBS = {
  read: async (bytes: Bytes, path: string) =>
    readContents((runtime ??= await loadRuntime()), bytes, path),
  open: async (request: Omit<SceneRequest, 'access'>, maxFileBytes: number) => {
    scene = await Scene.open({ ...request, access: localAccess(maxFileBytes), onStep: beat });
    return scene.duration;
  },
  writeAt: (...write: Parameters<Scene['writeAt']>) => scene.writeAt(...write),
  pictureAt: (seconds: number) => scene.pictureAt(seconds),
  warnings: () => scene.warnings(),
};

/** Makes this thread the other end of a `RiveThread`. */
export function serveJobs(): void {
  const port = parentPort!;
  port.on('message', async ([job, args]: [keyof typeof JOBS, unknown[]]) => {
    beat();
    try {
      port.postMessage({ result: await Reflect.apply(JOBS[job], JOBS, args) } satisfies Reply);
    } catch (error) {
      port.postMessage({ error: (error as Error).message } satisfies Reply);
    }
  });
}
