import { effect, Injector, Signal } from '@angular/core';
import type { NgxRiveSnapshotOptions } from '../../canvas/settings';
import type { FileStatus } from '../../engine/attempts';
import { NgxRiveError } from '../../engine/errors';

// The methods of a canvas that give a promise. Each waits for a load in progress.

/** The canvas that is asked. */
export interface Subject {
  readonly status: Signal<FileStatus>;
  readonly error: Signal<NgxRiveError | null>;
  readonly destroyed: Signal<boolean>;
  readonly injector: Injector;
  readonly stage: Signal<{
    advance(seconds: number): Promise<void>;
    snapshot(options: NgxRiveSnapshotOptions): Promise<Blob | null>;
  } | null>;
}

/** A canvas's picture with every write so far. */
export async function takeSnapshot(
  { status, error, injector, stage }: Subject,
  options: string | NgxRiveSnapshotOptions | undefined,
): Promise<Blob> {
  await until(() => status() !== 'loading', injector);
  if (status() !== 'success') {
    throw (
      error() ?? new NgxRiveError('not-ready', 'There is no picture: the canvas shows no file.')
    );
  }
  const blob = await stage()!.snapshot(
    typeof options === 'string' ? { type: options } : (options ?? {}),
  );
  if (!blob) {
    throw new NgxRiveError('renderer', 'The browser gave no picture of the canvas.');
  }
  return blob;
}

/** Moves a canvas's time on, once it has a file. For one that fails or is destroyed, it does nothing. */
export async function advance(
  { status, destroyed, injector, stage }: Subject,
  seconds: number,
): Promise<void> {
  await until(() => destroyed() || ['success', 'failed'].includes(status()), injector);
  await stage()?.advance(seconds);
}

// The effect does not belong to the view, so that it still sees the canvas being destroyed.
async function until(condition: () => boolean, injector: Injector): Promise<void> {
  if (!condition()) {
    await new Promise<void>((resolve) => {
      const check = (): void => {
        if (condition()) {
          watcher.destroy();
          resolve();
        }
      };
      const watcher = effect(check, { injector });
    });
  }
}
