import { type BindingSet, getOrCreate, sameEntries, type Target } from 'ngx-rive/common';
import { InstanceNode, type List, type TriggerCell, ValueCell } from 'ngx-rive/engine';
import {
  type DataNews,
  idOf,
  type InstanceNews,
  type PropertyValue,
  SHOWN,
} from 'ngx-rive/protocol';

/** Works out what the page's copy of a canvas's data lacks. */
export class NewsKeeper {
  private readonly described = new Map<number, DescribedInstance>();
  private readonly toldTargets = new Map<string, number | null>();
  private readonly toldTextRuns = new Map<string, string | null>();
  private isNewArtboard = false;

  constructor(
    private readonly set: BindingSet,
    private readonly shown: () => InstanceNode | null,
    private readonly onFired: (instance: number, name: string) => void,
  ) {}

  /** An instance that the page has a copy of. */
  get(id: number): DescribedInstance | undefined {
    return this.described.get(id);
  }

  /** Has every binding and text run be told of again. */
  onNewArtboard(): void {
    this.isNewArtboard = true;
    this.toldTargets.clear();
    this.toldTextRuns.clear();
  }

  /** Has a text run be told again, since the page has changed its copy. */
  retellTextRun(key: string): void {
    this.toldTextRuns.delete(key);
  }

  /** What has changed since the last call, if anything. */
  takeNews(): DataNews | null {
    const nodes = this.targets();
    const reached = this.reachedFrom([...nodes.values()].filter((node) => !!node));
    const gone = [...this.described.values()].filter((each) => !reached.has(each));
    gone.forEach((each) => (each.release(), this.described.delete(each.id)));

    const ids = [...nodes].map(([key, node]) => [key, node && idOf(node)] as const);
    const texts = [...this.set.textRuns].map(([key, { ref }]) => [key, ref.value()] as const);
    const news = {
      isNewArtboard: this.isNewArtboard,
      instances: [...reached].flatMap((each) => each.takeNews() ?? []),
      goneInstances: gone.map(({ id }) => id),
      targets: takeChanged(ids, this.toldTargets),
      textRuns: takeChanged(texts, this.toldTextRuns),
    };
    this.isNewArtboard = false;
    const count = news.instances.length + gone.length + news.targets.size + news.textRuns.size;
    return count ? news : null;
  }

  /** The shown instance is among them from the start, so that a first `bind()` can be read at once. */
  private targets(): Map<string, Target<InstanceNode>> {
    const { requests, shownBinding } = this.set;
    const shown = shownBinding ? shownBinding.node() : (this.shown() ?? undefined);
    const asked = [...requests].map(([key, { binding }]) => [key, binding.node()] as const);
    return new Map([[SHOWN, shown], ...asked]) as Map<string, Target<InstanceNode>>;
  }

  private reachedFrom(roots: InstanceNode[]): Set<DescribedInstance> {
    const reached = new Set(roots.map((node) => this.describe(node)));
    // A set also visits what is added on the way, and each only once: instances can form a ring.
    reached.forEach(({ children }) => children.forEach((node) => reached.add(this.describe(node))));
    return reached;
  }

  private describe(node: InstanceNode): DescribedInstance {
    const id = idOf(node);
    const onFired = (name: string): void => this.onFired(id, name);
    return getOrCreate(this.described, id, () => new DescribedInstance(node, onFired));
  }
}

/** The entries that are known and differ from what was told, which they then replace. */
function takeChanged<Value>(
  entries: readonly (readonly [string, Value | undefined])[],
  told: Map<string, Value>,
): Map<string, Value> {
  const changed = new Map<string, Value>();
  for (const [key, value] of entries) {
    if (value !== undefined && value !== told.get(key)) {
      told.set(key, value);
      changed.set(key, value);
    }
  }
  return changed;
}

/** An instance that the page has a copy of, and what that copy holds. */
class DescribedInstance {
  readonly id: number;
  private readonly cells = new Map<string, ValueCell>();
  private readonly nested = new Map<string, InstanceNode>();
  /** Only those that the app has asked for: a list may have thousands of items. */
  private readonly lists = new Map<string, List>();
  private readonly triggers = new Map<TriggerCell, () => void>();
  /** The values as the runtime held them when they were last told. */
  private readonly told = new Map<string, unknown>();
  private isNew = true;

  constructor(
    readonly node: InstanceNode,
    onFired: (name: string) => void,
  ) {
    this.id = idOf(node);
    for (const [name, kind] of node.kinds) {
      const isUnreadable = ['list', 'image', 'font', 'artboard'].includes(kind);
      const member = isUnreadable ? null : node.member(kind, name);
      if (member instanceof ValueCell) {
        this.cells.set(name, member);
      } else if (member instanceof InstanceNode) {
        this.nested.set(name, member);
      } else if (member?.kind === 'trigger') {
        const listener = (): void => onFired(name);
        member.listeners.add(listener);
        this.triggers.set(member, listener);
      }
    }
  }

  /** The instances that the page can reach from this one. */
  get children(): InstanceNode[] {
    return [...this.nested.values(), ...[...this.lists.values()].flatMap(({ nodes }) => nodes)];
  }

  /** Tells of this list's items from now on. */
  follow(name: string, list: List): void {
    this.lists.set(name, list);
  }

  /** Has a value be told again, since the page has changed its copy. */
  retell(name: string): void {
    this.told.delete(name);
  }

  /** What has changed since the last call, if anything. */
  takeNews(): InstanceNews | null {
    const values = new Map<string, PropertyValue>();
    const compare = (name: string, raw: unknown, read: () => PropertyValue): void => {
      if (!sameEntries(raw, this.told.get(name))) {
        this.told.set(name, raw);
        values.set(name, read());
      }
    };
    this.cells.forEach((cell, name) => compare(name, cell.raw(), () => cell.read()));
    this.lists.forEach(({ nodes }, name) => compare(name, [...nodes], () => nodes.map(idOf)));
    if (!this.isNew) {
      return values.size ? { id: this.id, values } : null;
    }
    this.isNew = false;
    this.nested.forEach((node, name) => values.set(name, idOf(node)));
    const properties = [...this.node.kinds].map(
      ([name, kind]) => [name, { kind, choices: this.cells.get(name)?.choices }] as const,
    );
    return { id: this.id, values, properties: new Map(properties) };
  }

  /** Stops hearing its triggers. */
  release(): void {
    this.triggers.forEach((listener, cell) => cell.listeners.delete(listener));
  }
}
