import { formatColor } from 'ngx-rive/common';
import type { InstanceNode, List, Member } from './instance-node';
import type { Values } from './row-tracker';
import { ColorCell, ValueCell } from './value-cells';
import { isValues, type ValuesWriter } from './values-writer';

/**
 * `values` as the file has changed it since `writer` wrote it. Objects are copied only along the
 * way to a change, so it is the same object if there was none. Changes count as written from now.
 */
export function readValues(writer: ValuesWriter, node: InstanceNode, values: Values): Values {
  let result = values;
  for (const key of Object.keys(values)) {
    const given = values[key];
    const member = findQuietly(node, key);
    const current = member ? readMember(writer, member, given) : given;
    if (!Object.is(current, given)) {
      result = { ...result, [key]: current };
    }
  }
  return result;
}

// A row's `id` is no property, and that is nothing to warn of.
function findQuietly(node: InstanceNode, key: string): Member | null {
  return node.kinds.has(key) || key.includes('/') ? node.find(key) : null;
}

function readMember(writer: ValuesWriter, member: Member, given: unknown): unknown {
  if (member.kind === 'viewModel') {
    return isValues(given) ? readValues(writer, member, given) : given;
  }
  if (member.kind === 'list') {
    return Array.isArray(given) ? readRows(writer, member, given) : given;
  }
  if (!(member instanceof ValueCell)) {
    return member.kind === 'artboard' ? member.read(given) : given;
  }
  const last = writer.written.get(member);
  const stored = member.raw();
  const isThemes = member instanceof ColorCell && member.followsTheme && last?.given !== undefined;
  if (isThemes || (last && Object.is(last.stored, stored))) {
    return given;
  }
  const asText = member.kind === 'color' && typeof given === 'string';
  const current = asText ? formatColor(stored as number) : member.read();
  // A key that was given no value is reported only once the file changes it.
  const reported = last ? current : given;
  writer.written.set(member, { given: reported, stored });
  return reported;
}

function readRows(writer: ValuesWriter, list: List, given: readonly Values[]): readonly Values[] {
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
    const member = findQuietly(node, key);
    const example = model?.[key];
    if (member?.kind === 'viewModel' && isValues(example)) {
      return [[key, describeRow(writer, member, example)]];
    }
    if (!(member instanceof ValueCell)) {
      return [];
    }
    writer.written.set(member, { given: undefined });
    return [[key, readMember(writer, member, example)]];
  });
  return Object.fromEntries(entries);
}
