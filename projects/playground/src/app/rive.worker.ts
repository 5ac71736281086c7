import { runRiveWorker } from 'ngx-rive/worker';

runRiveWorker();
