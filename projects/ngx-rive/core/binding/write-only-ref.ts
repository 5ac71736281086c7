import { PropertyRef } from './property-ref';

/** A property that the runtime can be given a value for, but cannot tell the value of. */
export interface WriteOnlyCell {
  write(value: unknown): void;
}

/** The ref of an image, a font or an artboard. */
export class WriteOnlyRef extends PropertyRef<WriteOnlyCell> {
  readonly setValue = (value: unknown): void => this.replace((cell) => cell.write(value));
}
