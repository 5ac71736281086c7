import type { ViewModelInstance, ViewModelInstanceList } from '@rive-app/canvas';
import {
  getOrCreate,
  invalidValue,
  type ListTarget,
  type NativeInstance,
  type NgxRiveBinding,
  signal,
} from 'ngx-rive/common';
import {
  addressOf,
  handleOf,
  isLiveInstance,
  isSameInstance,
  unlinkItem,
} from '../native/instances';
import type { CellHost, Pollable } from './cell-host';
import { ChangeFlag } from './trigger-cell';

/** What a list needs of its items. */
export interface ListItem {
  readonly instance: ViewModelInstance;
  readonly native: NativeInstance;
  itemBinding(): NgxRiveBinding;
  releaseAssets(): void;
}

/** Writes plain objects to a list. */
export interface RowWriter<Node extends ListItem> {
  writeRows(list: ListCell<Node>, rows: unknown, viewModel: string, trackBy: unknown): void;
  cancel(): void;
}

/** A host that can also make what a list holds and needs. */
export interface ListHost<Node extends ListItem> extends CellHost {
  /** The same node for the same wrapper. */
  nodeFor(instance: ViewModelInstance): Node;
  /** The same as `nodeFor`, for a wrapper that was made for a list and has no other owner. */
  rowFor(instance: ViewModelInstance): Node;
  createRowWriter(): RowWriter<Node>;
}

/** A loaded list. It mirrors the items, because the runtime hands out a new wrapper each time. */
export class ListCell<Node extends ListItem> implements ListTarget, Pollable {
  readonly kind = 'list';
  readonly listeners = new Set<() => void>();
  nodes: Node[] = [];
  private readonly version = signal(0);
  private readonly flag: ChangeFlag;
  private readonly list: ViewModelInstanceList;
  private readonly handle: ReturnType<NativeInstance['list']>;
  private writer?: RowWriter<Node>;

  constructor(
    private readonly host: ListHost<Node>,
    private readonly owner: ViewModelInstance,
    name: string,
    readonly label: string,
  ) {
    this.list = owner.list(name)!;
    this.handle = handleOf(owner).list(name);
    this.flag = new ChangeFlag(this.handle, host.sharing);
    this.readItems();
  }

  track(): Node[] {
    this.version();
    return [...this.nodes];
  }

  poll(): void {
    if (this.flag.take() || this.handle.size !== this.nodes.length) {
      this.readItems();
    }
  }

  insert(item: unknown, at?: number): boolean {
    const node = this.catchUp() && this.nodeOf(item);
    const index = at ?? this.nodes.length;
    if (!node || !this.inRange(index, this.nodes.length)) {
      return false;
    }
    this.insertNode(node, index);
    this.announce();
    return true;
  }

  remove(item: unknown): void {
    const node = this.catchUp() && this.nodeOf(item);
    if (node) {
      this.arrange(this.nodes.filter((each) => !isSameInstance(each.native, node.native)));
    }
  }

  removeAt(index: number): void {
    if (this.catchUp() && this.inRange(index)) {
      this.releaseRemoved([this.removeNode(index)]);
      this.announce();
    }
  }

  swap(a: number, b: number): void {
    if (this.catchUp() && this.inRange(a) && this.inRange(b) && a !== b) {
      this.swapNodes(a, b);
      this.announce();
    }
  }

  setItems(viewModel: string, rows: unknown, trackBy: unknown): void {
    if (this.catchUp()) {
      this.writer ??= this.host.createRowWriter();
      this.writer.writeRows(this, rows, viewModel, trackBy);
    }
  }

