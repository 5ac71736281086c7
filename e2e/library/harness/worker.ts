import { runRiveWorker } from 'ngx-rive/worker';
import { wasmInUse } from './wasm-in-use';

// The page passes the build as the worker's name.
runRiveWorker(self.name === 'webgl2' ? { runtime: () => import('@rive-app/webgl2') } : {});

addEventListener('message', async ({ data }) => {
  if (data === 'used') postMessage({ used: await wasmInUse(await import('@rive-app/canvas')) });
});
