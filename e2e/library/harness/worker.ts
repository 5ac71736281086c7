import { runRiveWorker } from 'ngx-rive/worker';

// The page passes the build as the worker's name.
runRiveWorker(self.name === 'webgl2' ? { runtime: () => import('@rive-app/webgl2') } : {});
