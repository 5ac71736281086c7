import { effect, Injector } from '@angular/core';
import { NgxRiveError } from '../engine/errors';
import type { CanvasState } from './canvas-state';

/** A canvas's picture with every write so far, once a load in progress is over. */
export async function takeSnapshot(
  state: CanvasState,
  injector: Injector,
  type?: string,
): Promise<Blob> {
  if (state.status() === 'loading') {
    await afterLoad(state, injector);
  }
  if (!state.rive()) {
    throw (
      state.error() ??
      new NgxRiveError('not-ready', 'There is no picture: the canvas shows no file.')
    );
  }
  // A WebGL canvas can be read only in the task that drew it.
  state.stage()!.layout.redraw();
  const blob = await new Promise<Blob | null>((resolve) => state.canvas.toBlob(resolve, type));
  if (!blob) {
    throw new NgxRiveError('renderer', 'The browser gave no picture of the canvas.');
  }
  return blob;
}

// Not the view's effect: destroying the canvas must end the wait, not the watching.
function afterLoad(state: CanvasState, injector: Injector): Promise<void> {
  return new Promise((resolve) => {
    const check = (): void => {
      if (state.status() !== 'loading') {
        watcher.destroy();
        resolve();
      }
    };
    const watcher = effect(check, { injector });
  });
}
