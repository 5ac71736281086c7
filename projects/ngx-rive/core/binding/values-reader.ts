import { formatColor } from './color';
import type { InstanceNode } from './instance-node';
import type { ListCell } from './list-cell';
import type { Values } from './row-tracker';
import { SIMPLE_KINDS } from './simple-values';
import type { ValueCell } from './value-cell';
import { findMember, Found, isValues, ValuesWriter } from './values-writer';

/**
 * `values` as the file has changed it since `writer` wrote it. Objects are copied only along the
 * way to a change, so it is the same object if there was none. Changes count as written from now.
 */
export function readValues(writer: ValuesWriter, node: InstanceNode, values: Values): Values {
  let result = values;
  for (const key of Object.keys(values)) {
    const given = values[key];
    const found = findQuietly(node, key);
    const current = found ? readMember(writer, found, given) : given;
    if (!Object.is(current, given)) {
      result = { ...result, [key]: current };
    }
  }
  return result;
}

// A row's `id` is no property, and that is nothing to warn of.
function findQuietly(node: InstanceNode, key: string): Found | null {
  return node.kinds.has(key) || key.includes('/') ? findMember(node, key) : null;
}

function readMember(writer: ValuesWriter, { kind, member }: Found, given: unknown): unknown {
  if (kind === 'viewModel') {
    return isValues(given) ? readValues(writer, member as InstanceNode, given) : given;
  }
  if (kind === 'list') {
    return Array.isArray(given) ? readRows(writer, member as ListCell, given) : given;
  }
  if (!(kind in SIMPLE_KINDS)) {
    return given;
  }
  const cell = member as ValueCell;
  const last = writer.written.get(cell);
  const stored = cell.raw();
  if (last && Object.is(last.stored, stored)) {
    return given;
  }
  const asText = kind === 'color' && typeof given === 'string';
  const current = asText ? formatColor(stored as number) : cell.read();
  // A key that was given no value is not news until the file changes it.
  const reported = last ? current : given;
  writer.written.set(cell, { given: reported, stored });
  return reported;
}

function readRows(
  writer: ValuesWriter,
  list: ListCell,
  given: readonly Values[],
): readonly Values[] {
  // Rows that were refused were never the list's, so there is nothing to compare them with.
  if (!writer.written.has(list)) {
    return given;
  }
  const rows = list.nodes.map((node) => {
    const known = writer.rows.rowOf(node);
    const row = known ? readValues(writer, node, known) : describeRow(writer, node, given[0]);
    if (row !== known) {
      writer.rows.remember(node, row);
    }
    return row;
  });
  return rows.length === given.length && rows.every((row, at) => row === given[at]) ? given : rows;
}

/** A row for an item that the file added, in the shape of the app's own rows. */
function describeRow(writer: ValuesWriter, node: InstanceNode, model: Values | undefined): Values {
  const keys = model ? Object.keys(model) : [...node.kinds.keys()];
  const entries = keys.flatMap((key): [string, unknown][] => {
    const found = findQuietly(node, key);
    const example = model?.[key];
    if (found?.kind === 'viewModel' && isValues(example)) {
      return [[key, describeRow(writer, found.member as InstanceNode, example)]];
    }
    if (!found || !(found.kind in SIMPLE_KINDS)) {
      return [];
    }
    writer.written.set(found.member, { given: undefined });
    return [[key, readMember(writer, found, example)]];
  });
  return Object.fromEntries(entries);
}
