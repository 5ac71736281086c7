import { effect, Injector, Signal } from '@angular/core';
import type { FileStatus } from '../../engine/attempts';
import { NgxRiveError } from '../../engine/errors';

/** The canvas to take a picture of. */
export interface Subject {
  readonly canvas: HTMLCanvasElement;
  readonly status: Signal<FileStatus>;
  readonly error: Signal<NgxRiveError | null>;
  redraw(): void;
}

/** A canvas's picture with every write so far, once a load in progress is over. */
export async function takeSnapshot(
  { canvas, status, error, redraw }: Subject,
  type: string | undefined,
  injector: Injector,
): Promise<Blob> {
  if (status() === 'loading') {
    await afterLoad(status, injector);
  }
  if (status() !== 'success') {
    throw (
      error() ?? new NgxRiveError('not-ready', 'There is no picture: the canvas shows no file.')
    );
  }
  // A WebGL canvas can be read only in the task that drew it.
  redraw();
  const blob = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve, type));
  if (!blob) {
    throw new NgxRiveError('renderer', 'The browser gave no picture of the canvas.');
  }
  return blob;
}

// The effect does not belong to the view, so that it still sees the canvas being destroyed.
function afterLoad(status: Signal<FileStatus>, injector: Injector): Promise<void> {
  return new Promise((resolve) => {
    const check = (): void => {
      if (status() !== 'loading') {
        watcher.destroy();
        resolve();
      }
    };
    const watcher = effect(check, { injector });
  });
}
