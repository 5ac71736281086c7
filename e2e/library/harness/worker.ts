import { runRiveWorker } from 'ngx-rive/worker';
import { wasmInUse } from './wasm-in-use';

// The page passes the build as the worker's name.
const otherBuilds: Record<string, () => Promise<any>> = {
  webgl2: () => import('@rive-app/webgl2'),
  'canvas-lite': () => import('@rive-app/canvas-lite'),
};
runRiveWorker({ runtime: otherBuilds[self.name] });

addEventListener('message', async ({ data }) => {
  if (data === 'used') postMessage({ used: await wasmInUse(await import('@rive-app/canvas')) });
});
