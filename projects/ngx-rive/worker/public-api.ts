import { RiveWorker } from './rive-worker';

/** The options of `runRiveWorker`. */
export interface NgxRiveWorkerOptions {
  /** Loads another build of the runtime. It must be the one that `provideRive` was given. */
  runtime?: () => Promise<object>;
}

/** Makes this worker draw the canvases that the page gives it. Call it once, in the worker's script. */
export function runRiveWorker(options: NgxRiveWorkerOptions = {}): void {
  if (!('WorkerGlobalScope' in globalThis)) {
    throw new Error(
      'runRiveWorker() was called outside a worker. Give its file to provideRive({ worker }), and do not import it.',
    );
  }
  new RiveWorker(options.runtime);
}
