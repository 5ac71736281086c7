import {
  createEnvironmentInjector,
  EnvironmentInjector,
  runInInjectionContext,
} from '@angular/core';
import type { AnyStage, CanvasContext } from '../any-stage';
import type { RemoteFile } from './file-relay';
import { WorkerStage } from './worker-stage';

// What a canvas that draws in a worker downloads on the main thread.

export { advance, takeSnapshot } from '../requests';

/** Gives a canvas a stage in a worker, unless it has one whose worker is alive. */
export function stageFor(
  context: CanvasContext,
  parent: EnvironmentInjector,
  current: AnyStage | null,
): WorkerStage {
  if (current instanceof WorkerStage && current.isUsable) {
    return current;
  }
  current?.destroy();
  return runInInjectionContext(
    createEnvironmentInjector([], parent),
    () => new WorkerStage(context as CanvasContext<RemoteFile>),
  );
}
