import { type Field, type ObjectType, objectTypes, type TypeName } from './object-types';
import { Source } from './source';

/** Another object or its position. A function may name an object that is made later. */
export type Reference = RivObject | number | (() => RivObject);

interface FieldValues {
  uint: number;
  float: number;
  bool: boolean;
  color: string;
  string: string;
  bytes: Uint8Array;
  id: Reference;
  path: readonly Reference[];
  callback: never;
}

/** Any value that an object can store. */
export type StoredValue = FieldValues[keyof FieldValues];

type FieldsOf<Type extends TypeName> = (typeof objectTypes)[Type]['fields'];

/** The name of a property of a type. */
export type FieldName<Type extends TypeName> = keyof FieldsOf<Type> & string;

/** What a property of a type holds. */
export type FieldValue<Type extends TypeName, Name extends keyof FieldsOf<Type>> =
  FieldsOf<Type>[Name] extends Field<infer Kind> ? FieldValues[Kind] : never;

/** The properties of a new object. A `Source` in place of a value binds the property. */
export type Props<Type extends TypeName> = {
  [Name in keyof FieldsOf<Type>]?: FieldValue<Type, Name> | Source;
};

/** Objects that belong to another, nested in arrays at will. */
export type Children = RivObject | readonly Children[];

/** An object of a known type. */
export type Riv<Type extends TypeName> = RivObject & { readonly type: Type };

/** Which way a bind carries its value. */
export type BindDirection = keyof typeof bindFlags;

const bindFlags = { read: 0, write: 1, both: 2 };

/** One object of a .riv file, with the objects that belong to it. */
export class RivObject {
  readonly values = new Map<string, StoredValue>();
  readonly binds: RivObject[] = [];
  readonly children: RivObject[] = [];

  constructor(readonly type: TypeName) {}

  get definition(): ObjectType {
    return objectTypes[this.type];
  }

  /** Looks up a property, and throws if this type has none of that name. */
  field(name: string): Field {
    const { fields } = this.definition;
    if (!Object.hasOwn(fields, name)) {
      const known = Object.keys(fields).join(', ') || 'none';
      throw new Error(`${this} has no property "${name}". It has: ${known}.`);
    }
    return fields[name];
  }

  /** Appends objects that belong to this one. Components get their `parentId` from this. */
  add(...children: Children[]): this {
    this.children.push(...flatten(children));
    return this;
  }

  /** Stores values, and binds the properties that are given a `Source`. */
  set(props: Props<this['type']>): this {
    for (const [name, value] of Object.entries(props)) {
      this.field(name);
      if (value instanceof Source) this.addBind(name, value, 'read');
      else if (value !== undefined) this.values.set(name, value as StoredValue);
    }
    return this;
  }

  /** Ties a property to a view model. `write` carries the object's value to the view model. */
  bind(name: FieldName<this['type']>, source: Source, direction: BindDirection = 'read'): this {
    this.addBind(name, source, direction);
    return this;
  }

  toString(): string {
    return this.values.has('name') ? `${this.type} "${this.values.get('name')}"` : this.type;
  }

  // The runtime crashes on a bind to a missing property and ignores one of the wrong kind.
  private addBind(name: string, source: Source, direction: BindDirection): void {
    const { key, kind } = this.field(name);
    if (source.drives !== kind) {
      throw new Error(
        `The ${source.kind} "${source.label}" cannot drive ${name} of ${this}, which holds a ${kind}.`,
      );
    }
    this.binds.push(
      riv.DataBindContext({
        propertyKey: key,
        sourcePathIds: source.path,
        flags: bindFlags[direction],
        converterId: asOneConverter(source.converters),
      }),
    );
  }
}

/** The objects of nested arrays, in order. */
export function flatten(children: Children): RivObject[] {
  return children instanceof RivObject ? [children] : children.flatMap(flatten);
}

function asOneConverter(steps: readonly RivObject[]): RivObject | undefined {
  if (steps.length < 2) return steps[0];
  const items = steps.map((converterId) => riv.DataConverterGroupItem({ converterId }));
  return riv.DataConverterGroup({}, items);
}

type Factories = {
  [Type in TypeName]: (props?: Props<Type>, ...children: Children[]) => Riv<Type>;
};

/** One factory for each type: `riv.Shape({ x: 50 }, riv.Ellipse({ width: 9, height: 9 }))`. */
export const riv = Object.fromEntries(
  Object.keys(objectTypes).map((type) => [
    type,
    (props = {}, ...children: Children[]) =>
      new RivObject(type as TypeName).set(props).add(children),
  ]),
) as Factories;
