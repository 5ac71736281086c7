import { ɵformatColor as formatColor } from 'ngx-rive/core';
import type { ChosenSources } from '../model/chosen-sources';
import { isReachable } from '../model/properties';
import type { Branch, Tree } from '../model/property-tree';
import type { Literal } from './literals';

/** Reads trees into the form that the `values` input takes, and notes what that form cannot hold. */
export class ValuesReader {
  readonly omissions: string[] = [];

  constructor(private readonly chosen: ChosenSources) {}

  readObject({ branches }: Tree): Map<string, Literal> {
    const object = new Map<string, Literal>();
    for (const branch of branches) {
      const value = this.read(branch);
      if (value !== undefined) object.set(branch.name, value);
    }
    return object;
  }

  /** Undefined for a property that is to be left as the file has it. */
  private read(branch: Branch): Literal | undefined {
    const { owner, kind, name, below } = branch;
    if (kind === 'trigger') return undefined;
    if (!isReachable(branch) || name === '__proto__') {
      return this.omit(branch, 'its name cannot be a key');
    }
    if (!below) return this.omit(branch, 'it is too large or too deeply nested');

    switch (kind) {
      case 'viewModel': {
        const nested = this.readObject(below[0]);
        return nested.size ? nested : undefined;
      }
      case 'list':
        return below.every(({ viewModel }) => viewModel === below[0].viewModel)
          ? below.map((item) => this.readObject(item))
          : this.omit(branch, 'its items are of several view models');
      case 'number': {
        const number = owner.number(name).value() ?? NaN;
        return Number.isFinite(number) ? number : this.omit(branch, 'it is not a finite number');
      }
      case 'color':
        return formatColor(owner.color(name).value() ?? 0);
      case 'enum': {
        // An enum with no values reads as '', which it would refuse.
        const { value, values } = owner.enum(name);
        return values().find((choice) => choice === value());
      }
      case 'string':
      case 'boolean':
        return owner[kind](name).value();
      default:
        return this.chosen.get(branch);
    }
  }

  private omit({ path }: Branch, reason: string): undefined {
    this.omissions.push(`${path}: ${reason}`);
    return undefined;
  }
}
