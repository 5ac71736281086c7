// The page's side of a canvas that draws in a worker.

export { WorkerStage } from './worker-stage';
