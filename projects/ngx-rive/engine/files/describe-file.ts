import type { FileAsset } from '@rive-app/canvas';
import type {
  NativeArtboard,
  NativeFile,
  NativeInstance,
  NativeRuntime,
  NgxRiveArtboardInfo,
  NgxRiveAssetInfo,
  NgxRiveContents,
  NgxRivePropertyInfo,
  NgxRivePropertyKind,
  NgxRiveStateMachineInfo,
} from 'ngx-rive/common';

type NativeViewModel = ReturnType<NativeFile['viewModelByIndex']>;

const BINDABLE_KINDS =
  /^(number|string|boolean|color|enum|trigger|image|font|artboard|list|viewModel)$/;

/** `[0, 1, … count - 1]`, mapped: the runtime has counts and getters in place of arrays. */
export function times<T>(count: number, at: (index: number) => T): T[] {
  return Array.from({ length: count }, (_, index) => at(index));
}

/** The properties that code can bind to. That leaves out a list item's index, for one. */
export function propertiesOf(owner: NativeViewModel | NativeInstance): NgxRivePropertyInfo[] {
  return owner
    .getProperties()
    .map(({ name, type }) => ({ name, kind: type.replace('Type', '') as NgxRivePropertyKind }))
    .filter(({ kind }) => BINDABLE_KINDS.test(kind));
}

/** Describes an asset as the runtime hands it to an asset loader. */
export function describeAsset(asset: FileAsset, bytes: Uint8Array): NgxRiveAssetInfo {
  return {
    name: asset.name,
    kind: asset.isImage ? 'image' : asset.isFont ? 'font' : 'audio',
    location: bytes.length ? 'embedded' : asset.cdnUuid ? 'hosted' : 'referenced',
  };
}

/** Describes an artboard instance, and frees it. */
export function describeArtboard(
  runtime: NativeRuntime,
  file: NativeFile,
  artboard: NativeArtboard,
): NgxRiveArtboardInfo {
  const describeStateMachine = (index: number): NgxRiveStateMachineInfo => {
    const machine = artboard.stateMachineByIndex(index);
    const instance = new runtime.StateMachineInstance(machine, artboard);
    const inputs = times(instance.inputCount(), (at) => {
      const { name, type } = instance.input(at);
      const { bool, number } = runtime.SMIInput;
      return {
        name,
        kind: type === bool ? 'boolean' : type === number ? 'number' : 'trigger',
      } as const;
    });
    instance.delete();
    return { name: machine.name, inputs };
  };

  try {
    return {
      name: artboard.name,
      width: artboard.width,
      height: artboard.height,
      viewModel: (file.viewModelCount() && file.defaultArtboardViewModel(artboard)?.name) || null,
      animations: times(artboard.animationCount(), (at) => artboard.animationByIndex(at).name),
      stateMachines: times(artboard.stateMachineCount(), describeStateMachine),
    };
  } finally {
    artboard.delete();
  }
}

/** Describes a whole file. The runtime's own `contents` leaks, and leaves out the view models. */
export function describeFile(
  runtime: NativeRuntime,
  file: NativeFile,
  assets: readonly NgxRiveAssetInfo[],
): NgxRiveContents {
  const globals = file.globalViewModelNames?.() ?? [];
  return {
    artboards: times(file.artboardCount(), (index) =>
      describeArtboard(runtime, file, file.artboardByIndex(index)),
    ),
    viewModels: times(file.viewModelCount(), (index) => {
      const viewModel = file.viewModelByIndex(index);
      return {
        name: viewModel.name,
        global: globals.includes(viewModel.name),
        instances: viewModel.getInstanceNames(),
        properties: describeProperties(file, viewModel),
      };
    }),
    enums: file.enums().map(({ name, values }) => ({ name, values })),
    assets,
  };
}

// Only an instance tells what a property refers to, so the default one is asked.
function describeProperties(file: NativeFile, viewModel: NativeViewModel): NgxRivePropertyInfo[] {
  const sample = viewModel.defaultInstance() ?? viewModel.instance();
  const properties = propertiesOf(viewModel).map((property) => {
    const { name, kind } = property;
    if (kind === 'enum') {
      return { ...property, values: sample.enum(name)?.values ?? [] };
    }
    const list = kind === 'list' ? sample.list(name) : null;
    const nested = list
      ? times(list.size, (index) => list.instanceAt(index))
      : [kind === 'viewModel' ? sample.viewModel(name) : null];
    const names = new Set(nested.flatMap((instance) => instance?.getViewModelName() ?? []));
    nested.forEach((instance) => instance?.unref());
    const held = names.size === 1 ? [...names][0] : undefined;
    const target =
      held ?? (kind === 'viewModel' ? acceptedViewModel(file, sample, name) : undefined);
    return target === undefined ? property : { ...property, viewModel: target };
  });
  sample.unref();
  return properties;
}

// A view model that refers to itself has no instance there, but accepts only one of the right kind.
function acceptedViewModel(
  file: NativeFile,
  owner: NativeInstance,
  name: string,
): string | undefined {
  return times(file.viewModelCount(), (index) => file.viewModelByIndex(index)).find((candidate) => {
    const probe = candidate.instance();
    const accepted = owner.replaceViewModel(name, probe);
    probe.unref();
    return accepted;
  })?.name;
}
