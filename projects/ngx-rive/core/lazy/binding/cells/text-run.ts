import type { Rive } from '@rive-app/canvas';
import { NgxRiveError, unknownName } from '../../../engine/errors';
import { textRunsOf } from '../../native/text-runs';
import type { CellHost, Pollable } from './cell-host';
import { ValueCell } from './value-cell';

/** A text run of a running artboard as a string property, or null and a hint. */
export function textRunCell(
  host: CellHost,
  rive: Rive,
  { name, path }: { name: string; path?: string },
  watched: Set<Pollable>,
): ValueCell | null {
  const runs = textRunsOf(rive, host.file.runtime.guard);
  const run = runs?.find(name, path);
  if (runs && !run) {
    const owner = `artboard "${rive.activeArtboard}" of ${host.file.label}`;
    const error = path
      ? new NgxRiveError(
          'unknown-property',
          `There is no text run "${name}" at "${path}" in ${owner}.`,
        )
      : unknownName('unknown-property', 'text run', name, owner, runs.names());
    host.reporter.report('hint', error);
  }
  if (!run) {
    return null;
  }
  const handle = {
    get value(): string {
      return run.text;
    },
    set value(text: string) {
      run.text = text;
    },
  };
  return new ValueCell(host, handle, 'string', `the text run "${name}"`, watched);
}
