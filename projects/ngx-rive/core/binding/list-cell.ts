import { signal } from '@angular/core';
import type { ViewModelInstance, ViewModelInstanceList } from '@rive-app/canvas';
import { invalidValue } from '../engine/errors';
import type { NativeInstance } from '../engine/runtime-types';
import type { NgxRiveBinding } from './binding';
import type { CellHost, Pollable } from './cell-host';
import { ChangeFlag } from './change-flag';
import type { InstanceNode } from './instance-node';
import type { NgxRiveListItem } from './ref-types';
import type { RowKey } from './row-tracker';
import { ValuesWriter } from './values-writer';

/** A loaded list. It mirrors the items, because the runtime hands out a new wrapper each time. */
export class ListCell implements Pollable {
  readonly listeners = new Set<() => void>();
  nodes: InstanceNode[] = [];
  private readonly version = signal(0);
  private readonly flag: ChangeFlag;
  private readonly list: ViewModelInstanceList;
  private readonly handle: ReturnType<NativeInstance['list']>;
  private writer?: ValuesWriter;

  constructor(
    private readonly host: CellHost,
    private readonly owner: InstanceNode,
    name: string,
    readonly label: string,
  ) {
    this.list = owner.instance.list(name)!;
    this.handle = owner.native.list(name);
    this.flag = new ChangeFlag(this.handle);
    this.readItems();
  }

  /** The items, read as a signal is read. */
  track(): InstanceNode[] {
    this.version();
    return [...this.nodes];
  }

  poll(): void {
    if (this.flag.take() || this.handle.size !== this.nodes.length) {
      this.readItems();
    }
  }

  /** Inserts an item, at the end unless told where. */
  insert(item: NgxRiveListItem, at?: number): boolean {
    const node = this.ready() && this.nodeOf(item);
    const index = at ?? this.nodes.length;
    if (!node || !this.inRange(index, this.nodes.length)) {
      return false;
    }
    this.insertNode(node, index);
    this.announce();
    return true;
  }

  remove(item: NgxRiveListItem): void {
    const node = this.ready() && this.nodeOf(item);
    if (node) {
      this.arrange(this.nodes.filter((each) => !each.native.isAliasOf(node.native)));
    }
  }

  removeAt(index: number): void {
    if (this.ready() && this.inRange(index)) {
      this.retire([this.removeNode(index)]);
      this.announce();
    }
  }

  swap(a: number, b: number): void {
    if (this.ready() && this.inRange(a) && this.inRange(b) && a !== b) {
      this.swapNodes(a, b);
      this.announce();
    }
  }

  setItems(viewModel: string, rows: unknown, trackBy: unknown): void {
    if (this.ready()) {
      this.writer ??= new ValuesWriter(this.host);
      this.writer.writeRows(this, rows, viewModel, trackBy as RowKey | undefined);
    }
  }

  /** Brings the list into this order. Rows move by swaps: one taken out loses its animation state. */
  arrange(wanted: readonly InstanceNode[]): void {
    const { nodes } = this;
    if (wanted.length === nodes.length && wanted.every((node, index) => node === nodes[index])) {
      return;
    }
    const kept = new Set(wanted);
    const removed: InstanceNode[] = [];
    for (let index = nodes.length - 1; index >= 0; index--) {
      if (!kept.has(nodes[index])) {
        removed.push(this.removeNode(index));
      }
    }
    wanted.forEach((node, index) => {
      const from = nodes.indexOf(node, index);
      if (from < 0) {
        this.insertNode(node, index);
      } else if (from !== index) {
        this.swapNodes(index, from);
      }
    });
    while (nodes.length > wanted.length) {
      this.removeNode(wanted.length);
    }
    this.retire(removed);
    this.announce();
  }

  /** Gives up a `setItems` that waits for its images. */
  release(): void {
    this.writer?.cancel();
  }

  private insertNode(node: InstanceNode, index: number): void {
    this.list.addInstanceAt(node.instance, index);
    this.nodes.splice(index, 0, node);
  }

  private removeNode(index: number): InstanceNode {
    this.list.removeInstanceAt(index);
    return this.nodes.splice(index, 1)[0];
  }

  private swapNodes(a: number, b: number): void {
    this.list.swap(a, b);
    [this.nodes[a], this.nodes[b]] = [this.nodes[b], this.nodes[a]];
  }

  // Later, because taking an item out and putting it back is how an app moves it.
  private retire(removed: readonly InstanceNode[]): void {
    queueMicrotask(() => {
      const present = new Set(this.nodes);
      for (const node of removed.filter((each) => !present.has(each))) {
        node.instance.removeParent(this.owner.instance);
        node.releaseAssets();
      }
    });
  }

  private ready(): boolean {
    if (this.host.alive && this.handle.size !== this.nodes.length) {
      this.readItems();
    }
    return this.host.alive;
  }

  private inRange(index: number, last = this.nodes.length - 1): boolean {
    const valid = Number.isInteger(index) && index >= 0 && index <= last;
    if (!valid) {
      const expected = last < 0 ? 'no index while it is empty' : `an index from 0 to ${last}`;
      this.host.reporter.warn(invalidValue(this.label, index, expected));
    }
    return valid;
  }

  private nodeOf(item: NgxRiveListItem): InstanceNode | null {
    const instance = (item as NgxRiveBinding | null)?.viewModelInstance?.() ?? item;
    if ((instance as ViewModelInstance | null)?.nativeInstance) {
      return this.host.nodeFor(instance as ViewModelInstance);
    }
    this.host.reporter.warn(
      invalidValue(this.label, item, 'a live view model instance or binding'),
    );
    return null;
  }

  private readItems(): void {
    const before = this.nodes;
    let expected = 0;
    this.nodes = Array.from({ length: this.handle.size }, (_, index) => {
      const native = this.handle.instanceAt(index);
      const matches = (node?: InstanceNode): boolean => !!node?.native.isAliasOf(native);
      // Items mostly keep their order, which spares a search for each.
      const found = matches(before[expected]) ? expected : before.findIndex(matches);
      native.unref();
      expected = found < 0 ? expected : found + 1;
      return before[found] ?? this.host.nodeFor(this.list.instanceAt(index)!);
    });
    if (before.length !== this.nodes.length || before.some((node, at) => node !== this.nodes[at])) {
      this.retire(before);
      this.notify();
    }
  }

  private announce(): void {
    this.host.changed();
    this.notify();
  }

  private notify(): void {
    this.version.update((version) => version + 1);
    this.listeners.forEach((listener) => listener());
  }
}
