import type { ViewModelInstance } from '@rive-app/canvas';
import { getOrCreate, type NgxRiveBindParams, onAbort, type RefContext } from 'ngx-rive/common';
import { unknownName } from '../files/diagnose';
import type { ParsedFile } from '../files/parsed-file';
import { isLiveInstance, retainInstance } from '../native/instances';
import type { CanvasServices, SlotData } from './cell-host';
import { InstanceNode } from './instance-node';
import type { ListHost } from './list-cell';
import { Sharing } from './sharing';
import { ThemeColors } from './theme-colors';
import { readValues } from './values-reader';
import { isValues, ValuesWriter } from './values-writer';

/** Makes and holds the view model instances of one file on one canvas. */
export class InstanceStore {
  readonly host: ListHost<InstanceNode>;
  private readonly life = new AbortController();
  private readonly nodes = new WeakMap<ViewModelInstance, InstanceNode>();
  private readonly byParams = new Map<string, InstanceNode>();
  private readonly roots = new Set<InstanceNode>();
  /** Its own file, and those that other canvases' instances came from, each with its release. */
  private readonly files = new Map<ParsedFile, () => void>();

  constructor(
    private readonly file: ParsedFile,
    private readonly refs: RefContext,
    private readonly services: CanvasServices,
    private readonly onCreated?: (node: InstanceNode, key: string) => void,
  ) {
    this.files.set(file, file.retain());
    const life = this.life.signal;
    this.host = {
      ...services,
      file,
      refs,
      life,
      sharing: new Sharing({
        life,
        holdingOf: (instance) => this.nodes.get(instance),
        refresh: (options) => {
          this.poll();
          services.drawSharedChange(options);
        },
      }),
      themeColors: new ThemeColors(services.followColor, life),
      nodeFor: (instance) => this.nodeFor(instance),
      rowFor: (instance) => this.rowFor(instance),
      createRowWriter: () => this.createWriter(),
      createSlotData: (...slot) => this.createSlotData(...slot),
    };
  }

  /** The same instance for equal parameters. Throws for a wrong name. */
  get(viewModel: string, params: NgxRiveBindParams = {}): InstanceNode {
    const { instance = 'default', autoBind = true } = params;
    const key = JSON.stringify([viewModel, instance, autoBind]);
    return getOrCreate(this.byParams, key, () => {
      const node = this.hold(this.instantiate(viewModel, instance));
      this.onCreated?.(node, key);
      return node;
    });
  }

  /** What `get` has made, each under a key that would be the same in another store. */
  created(): [key: string, node: InstanceNode][] {
    return [...this.byParams];
  }

  /** Keeps an instance alive for as long as the store. */
  hold(instance: ViewModelInstance): InstanceNode {
    const node = this.nodeFor(instance);
    if (!this.roots.has(node)) {
      retainInstance(instance);
      this.roots.add(node);
    }
    return node;
  }

  /** Undoes `hold`, unless the instance is one of the store's own. */
  drop(node: InstanceNode): void {
    if (![...this.byParams.values()].includes(node) && this.roots.delete(node)) {
      node.instance.cleanup();
    }
  }

  /** A writer of plain objects to these instances. */
  createWriter(): ValuesWriter {
    return new ValuesWriter(this.host, (name) => this.rowFor(this.instantiate(name, 'default')));
  }

  /** Tells readers what the file has changed. The triggers of a replay have been told of before. */
  poll(isReplay = false): void {
    this.visitAll((node) => {
      if (isReplay) {
        node.overlookTriggers();
      }
      node.poll();
    });
  }

  /** Lets go of every instance and of the file. Bindings to list items become inert. */
  release(): void {
    this.life.abort();
    this.roots.forEach((root) => root.releaseAssets());
    this.visitAll((node) => [...node.bindings].forEach((binding) => binding.attach(null)));
    this.roots.forEach((root) => root.instance.cleanup());
    this.roots.clear();
    this.byParams.clear();
    this.files.forEach((release) => release());
  }

  private createSlotData(file: ParsedFile, viewModel: string, life: AbortSignal): SlotData {
    const store = new InstanceStore(file, this.refs, {
      ...this.services,
      explainMisplaced: () => null,
    });
    onAbort(life, () => store.release());
    const [node, writer] = [store.get(viewModel), store.createWriter()];
    return {
      instance: node.instance,
      poll: () => store.poll(),
      write: (values) => writer.write(node, values),
      read: (values) =>
        isValues(values) && !writer.pending ? readValues(writer, node, values) : values,
    };
  }

  private visitAll(callback: (node: InstanceNode) => void): void {
    const pass = {};
    for (const root of this.roots) {
      root.visit(callback, pass);
    }
  }

  private nodeFor(instance: ViewModelInstance): InstanceNode {
    return getOrCreate(this.nodes, instance, () => {
      const origin = meetInstance(instance, this.file);
      getOrCreate(this.files, origin, () => origin.retain());
      this.host.sharing.hold(instance);
      return new InstanceNode(this.host, instance);
    });
  }

  // With no reference of its own, a row would be freed by the first canvas to show it and move on.
  private rowFor(instance: ViewModelInstance): InstanceNode {
    retainInstance(instance);
    return this.nodeFor(instance);
  }

  private instantiate(
    name: string,
    which: NonNullable<NgxRiveBindParams['instance']>,
  ): ViewModelInstance {
    const { file } = this;
    if (!file.viewModelNames().includes(name)) {
      throw unknownName(
        'unknown-view-model',
        'view model',
        name,
        file.label,
        file.viewModelNames(),
      );
    }
    const viewModel = file.riveFile.viewModelByName(name)!;
    if (typeof which === 'string') {
      return (which === 'default' && viewModel.defaultInstance()) || viewModel.instance()!;
    }
    const known = viewModel.instanceNames;
    if (!known.includes(which.name)) {
      const owner = `view model "${name}" of ${file.label}`;
      throw unknownName('unknown-instance', 'instance', which.name, owner, known);
    }
    return viewModel.instanceByName(which.name)!;
  }
}

// An instance cannot do without the file that it came from, and the runtime does not say which that is.
const origins = new WeakMap<ViewModelInstance, ParsedFile>();

/** The file that must stay in memory for an instance: that of the first canvas to meet it. */
export function originOf(instance: ViewModelInstance): ParsedFile | undefined {
  const origin = origins.get(instance);
  return origin?.isRetained ? origin : undefined;
}

/** Notes that a canvas with this file has met an instance, and gives the instance's origin. */
function meetInstance(instance: ViewModelInstance, file: ParsedFile): ParsedFile {
  const origin = originOf(instance) ?? file;
  origins.set(instance, origin);
  return origin;
}

/** Whether a value is an instance that has not been freed, and whose file has not been either. */
export function canBeShown(value: unknown): value is ViewModelInstance {
  return isLiveInstance(value) && (!origins.has(value) || !!originOf(value));
}
