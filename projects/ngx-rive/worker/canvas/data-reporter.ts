import type { BindingSet } from '../../core/binding/refs/binding-set';
import type { Target } from '../../core/binding/refs/targets';
import { getOrCreate } from '../../core/engine/maps';
import type { InstanceNode } from '../../core/lazy/binding/cells/instance-node';
import { DataNews, SHOWN } from '../../core/lazy/canvas/remote/protocol';
import { DescribedInstance } from './described-instance';
import { idOf } from './ids';

/** Works out what the page's copy of a canvas's data lacks. */
export class DataReporter {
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
