import { type Reference, type Riv, riv, type RivObject } from './riv-object';
import { type PropertyKind, Source } from './source';

/** One property of a view model, with the value that it has unless an instance gives another. */
export interface Property<Value = unknown> {
  readonly kind: PropertyKind;
  readonly initial: Value;
  readonly choices?: readonly string[];
  readonly nested?: () => ViewModel;
  declare(name: string): RivObject;
  store(viewModelPropertyId: RivObject, value: Value): RivObject;
}

type Properties = Record<string, Property>;

/** Values for some of a view model's properties. */
export type Values<Shape extends Properties> = { [Name in keyof Shape]?: Shape[Name]['initial'] };

/** A view model and its instances. */
export interface ViewModel<Shape extends Properties = Properties> {
  /** For an artboard's `viewModelId`. */
  readonly object: Riv<'ViewModel'>;
  /** A property to bind to. More names reach into nested view models. */
  path(name: keyof Shape & string, ...nested: string[]): Source;
  /** The named instance, or the default one. */
  instance(name?: string): RivObject;
}

/** Declares a view model. Its first instance is the default; with none given, there is `Default`. */
export function viewModel<Shape extends Properties>(
  name: string,
  shape: Shape,
  instances: Record<string, Values<Shape>> = { Default: {} },
): ViewModel<Shape> {
  const object = riv.ViewModel({ name });
  const declared = new Map(Object.entries(shape).map(([key, it]) => [key, it.declare(key)]));
  const made = new Map(
    Object.entries(instances).map(([instanceName, values]) => [
      instanceName,
      riv.ViewModelInstance(
        { name: instanceName, viewModelId: object },
        [...declared].map(([key, id]) => shape[key].store(id, values[key] ?? shape[key].initial)),
      ),
    ]),
  );
  object.add([...declared.values()], [...made.values()]);

  return {
    object,
    instance: (instanceName = Object.keys(instances)[0]) => find(made, instanceName, object),
    path(first, ...rest) {
      const steps = [object, find(declared, first, object)];
      const { kind, choices, nested } = shape[first];
      if (rest.length === 0) return new Source(first, kind, steps, choices);
      if (!nested) throw new Error(`"${first}" of ${object} is a ${kind}, not a view model.`);
      const inner = nested().path(rest[0], ...rest.slice(1));
      const path = [...steps, ...inner.path.slice(1)];
      return new Source(`${first}/${inner.label}`, inner.kind, path, inner.choices);
    },
  };
}

function find(objects: Map<string, RivObject>, name: string, owner: RivObject): RivObject {
  const found = objects.get(name);
  if (!found)
    throw new Error(`${owner} has no "${name}". It has: ${[...objects.keys()].join(', ')}.`);
  return found;
}

/** The position of an enum's key, which is what the file stores. */
export function choiceIndex(choices: readonly string[], key: string): number {
  if (!choices.includes(key)) throw new Error(`"${key}" is not one of: ${choices.join(', ')}.`);
  return choices.indexOf(key);
}

function simple<Value>(
  kind: PropertyKind,
  declare: (props: { name: string }) => RivObject,
  store: (props: { viewModelPropertyId: RivObject; propertyValue: Value }) => RivObject,
  initial: Value,
): Property<Value> {
  return {
    kind,
    initial,
    declare: (name) => declare({ name }),
    store: (viewModelPropertyId, propertyValue) => store({ viewModelPropertyId, propertyValue }),
  };
}

/** The kinds of property that `viewModel` takes. */
export const prop = {
  number: (initial = 0): Property<number> =>
    simple('number', riv.ViewModelPropertyNumber, riv.ViewModelInstanceNumber, initial),

  string: (initial = ''): Property<string> =>
    simple('string', riv.ViewModelPropertyString, riv.ViewModelInstanceString, initial),

  boolean: (initial = false): Property<boolean> =>
    simple('boolean', riv.ViewModelPropertyBoolean, riv.ViewModelInstanceBoolean, initial),

  color: (initial = '#000000'): Property<string> =>
    simple('color', riv.ViewModelPropertyColor, riv.ViewModelInstanceColor, initial),

  image: (asset?: Reference): Property<Reference | undefined> =>
    simple('image', riv.ViewModelPropertyAssetImage, riv.ViewModelInstanceAssetImage, asset),

  font: (asset?: Reference): Property<Reference | undefined> =>
    simple('font', riv.ViewModelPropertyAssetFont, riv.ViewModelInstanceAssetFont, asset),

  artboard: (artboard?: Reference): Property<Reference | undefined> =>
    simple('artboard', riv.ViewModelPropertyArtboard, riv.ViewModelInstanceArtboard, artboard),

  trigger: (): Property<undefined> => ({
    kind: 'trigger',
    initial: undefined,
    declare: (name) => riv.ViewModelPropertyTrigger({ name }),
    store: (viewModelPropertyId) => riv.ViewModelInstanceTrigger({ viewModelPropertyId }),
  }),

  enum<Key extends string>(
    enumName: string,
    choices: readonly Key[],
    initial: NoInfer<Key> = choices[0],
  ): Property<Key> {
    const keys = choices.map((key) => riv.DataEnumValue({ key }));
    const enumId = riv.DataEnumCustom({ name: enumName }, keys);
    return {
      kind: 'enum',
      initial,
      choices,
      declare: (name) => riv.ViewModelPropertyEnumCustom({ name, enumId }),
      store: (viewModelPropertyId, key) =>
        riv.ViewModelInstanceEnum({
          viewModelPropertyId,
          propertyValue: choiceIndex(choices, key),
        }),
    };
  },

  /** Its value names an instance of `model`. Give a function for a view model that refers to itself. */
  viewModel(model: ViewModel | (() => ViewModel), instance?: string): Property<string | undefined> {
    const nested = typeof model === 'function' ? model : (): ViewModel => model;
    return {
      kind: 'viewModel',
      initial: instance,
      nested,
      declare: (name) =>
        riv.ViewModelPropertyViewModel({ name, viewModelReferenceId: () => nested().object }),
      store: (viewModelPropertyId, name) =>
        riv.ViewModelInstanceViewModel({
          viewModelPropertyId,
          propertyValue: () => nested().instance(name),
        }),
    };
  },

  /** Its value names instances of `item`. */
  list: (item: ViewModel, instances: readonly string[] = []): Property<readonly string[]> => ({
    kind: 'list',
    initial: instances,
    declare: (name) => riv.ViewModelPropertyList({ name }),
    store: (viewModelPropertyId, names) =>
      riv.ViewModelInstanceList(
        { viewModelPropertyId },
        names.map((name) =>
          riv.ViewModelInstanceListItem({
            viewModelId: item.object,
            viewModelInstanceId: item.instance(name),
          }),
        ),
      ),
  }),
};
