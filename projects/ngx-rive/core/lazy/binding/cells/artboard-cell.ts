import type { ViewModelInstanceArtboard } from '@rive-app/canvas';
import type { WriteOnlyTarget } from '../../../binding/refs/targets';
import { invalidValue, NgxRiveError } from '../../../engine/errors';
import type { BindableArtboard } from '../../../engine/runtime-types';
import type { CellHost } from './cell-host';

/** A loaded artboard property. */
export class ArtboardCell implements WriteOnlyTarget {
  readonly kind = 'artboard';

  constructor(
    private readonly host: CellHost,
    private readonly property: ViewModelInstanceArtboard,
    private readonly label: string,
  ) {}

  write(value: unknown): void {
    const { host } = this;
    if (host.life.aborted) {
      return;
    }
    try {
      if (typeof value !== 'string' && !('isBindableArtboard' in Object(value))) {
        throw invalidValue(this.label, value, "a bindable artboard or an artboard's name");
      }
      this.property.value =
        typeof value === 'string' ? host.file.bindableArtboard(value) : (value as BindableArtboard);
      host.requestFrame();
    } catch (error) {
      host.reporter.report('warning', error as NgxRiveError);
    }
  }
}
