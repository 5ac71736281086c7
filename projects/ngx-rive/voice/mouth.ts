import { effect } from '@angular/core';
import { AppHost } from 'ngx-rive/app';
import { type NgxRiveCuesParams, ɵmapValue, ɵwriterFor } from 'ngx-rive/cues';

/** Shows a shape or a cue's value on whichever target is given. `X` is rest. Needs an injection context. */
export class Mouth<Value, Shape> {
  private shape: Shape | 'X' = 'X';
  private write: ((shape: Shape | 'X') => void) | null = null;

  constructor(params: Pick<NgxRiveCuesParams<Value, Shape | 'X'>, 'target' | 'map' | 'rest'>) {
    const { target, map, rest = ɵmapValue<Shape | 'X', Value>('X', map) } = params;
    const writer = ɵwriterFor(target, rest);
    const host = new AppHost();
    effect((onCleanup) => {
      const current = writer();
      const write = (shape: Shape | 'X'): void =>
        current?.write(shape === 'X' ? null : ɵmapValue(shape, map), () => null);
      this.write = write;
      // A ref may outlive us, and must not be left with its mouth open.
      onCleanup(() => host.enter(() => write('X')));
      host.enter(() => write(this.shape));
    });
  }

  show(shape: Shape | 'X'): void {
    this.shape = shape;
    this.write?.(shape);
  }
}
