import { inject, Injectable, type Signal } from '@angular/core';
import { CanvasIds } from './canvas-ids';
import type { NgxRiveDirective } from './rive-directive';

/** Finds a canvas by its `riveId`, for services and stores. */
@Injectable({ providedIn: 'root' })
export class NgxRiveRegistry {
  private readonly ids = inject(CanvasIds);

  /** The canvas with this id, or null while there is none. The same signal for the same id. */
  get(id: string): Signal<NgxRiveDirective | null> {
    return this.ids.find(id) as Signal<NgxRiveDirective | null>;
  }
}
