import { invalidValue, NgxRiveError } from '../engine/errors';
import type { NgxRivePropertyKind } from '../files/file-contents';
import type { ArtboardCell } from './artboard-cell';
import type { AssetCell } from './asset-cell';
import type { CellHost } from './cell-host';
import type { InstanceNode, Member } from './instance-node';
import type { ListCell } from './list-cell';
import { RowKey, RowTracker, Values } from './row-tracker';
import { SIMPLE_KINDS, SimpleKindName, SimpleValue } from './simple-values';
import type { ValueCell } from './value-cell';
import { WriteBatch } from './write-batch';

/** What the app last gave for a property, and what the runtime made of it. */
export interface Written {
  readonly given: unknown;
  readonly stored?: SimpleValue;
}

/** A property that a key of a plain object leads to. */
export interface Found {
  readonly kind: NgxRivePropertyKind;
  readonly member: Member;
}

/** Follows a key, which may be an `a/b` path. Where it leads nowhere, the node has said why. */
export function findMember(root: InstanceNode, key: string): Found | null {
  const slash = root.kinds.has(key) ? -1 : key.indexOf('/');
  if (slash >= 0) {
    const nested = root.member('viewModel', key.slice(0, slash)) as InstanceNode | null;
    return nested && findMember(nested, key.slice(slash + 1));
  }
  const member = root.member(undefined, key);
  return member && { kind: root.kinds.get(key)!, member };
}

/** Whether a value can stand for a view model instance. */
export function isValues(value: unknown): value is Values {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Writes plain objects to view model instances: only what changed, and all in one frame. */
export class ValuesWriter {
  readonly written = new WeakMap<Member, Written>();
  readonly rows = new RowTracker();
  private readonly rowViewModels = new WeakMap<ListCell, string>();
  private batch?: WriteBatch;

  constructor(private readonly host: CellHost) {}

  /** Whether a write is waiting for its images. */
  get pending(): boolean {
    return !!this.batch?.pending;
  }

  /** Writes an object to an instance. */
  write(node: InstanceNode, values: unknown): void {
    this.run((batch) => this.planObject(batch, node, values, '"values"'));
  }

  /** Makes a list match `rows`. */
  writeRows(list: ListCell, rows: unknown, viewModel: string, trackBy?: RowKey): void {
    this.run((batch) => this.planRows(batch, list, rows, viewModel, trackBy));
  }

  /** Gives up a write that is waiting. */
  cancel(): void {
    this.batch?.cancel();
  }

  // Nothing is remembered until it is written, so a new plan covers all that the last one did.
  private run(plan: (batch: WriteBatch) => void): void {
    const previous = this.batch;
    const batch = (this.batch = new WriteBatch(this.host));
    plan(batch);
    previous?.cancel();
    batch.commit();
  }

  private planObject(
    batch: WriteBatch,
    node: InstanceNode,
    values: unknown,
    label: string,
    row?: { readonly key: unknown; readonly handedOn: boolean },
  ): void {
    if (!isValues(values)) {
      this.host.reporter.warn(invalidValue(label, values, 'an object'));
      return;
    }
    for (const [key, value] of Object.entries(values)) {
      const onlyForTracking = row && value === row.key && !node.kinds.has(key);
      const found = value === undefined || onlyForTracking ? null : findMember(node, key);
      if (found) {
        this.planMember(batch, found, value, `The ${found.kind} "${key}"`, !!row?.handedOn);
      }
    }
  }

  private planMember(
    batch: WriteBatch,
    { kind, member }: Found,
    value: unknown,
    label: string,
    handedOn: boolean,
  ): void {
    if (value === null && kind !== 'image' && kind !== 'font') {
      return;
    }
    if (kind === 'viewModel') {
      this.planObject(batch, member as InstanceNode, value, label, { key: undefined, handedOn });
      return;
    }
    if (kind === 'list') {
      this.planRows(batch, member as ListCell, value);
      return;
    }

    const last = this.written.get(member);
    const cell = member as ValueCell;
    // What the file did to an instance while it held another row does not belong to this one.
    const stale = handedOn && last?.stored !== undefined && last.stored !== cell.raw();
    if (last && Object.is(last.given, value) && !stale) {
      return;
    }
    if (kind === 'image' || kind === 'font') {
      batch.addAsset(member as AssetCell, value);
    } else if (kind === 'artboard') {
      batch.add(() => (member as ArtboardCell).write(value));
    } else if (kind === 'trigger') {
      this.host.reporter.warn(invalidValue(label, value, 'no value: fire it through its ref'));
    } else {
      batch.add(() => this.writeSimple(cell, kind, value, label));
      return;
    }
    batch.add(() => this.written.set(member, { given: value }));
  }

  private writeSimple(cell: ValueCell, kind: SimpleKindName, given: unknown, label: string): void {
    const value = SIMPLE_KINDS[kind].convert(given);
    if (value === null) {
      this.host.reporter.warn(invalidValue(label, given, SIMPLE_KINDS[kind].expected));
    } else {
      cell.write(value);
    }
    this.written.set(cell, { given, stored: cell.raw() });
  }

  private planRows(
    batch: WriteBatch,
    list: ListCell,
    rows: unknown,
    named?: string,
    trackBy?: RowKey,
  ): void {
    this.written.delete(list);
    if (!Array.isArray(rows) || !rows.every(isValues)) {
      this.host.reporter.warn(invalidValue(list.label, rows, 'an array of objects'));
      return;
    }
    try {
      const viewModel = named ?? this.rowViewModel(list, rows);
      const usable = list.nodes.filter((node) => !named || node.viewModelName === named);
      const places = this.rows.match(usable, rows, trackBy, () => this.host.createNode(viewModel!));
      places.forEach((place) => this.planObject(batch, place.node, place.row, list.label, place));
      batch.add(() => {
        places.forEach(({ node, row, key }) => this.rows.remember(node, row, key));
        list.arrange(places.map(({ node }) => node));
        this.written.set(list, { given: rows });
      });
    } catch (error) {
      if (!(error instanceof NgxRiveError)) {
        throw error;
      }
      this.host.problem(error);
    }
  }

  /** A file does not say what a list holds: it is told by the items, else by the rows' keys. */
  private rowViewModel(list: ListCell, rows: readonly Values[]): string | undefined {
    const name = list.nodes[0]?.viewModelName ?? this.rowViewModels.get(list) ?? this.bestFit(rows);
    if (name !== undefined) {
      this.rowViewModels.set(list, name);
    }
    return name;
  }

  private bestFit(rows: readonly Values[]): string | undefined {
    if (!rows.length) {
      return undefined;
    }
    const keys = new Set(rows.flatMap(Object.keys).map((key) => key.split('/')[0]));
    const [best] = this.host.file
      .contents()
      .viewModels.map(({ name, properties }) => {
        const shared = properties.filter((property) => keys.has(property.name)).length;
        return { name, shared, extra: properties.length - shared };
      })
      .sort((a, b) => b.shared - a.shared || a.extra - b.extra);
    if (!best.shared) {
      const message = `No view model in ${this.host.file.label} has the keys of these rows: ${[...keys].join(', ')}.`;
      throw new NgxRiveError('unknown-view-model', message);
    }
    return best.name;
  }
}
