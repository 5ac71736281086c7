import type { FieldKind } from './object-types';
import type { RivObject } from './riv-object';

/** For each kind of view-model property, the kind of field that it can drive without a converter. */
const drivenFields = {
  number: 'float',
  string: 'string',
  boolean: 'bool',
  color: 'color',
  trigger: 'uint',
  enum: 'id',
  list: 'id',
  image: 'id',
  font: 'id',
  artboard: 'id',
  viewModel: 'id',
} satisfies Record<string, FieldKind>;

/** The kind of a view-model property. */
export type PropertyKind = keyof typeof drivenFields;

/** A view-model property as the source of a bind. Give it in place of a value: `{ x: source }`. */
export class Source {
  constructor(
    readonly label: string,
    readonly kind: PropertyKind,
    /** The view model, then each property on the way. */
    readonly path: readonly RivObject[],
    /** The keys, if it is an enum. */
    readonly choices: readonly string[] = [],
    readonly converters: readonly RivObject[] = [],
  ) {}

  /** The same property, passed through these converters in order. */
  through(...converters: RivObject[]): Source {
    const chain = [...this.converters, ...converters];
    return new Source(this.label, this.kind, this.path, this.choices, chain);
  }

  /** The kind of field that the converted value fits. */
  get drives(): FieldKind {
    return this.converters.reduce<FieldKind>((kind, { type }) => {
      if (type === 'DataConverterToString') return 'string';
      return type === 'DataConverterListToLength' ? 'float' : kind;
    }, drivenFields[this.kind]);
  }
}
