import { fill, type RivObject } from '../writer';
import { oval } from './shapes';
import { palette } from './style';

/** Stars across a sky. Steps that share no factor with its size scatter them alike on each run. */
export function starfield(count: number, width: number, height: number): RivObject[] {
  return Array.from({ length: count }, (_, i) =>
    oval(
      { x: (i * i * 37 + i * 211) % width, y: 10 + ((i * 67) % height), width: 1.6 + (i % 3) },
      fill(palette.white),
    ),
  );
}
