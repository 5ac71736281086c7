import type { ViewModelInstanceArtboard } from '@rive-app/canvas';
import { invalidValue, NgxRiveError } from '../engine/errors';
import type { BindableArtboard } from '../engine/runtime-types';
import type { CellHost } from './cell-host';
import type { WriteOnlyCell } from './write-only-ref';

/** A loaded artboard property. */
export class ArtboardCell implements WriteOnlyCell {
  constructor(
    private readonly host: CellHost,
    private readonly property: ViewModelInstanceArtboard,
    private readonly label: string,
  ) {}

  write(value: unknown): void {
    const { host } = this;
    if (!host.alive) {
      return;
    }
    let artboard = value as BindableArtboard;
    try {
      if (typeof value === 'string') {
        artboard = host.file.bindableArtboard(value);
      } else if (!('nativeArtboard' in Object(value))) {
        throw invalidValue(this.label, value, "a bindable artboard or an artboard's name");
      }
    } catch (error) {
      host.reporter.warn(error as NgxRiveError);
      return;
    }
    this.property.value = artboard;
    host.changed();
  }
}
