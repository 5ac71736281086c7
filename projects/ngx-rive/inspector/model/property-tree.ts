import type { NgxRiveBinding, NgxRiveContents } from 'ngx-rive/core';
import { isReachable, propertiesOf, type Property, viewModelOf } from './properties';

/** An instance, with all that is below it. */
export interface Tree {
  readonly viewModel: string | undefined;
  readonly branches: readonly Branch[];
}

export interface Branch extends Property {
  /** A nested instance, or a list's items. Null where the walk stopped; empty for other kinds. */
  readonly below: readonly Tree[] | null;
}

// Instances can form a ring, and the runtime hands out a new wrapper at each turn of it.
const MAX_DEPTH = 12;
const MAX_PROPERTIES = 5000;

/** Walks an instance. It tracks what lists and nested properties hold, but no value. */
export function readTree(
  root: NgxRiveBinding,
  contents: NgxRiveContents | null,
  prefix = '',
): Tree {
  let budget = MAX_PROPERTIES;

  const readInstance = (binding: NgxRiveBinding, path: string, depth: number): Tree => {
    const properties = propertiesOf(binding, contents, path);
    budget -= Math.max(properties.length, 1);
    return {
      viewModel: viewModelOf(binding),
      branches: properties.map((property) => ({ ...property, below: readBelow(property, depth) })),
    };
  };

  const readBelow = (property: Property, depth: number): Tree[] | null => {
    const { owner, kind, name, path } = property;
    if (!isReachable(property) || (kind !== 'list' && kind !== 'viewModel')) return [];
    if (depth === MAX_DEPTH || budget <= 0) return null;
    if (kind === 'viewModel') return [readInstance(owner.viewModel(name), `${path}/`, depth + 1)];

    const items = owner.list(name).items();
    const trees: Tree[] = [];
    for (const [index, item] of items.entries()) {
      if (budget < items.length - index) return null;
      trees.push(readInstance(item, `${path}/${index}/`, depth + 1));
    }
    return trees;
  };

  return readInstance(root, prefix, 0);
}

/** Every property of a tree, at any depth. */
export function flatten({ branches }: Tree): Branch[] {
  return branches.flatMap((branch) => [branch, ...(branch.below ?? []).flatMap(flatten)]);
}
