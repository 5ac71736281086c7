import { effect, type Injector, NgZone, untracked } from '@angular/core';
import { type NgxRiveCuesParams, ɵmapValue, ɵwriterFor } from 'ngx-rive/cues';

/** Shows a shape or a cue's value on whichever target is given. `X` is rest. */
export class Mouth<Value, Shape> {
  private shape: Shape | 'X' = 'X';
  private write: ((shape: Shape | 'X') => void) | null = null;

  constructor(
    params: Pick<NgxRiveCuesParams<Value, Shape | 'X'>, 'target' | 'map' | 'rest'>,
    injector: Injector,
  ) {
    const { target, map, rest = ɵmapValue<Shape | 'X', Value>('X', map) } = params;
    const writer = ɵwriterFor(target, rest);
    const zone = injector.get(NgZone);
    const unnoticed = (work: () => void): void => zone.runOutsideAngular(() => untracked(work));
    effect(
      (onCleanup) => {
        const current = writer();
        const write = (shape: Shape | 'X'): void =>
          current?.write(shape === 'X' ? null : ɵmapValue(shape, map), () => null);
        this.write = write;
        // A ref may outlive us, and must not be left with its mouth open.
        onCleanup(() => unnoticed(() => write('X')));
        unnoticed(() => write(this.shape));
      },
      { injector },
    );
  }

  show(shape: Shape | 'X'): void {
    this.shape = shape;
    this.write?.(shape);
  }
}
