import { PropertyRef } from './property-ref';
import type { WriteOnlyTarget } from './targets';

/** The ref of an image, a font or an artboard. */
export class WriteOnlyRef extends PropertyRef<WriteOnlyTarget> {
  readonly setValue = (value: unknown): void => this.overwrite((cell) => cell.write(value));
}
