import { sameEntries } from '../../core/engine/signals';
import { InstanceNode, List } from '../../core/lazy/binding/cells/instance-node';
import type { TriggerCell } from '../../core/lazy/binding/cells/trigger-cell';
import { ValueCell } from '../../core/lazy/binding/cells/value-cell';
import type { InstanceNews, PropertyValue } from '../../core/lazy/canvas/remote/protocol';
import { idOf } from './ids';

/** An instance that the page has a copy of, and what that copy holds. */
export class DescribedInstance {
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
