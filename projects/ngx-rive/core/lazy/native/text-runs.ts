import type { Rive } from '@rive-app/canvas';
import type { NativeArtboard } from '../../engine/runtime-types';
import { artboardOf } from './artboard';
import type { MemberGuard } from './members';

interface PrivateArtboard extends NativeArtboard {
  textValueRunCount(): number;
  textValueRunByIndex(index: number): { name: string };
}

/** The text runs of a running artboard. */
export interface TextRuns {
  /** The run of this name, in the nested artboard at `path` if one is given. */
  find(name: string, path?: string): { text: string } | null;
  /** The names of the artboard's own runs. */
  names(): string[];
}

/** The public getters look a run up anew on each read, log a deprecation, and cannot list the names. */
export function textRunsOf(rive: Rive, guard: MemberGuard): TextRuns | null {
  const artboard = artboardOf(rive, guard) as PrivateArtboard | null;
  if (!artboard) {
    return null;
  }
  return {
    find: (name, path) => (path ? artboard.textByPath(name, path) : artboard.textRun(name)),
    names: () => {
      const canList = guard.has(artboard, 'textValueRunCount', 'textValueRunByIndex');
      const length = canList ? artboard.textValueRunCount() : 0;
      return Array.from({ length }, (_, index) => artboard.textValueRunByIndex(index).name).filter(
        Boolean,
      );
    },
  };
}