  /** Brings the list into this order. Rows move by swaps: one taken out loses its animation state. */
  arrange(wanted: readonly Node[]): void {
    const { nodes } = this;
    if (wanted.length === nodes.length && wanted.every((node, index) => node === nodes[index])) {
      return;
    }
    const places = new Map<Node, number[]>();
    wanted.forEach((node, index) => getOrCreate(places, node, () => []).push(index));
    const goals = nodes.map((node) => places.get(node)?.shift());
    const removed: Node[] = [];
    for (let index = nodes.length - 1; index >= 0; index--) {
      if (goals[index] === undefined) {
        removed.push(this.removeNode(index));
      }
    }
    // Those that stay are put in order among themselves, and then the new ones go between them.
    const kept = goals.filter((goal) => goal !== undefined);
    const ranks = new Map([...kept].sort((a, b) => a - b).map((goal, rank) => [goal, rank]));
    for (let index = 0; index < kept.length; index++) {
      for (let to = ranks.get(kept[index])!; to !== index; to = ranks.get(kept[index])!) {
        this.swapNodes(index, to);
        [kept[index], kept[to]] = [kept[to], kept[index]];
      }
    }
    wanted.forEach((node, index) => ranks.has(index) || this.insertNode(node, index));
    this.releaseRemoved(removed);
    this.announce();
  }

  /** Gives up a `setItems` that waits for its images. */
  release(): void {
    this.writer?.cancel();
  }

  private insertNode(node: Node, index: number): void {
    this.list.addInstanceAt(node.instance, index);
    this.nodes.splice(index, 0, node);
  }

  private removeNode(index: number): Node {
    this.list.removeInstanceAt(index);
    return this.nodes.splice(index, 1)[0];
  }

  private swapNodes(a: number, b: number): void {
    this.list.swap(a, b);
    [this.nodes[a], this.nodes[b]] = [this.nodes[b], this.nodes[a]];
  }

  // It waits a moment, because taking an item out and putting it back is how an app moves it.
  private releaseRemoved(removed: readonly Node[]): void {
    queueMicrotask(() => {
      const present = new Set(this.nodes);
      for (const node of removed.filter((each) => !present.has(each))) {
        unlinkItem(node.instance, this.owner);
        node.releaseAssets();
      }
    });
  }

  /** Takes up items that were added behind our back. False once the file is gone. */
  private catchUp(): boolean {
    if (!this.host.life.aborted && this.handle.size !== this.nodes.length) {
      this.readItems();
    }
    return !this.host.life.aborted;
  }

  private inRange(index: number, last = this.nodes.length - 1): boolean {
    const valid = Number.isInteger(index) && index >= 0 && index <= last;
    if (!valid) {
      const expected = last < 0 ? 'no index while it is empty' : `an index from 0 to ${last}`;
      this.host.reporter.report('warning', invalidValue(this.label, index, expected));
    }
    return valid;
  }

  private nodeOf(item: unknown): Node | null {
    const instance = (item as NgxRiveBinding | null)?.viewModelInstance?.() ?? item;
    if (isLiveInstance(instance)) {
      return this.host.nodeFor(instance);
    }
    this.host.reporter.report(
      'warning',
      invalidValue(this.label, item, 'a live view model instance or binding'),
    );
    return null;
  }

  private readItems(): void {
    const before = this.nodes;
    const byAddress = new Map<unknown, Node[]>();
    before.forEach((node) => getOrCreate(byAddress, addressOf(node.native), () => []).push(node));
    this.nodes = Array.from({ length: this.handle.size }, (_, index) => {
      const native = this.handle.instanceAt(index);
      const alike = byAddress.get(addressOf(native)) ?? [];
      const found = alike.find((node) => isSameInstance(node.native, native));
      native.unref();
      return found ?? this.host.rowFor(this.list.instanceAt(index)!);
    });
    if (before.length !== this.nodes.length || before.some((node, at) => node !== this.nodes[at])) {
      this.releaseRemoved(before);
      this.notify();
    }
  }

  private announce(): void {
    this.host.requestFrame();
    this.notify();
  }

  private notify(): void {
    this.version.update((version) => version + 1);
    this.listeners.forEach((listener) => listener());
  }
}
