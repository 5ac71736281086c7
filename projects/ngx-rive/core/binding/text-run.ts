import type { Rive } from '@rive-app/canvas';
import { NgxRiveError } from '../engine/errors';
import { unknownName } from '../engine/name-errors';
import type { NativeFile } from '../engine/runtime-types';
import { times } from '../files/file-contents';
import type { TextRunRequest } from './binding-set';
import type { CellHost, Pollable } from './cell-host';
import { ValueCell } from './value-cell';

type NativeArtboard = ReturnType<NativeFile['defaultArtboard']> & {
  textValueRunCount(): number;
  textValueRunByIndex(index: number): { name: string };
};

/** A text run of a running artboard as a string property, or null and a warning. */
export function textRunCell(
  host: CellHost,
  rive: Rive,
  { name, path }: TextRunRequest,
  watched: Set<Pollable>,
): ValueCell | null {
  // The public getter looks the run up anew on each read, and cannot list the names.
  const { artboard } = rive as unknown as { artboard: NativeArtboard };
  const run = path ? artboard.textByPath(name, path) : artboard.textRun(name);
  if (!run) {
    const owner = `artboard "${artboard.name}" of ${host.file.label}`;
    const known = times(
      artboard.textValueRunCount(),
      (at) => artboard.textValueRunByIndex(at).name,
    );
    host.reporter.hint(
      path
        ? new NgxRiveError(
            'unknown-property',
            `There is no text run "${name}" at "${path}" in ${owner}.`,
          )
        : unknownName('unknown-property', 'text run', name, owner, known.filter(Boolean)),
    );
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
