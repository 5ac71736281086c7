import { invalidValue, NgxRiveError, SIMPLE_KINDS, type SimpleValue } from 'ngx-rive/common';
import { identify } from '../files/asset-store';
import { isSlot } from './artboard-cell';
import type { CellHost } from './cell-host';
import type { InstanceNode, List, Member } from './instance-node';
import { type RowKey, RowTracker, type Values } from './row-tracker';
import { ValueCell } from './value-cells';
import { WriteBatch } from './write-batch';
import type { AssetCell } from './asset-cell';

/** What the app last gave for a property, and what the runtime made of it. */
export interface Written {
  readonly given: unknown;
  readonly stored?: SimpleValue;
}

/** Whether a value can stand for a view model instance. */
export function isValues(value: unknown): value is Values {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Writes plain objects to view model instances: only what changed, and all in one frame. */
export class ValuesWriter {
  readonly written = new WeakMap<Member, Written>();
  readonly rows = new RowTracker();
  private readonly rowViewModels = new WeakMap<List, string>();
  /** The images and fonts that the latest write named. */
  private assets = new Set<AssetCell>();
  private batch?: WriteBatch;

  constructor(
    private readonly host: CellHost,
    /** Makes an instance with the view model's default values. It throws for a wrong name. */
    readonly createNode: (viewModel: string) => InstanceNode,
  ) {}

  /** Whether a write is waiting for its images. */
  get pending(): boolean {
    return !!this.batch?.pending;
  }

  /** Writes an object to an instance. */
  write(node: InstanceNode, values: unknown): void {
    this.run((batch) => this.planObject(batch, node, values, '"values"'));
  }

  /** Writes to several instances at once. */
  writeEach(pairs: readonly [node: InstanceNode, values: unknown, label: string][]): void {
    this.run((batch) =>
      pairs.forEach((pair) =>
        this.planObject(batch, ...pair, { key: undefined, heldOtherRow: false }),
      ),
    );
  }

  /** Makes a list match `rows`. */
  writeRows(list: List, rows: unknown, viewModel: string, trackBy?: RowKey): void {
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
    const assetsBefore = this.assets;
    this.assets = new Set();
    // Planning calls the app's getters and its `trackBy`.
    const isPlanned = this.host.refs.host.guard(() => {
      plan(batch);
      return true;
    });
    if (!isPlanned) {
      batch.cancel();
      this.batch = previous;
      this.assets = assetsBefore;
      return;
    }
    batch.commit(previous);
    for (const cell of assetsBefore) {
      if (!this.assets.has(cell) && cell.slot.error) {
        // The source that failed is no longer asked for.
        this.written.delete(cell);
        cell.slot.keep(null);
      }
    }
  }

  private planObject(
    batch: WriteBatch,
    node: InstanceNode,
    values: unknown,
    label: string,
    row?: { readonly key: unknown; readonly heldOtherRow: boolean },
  ): void {
    if (!isValues(values)) {
      this.host.reporter.report('warning', invalidValue(label, values, 'an object'));
      return;
    }
    for (const [key, value] of Object.entries(values)) {
      const onlyForTracking = row && value === row.key && !node.kinds.has(key);
      const isSkipped =
        value === undefined || onlyForTracking || (!row && this.reportMisplaced(node, key));
      const member = isSkipped ? null : node.find(key);
      if (member) {
        this.planMember(batch, member, value, `The ${member.kind} "${key}"`, !!row?.heldOtherRow);
      }
    }
  }

  private reportMisplaced(node: InstanceNode, key: string): boolean {
    const error = node.kindAt(key) ? null : this.host.explainMisplaced(key);
    if (error) {
      this.host.reporter.report('hint', error);
    }
    return !!error;
  }

  private planMember(
    batch: WriteBatch,
    member: Member,
    value: unknown,
    label: string,
    heldOtherRow: boolean,
  ): void {
    if (value === null && member.kind !== 'image' && member.kind !== 'font') {
      return;
    }
    if (member.kind === 'viewModel') {
      this.planObject(batch, member, value, label, { key: undefined, heldOtherRow });
    } else if (member.kind === 'list') {
      this.planRows(batch, member, value);
    } else if (member.kind === 'image' || member.kind === 'font') {
      this.planAsset(batch, member, identify(value));
    } else if (member.kind === 'artboard' && isSlot(value)) {
      batch.addSlot(member, value);
      batch.add(() => this.written.delete(member));
    } else if (this.isWritten(member, value, heldOtherRow)) {
      return;
    } else if (member instanceof ValueCell) {
      batch.addValue(member, value, () => this.writeSimple(member, value, label));
    } else {
      if (member.kind === 'trigger') {
        this.host.reporter.report(
          'warning',
          invalidValue(label, value, 'no value: fire it through its ref, or with fire()'),
        );
      } else {
        batch.add(() => member.write(value));
      }
      batch.add(() => this.written.set(member, { given: value }));
    }
  }

  private planAsset(batch: WriteBatch, cell: AssetCell, source: unknown): void {
    this.assets.add(cell);
    if (!this.isWritten(cell, source, false)) {
      batch.addAsset(cell, source);
      batch.add(() => this.written.set(cell, { given: source }));
    }
  }

  private isWritten(member: Member, value: unknown, heldOtherRow: boolean): boolean {
    const last = this.written.get(member);
    // What the file did to an instance while it held another row does not belong to this one.
    const changedSince =
      heldOtherRow &&
      member instanceof ValueCell &&
      last?.stored !== undefined &&
      last.stored !== member.raw();
    return !!last && Object.is(last.given, value) && !changedSince;
  }

  private writeSimple(cell: ValueCell, given: unknown, label: string): void {
    const { convert, expected } = SIMPLE_KINDS[cell.kind];
    const value = convert(given);
    if (value === null) {
      this.host.reporter.report('warning', invalidValue(label, given, expected));
    } else {
      cell.write(value);
    }
    this.written.set(cell, { given, stored: cell.raw() });
  }

  private planRows(
    batch: WriteBatch,
    list: List,
    rows: unknown,
    named?: string,
    trackBy?: RowKey,
  ): void {
    this.written.delete(list);
    if (!Array.isArray(rows) || !rows.every(isValues)) {
      this.host.reporter.report('warning', invalidValue(list.label, rows, 'an array of objects'));
      return;
    }
    try {
      const viewModel = named ?? this.rowViewModel(list, rows);
      const usable = list.nodes.filter((node) => !named || node.viewModelName === named);
      const places = this.rows.match(usable, rows, trackBy, () => this.createNode(viewModel!));
      places.forEach((place) => this.planObject(batch, place.node, place.row, list.label, place));
      batch.add(() => {
        places.forEach(({ node, row, key }) => this.rows.remember(node, row, key));
        this.host.reporter.clear(list);
        list.arrange(places.map(({ node }) => node));
        this.written.set(list, { given: rows });
      });
    } catch (error) {
      if (!(error instanceof NgxRiveError)) {
        throw error;
      }
      this.host.reporter.report('problem', error, list);
    }
  }

  /** A file does not say what a list holds: it is told by the items, else by the rows' keys. */
  private rowViewModel(list: List, rows: readonly Values[]): string | undefined {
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
