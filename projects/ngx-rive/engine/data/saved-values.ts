import type { SimpleValue } from 'ngx-rive/common';
import { isSameInstance } from '../native/instances';
import type { InstanceNode, List } from './instance-node';
import { ColorCell, ValueCell } from './value-cells';
import type { ValuesWriter } from './values-writer';

// An instance as plain data, which needs neither its file nor the WASM. What cannot be read, such as
// an image, is left for `values` and the refs to give again.

/** The simple values of an instance, and of all that is nested or listed in it. */
export interface SavedInstance {
  readonly values: Record<string, SavedValue>;
  readonly nested?: Record<string, SavedInstance>;
  readonly lists?: Record<string, SavedRow[]>;
}

/** With what `values` last gave, so that the same again undoes nothing that has happened since. */
type SavedValue = SimpleValue | [value: SimpleValue, given: unknown, stored?: SimpleValue];

interface SavedRow extends SavedInstance {
  readonly viewModel: string;
  /** For a row of `values`: what it is tracked by, or null if that is its place. */
  readonly key?: unknown;
}

/** @param above The instances on the way here, since they can form a ring. */
export function saveInstance(
  node: InstanceNode,
  writer: ValuesWriter,
  above: readonly InstanceNode[] = [],
): SavedInstance {
  const saved: { -readonly [Part in keyof SavedInstance]: SavedInstance[Part] } = { values: {} };
  const way = [...above, node];
  const isRing = above.some((each) => isSameInstance(each.native, node.native));
  for (const [name, kind] of isRing ? [] : node.kinds) {
    const member = ['trigger', 'image', 'font', 'artboard'].includes(kind)
      ? null
      : node.member(kind, name);
    if (member instanceof ValueCell && !(member instanceof ColorCell && member.followsTheme)) {
      const written = writer.written.get(member);
      saved.values[name] = written
        ? [member.raw(), primitive(written.given), written.stored]
        : member.raw();
    } else if (member?.kind === 'viewModel') {
      (saved.nested ??= {})[name] = saveInstance(member, writer, way);
    } else if (member?.kind === 'list') {
      (saved.lists ??= {})[name] = member.nodes.map((row) => ({
        ...saveInstance(row, writer, way),
        viewModel: row.viewModelName,
        key: writer.rows.rowOf(row) && primitive(writer.rows.keyOf(row)),
      }));
    }
  }
  return saved;
}

/** Gives a new instance what was saved of another. Whatever it lacks is passed over. */
export function restoreInstance(
  node: InstanceNode,
  saved: SavedInstance,
  writer: ValuesWriter,
): void {
  for (const name of node.kinds.keys()) {
    const [each, nested, rows] = [saved.values[name], saved.nested?.[name], saved.lists?.[name]];
    const member = (each ?? nested ?? rows ?? null) === null ? null : node.member(undefined, name);
    if (member instanceof ValueCell) {
      const [value, given, stored] = Array.isArray(each) ? each : [each];
      if (value !== null && value !== member.raw()) {
        member.write(value);
      }
      if (Array.isArray(each)) {
        writer.written.set(member, { given, stored });
      }
    } else if (member?.kind === 'viewModel' && nested) {
      restoreInstance(member, nested, writer);
    } else if (member?.kind === 'list' && rows) {
      restoreRows(member, rows, writer);
    }
  }
}

function restoreRows(list: List, rows: readonly SavedRow[], writer: ValuesWriter): void {
  const nodes = rows.map((row, index) => {
    const own = row.key === undefined && list.nodes[index]?.viewModelName === row.viewModel;
    const node = own ? list.nodes[index] : writer.createNode(row.viewModel);
    restoreInstance(node, row, writer);
    if (row.key !== undefined) {
      writer.rows.remember(node, {}, row.key);
    }
    return node;
  });
  list.arrange(nodes);
}

function primitive(value: unknown): unknown {
  return ['string', 'number', 'boolean'].includes(typeof value) ? value : null;
}
