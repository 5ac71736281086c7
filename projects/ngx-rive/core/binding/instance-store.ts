import type { ViewModel, ViewModelInstance } from '@rive-app/canvas';
import { unknownName } from '../engine/name-errors';
import type { ParsedFile } from '../files/parsed-file';
import type { NgxRiveBindParams } from './binding-set';
import type { BindingServices, CellHost } from './cell-host';
import { InstanceNode } from './instance-node';
import type { RefContext } from './property-ref';

/** Makes and holds the view model instances of one file on one canvas. */
export class InstanceStore {
  readonly host: CellHost & { alive: boolean };
  private readonly nodes = new WeakMap<ViewModelInstance, InstanceNode>();
  private readonly byParams = new Map<string, InstanceNode>();
  private readonly roots = new Set<InstanceNode>();
  private readonly releaseFile: () => void;

  constructor(
    private readonly file: ParsedFile,
    refs: RefContext,
    services: BindingServices,
  ) {
    this.releaseFile = file.retain();
    this.host = {
      ...services,
      file,
      refs,
      alive: true,
      nodeFor: (instance) => this.nodeFor(instance),
      createNode: (name) => this.nodeFor(this.instantiate(name, 'default')),
    };
  }

  /** The same instance for equal parameters. Throws for a wrong name. */
  get(viewModel: string, params: NgxRiveBindParams = {}): InstanceNode {
    const { instance = 'default', autoBind = true } = params;
    const key = JSON.stringify([viewModel, instance, autoBind]);
    const node = this.byParams.get(key) ?? this.hold(this.instantiate(viewModel, instance));
    this.byParams.set(key, node);
    return node;
  }

  /** Keeps an instance alive: the runtime frees one as soon as another is shown in its place. */
  hold(instance: ViewModelInstance): InstanceNode {
    const node = this.nodeFor(instance);
    if (!this.roots.has(node)) {
      instance.internalIncrementReferenceCount();
      this.roots.add(node);
    }
    return node;
  }

  /** Tells readers what the file has changed. */
  poll(): void {
    this.visitAll((node) => node.poll());
  }

  /** Lets go of every instance and of the file. Bindings to list items become inert. */
  release(): void {
    this.host.alive = false;
    this.roots.forEach((root) => root.releaseAssets());
    this.visitAll((node) => [...node.bindings].forEach((binding) => binding.attach(null)));
    this.roots.forEach((root) => root.instance.cleanup());
    this.roots.clear();
    this.byParams.clear();
    this.releaseFile();
  }

  private visitAll(callback: (node: InstanceNode) => void): void {
    const pass = {};
    for (const root of this.roots) {
      root.visit(callback, pass);
    }
  }

  private nodeFor(instance: ViewModelInstance): InstanceNode {
    const node = this.nodes.get(instance) ?? new InstanceNode(this.host, instance);
    this.nodes.set(instance, node);
    return node;
  }

  private instantiate(
    name: string,
    which: NonNullable<NgxRiveBindParams['instance']>,
  ): ViewModelInstance {
    const viewModel = this.viewModel(name);
    if (which === 'default' || which === 'new') {
      return (which === 'default' && viewModel.defaultInstance()) || viewModel.instance()!;
    }
    const known = viewModel.instanceNames;
    if (!known.includes(which.name)) {
      const owner = `view model "${name}" of ${this.file.label}`;
      throw unknownName('unknown-instance', 'instance', which.name, owner, known);
    }
    return viewModel.instanceByName(which.name)!;
  }

  private viewModel(name: string): ViewModel {
    const known = this.file.viewModelNames();
    if (!known.includes(name)) {
      throw unknownName('unknown-view-model', 'view model', name, this.file.label, known);
    }
    return this.file.riveFile.viewModelByName(name)!;
  }
}
