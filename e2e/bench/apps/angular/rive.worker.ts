import { runRiveWorker } from 'ngx-rive/worker';
import { watchWorker } from '../../harness/worker-probe';

watchWorker();
runRiveWorker();
