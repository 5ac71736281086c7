import {
  createEnvironmentInjector,
  EnvironmentInjector,
  runInInjectionContext,
} from '@angular/core';
import type { ParsedFile } from '../files/parsed-file';
import type { AnyStage, CanvasContext } from './any-stage';
import { DomPage } from './dom-page';
import { Stage } from './stage';

// What a canvas that draws on the main thread downloads.

export { Reflection } from '../viewport/reflection';
export { advance, takeSnapshot } from './requests';

/**
 * Gives a canvas its stage, unless it has one for this thread. The stage has an injector of its own,
 * so that its effects also run for a view that change detection has left, such as a route that is
 * kept for reuse.
 */
export function stageFor(
  given: CanvasContext,
  parent: EnvironmentInjector,
  current: AnyStage | null,
): Stage {
  if (current instanceof Stage) {
    return current;
  }
  current?.destroy();
  const context = given as CanvasContext<ParsedFile>;
  return runInInjectionContext(createEnvironmentInjector([], parent), () => {
    const page = new DomPage(context.canvas, context.settings, context.reporter);
    const canvas = current?.canvasForSuccessor?.() ?? context.canvas;
    return new Stage({ ...context, canvas, page });
  });
}
