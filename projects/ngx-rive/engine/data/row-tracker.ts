import { getOrCreate } from 'ngx-rive/common';
import type { InstanceNode } from './instance-node';

/** A plain object of property values. */
export type Values = Readonly<Record<string, unknown>>;

/** What tells rows apart: one of their keys, or a function. */
export type RowKey = string | ((row: Values, index: number) => unknown);

/** The instance that a row is written to. */
export interface RowPlace {
  readonly row: Values;
  /** The row's key, or the row itself if it has none. */
  readonly key: unknown;
  readonly node: InstanceNode;
  readonly heldOtherRow: boolean;
}

/** Remembers which instance holds which row, so that a row keeps its instance. */
export class RowTracker {
  private readonly held = new WeakMap<InstanceNode, { row: Values; key: unknown }>();

  /** Finds each row its instance among `nodes`, or has one made. Nothing is remembered yet. */
  match(
    nodes: readonly InstanceNode[],
    rows: readonly Values[],
    trackBy: RowKey = 'id',
    create: () => InstanceNode,
  ): RowPlace[] {
    const byKey = new Map<unknown, InstanceNode[]>();
    for (const node of nodes) {
      const held = this.held.get(node);
      if (held) {
        getOrCreate(byKey, held.key, () => []).push(node);
      }
    }
    const keys = rows.map(
      (row, index) => (typeof trackBy === 'function' ? trackBy(row, index) : row[trackBy]) ?? row,
    );
    const found = keys.map((key) => byKey.get(key)?.shift());
    // A row with no key that was copied to change it is best matched by its position.
    const taken = new Set(found);
    const spare = nodes.filter((node) => !taken.has(node) && this.isUnkeyed(node)).reverse();

    return rows.map((row, index) => {
      const key = keys[index];
      const reused = found[index] || key !== row ? undefined : spare.pop();
      return { row, key, node: found[index] ?? reused ?? create(), heldOtherRow: !!reused };
    });
  }

  /** The row that an instance holds. */
  rowOf(node: InstanceNode): Values | undefined {
    return this.held.get(node)?.row;
  }

  /** What that row is tracked by. */
  keyOf(node: InstanceNode): unknown {
    return this.held.get(node)?.key;
  }

  /** Notes the row that an instance holds. Without a key, it keeps the one that it had. */
  remember(node: InstanceNode, row: Values, key?: unknown): void {
    const kept = this.isUnkeyed(node) ? undefined : this.held.get(node)?.key;
    this.held.set(node, { row, key: key ?? kept ?? row['id'] ?? row });
  }

  private isUnkeyed(node: InstanceNode): boolean {
    const held = this.held.get(node);
    return !!held && held.key === held.row;
  }
}
