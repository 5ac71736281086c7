import { untracked } from '@angular/core';
import {
  getOrCreate,
  type InstanceTarget,
  type ListTarget,
  type NgxRiveBinding,
  type NgxRivePropertyKind,
  type SimpleValue,
  type TriggerTarget,
  type ValueTarget,
  type WriteOnlyTarget,
} from 'ngx-rive/common';
import { shortestDecimal } from 'ngx-rive/hosting';
import {
  type Address,
  type DataInWorker,
  type ListEdit,
  pack,
  type Packed,
  type Peer,
  type PropertyAddress,
} from 'ngx-rive/protocol';
import type { InstanceCopy, PropertyCopy } from './instance-copy';

/** What the nodes of one canvas share. */
export interface NodeHost {
  readonly worker: Peer<DataInWorker>;
  /** See `Channel.mark`. */
  mark(): () => boolean;
  copyOf(id: number): InstanceCopy | undefined;
  /** The same binding for the same item of a list. */
  itemBinding(id: number): NgxRiveBinding;
  /** The way to the instance that a list's new item stands for, if it is one of this canvas's. */
  addressOf(item: unknown): Address | null;
  resolveColor(text: string): number | undefined;
  /** Runs work that packs the app's values. One that cannot cross gets a warning. */
  tryPacking(work: () => void): void;
}

/**
 * What a binding points at when its instance is in a worker. It reads the page's copy. Its writes go
 * by the binding's address, so they reach the right instance even if another has just been shown.
 */
export class RemoteNode implements InstanceTarget {
  readonly instance = null;
  readonly bindings: InstanceTarget['bindings'] = new Set();
  private readonly members = new Map<string, unknown>();

  constructor(
    readonly host: NodeHost,
    readonly copy: InstanceCopy,
    readonly address: Address,
  ) {}

  viewModel(): null {
    return null;
  }

  member(kind: NgxRivePropertyKind, name: string): unknown {
    const property = this.copy.properties.get(name);
    const address = { ...this.address, instance: this.copy.id, kind, name };
    if (property?.kind !== kind) {
      this.host.worker.tell('find', address);
      return null;
    }
    return getOrCreate(this.members, name, () => this.createMember(property, address));
  }

  private createMember(property: PropertyCopy, address: PropertyAddress): unknown {
    const { host } = this;
    switch (property.kind) {
      case 'viewModel': {
        const nested = host.copyOf(untracked(property.value) as number);
        const path = [...address.path, address.name];
        return nested ? new RemoteNode(host, nested, { root: address.root, path }) : null;
      }
      case 'trigger':
        return remoteTrigger(host, property, address);
      case 'list':
        return remoteList(host, property, address);
      case 'image':
      case 'font':
      case 'artboard':
        return remoteWriteOnly(host, address);
      default:
        return remoteValue(host, property, address);
    }
  }
}

function remoteValue(
  host: NodeHost,
  property: PropertyCopy,
  address: PropertyAddress,
): ValueTarget {
  const { kind, choices } = property;
  const write = (value: SimpleValue): void => {
    const isThemed = kind === 'color' && typeof value === 'string';
    const resolved = isThemed ? host.resolveColor(value) : undefined;
    if (resolved !== undefined) {
      // The worker would have to ask for it first.
      write(resolved);
    } else if (!isThemed && (!choices || choices.includes(value as string))) {
      const stored = kind === 'number' ? shortestDecimal(Math.fround(value as number)) : value;
      property.assume(stored, host.mark());
    }
    host.worker.tell('write', address, value);
  };
  const track = (): SimpleValue => property.value() as SimpleValue;
  return {
    choices,
    write,
    track,
    read: () => untracked(track),
    get lastKnown() {
      return untracked(track);
    },
  };
}

function remoteTrigger(
  host: NodeHost,
  property: PropertyCopy,
  address: PropertyAddress,
): TriggerTarget {
  return {
    listeners: property.listeners,
    fire: () => {
      host.worker.tell('fire', address);
      property.announce();
    },
  };
}

function remoteWriteOnly(host: NodeHost, address: PropertyAddress): WriteOnlyTarget {
  return {
    write: (value) =>
      host.tryPacking(() => host.worker.tell('write', address, pack(value, address.name))),
  };
}

function remoteList(host: NodeHost, property: PropertyCopy, address: PropertyAddress): ListTarget {
  const edit = (...change: ListEdit): void => host.worker.tell('editList', address, change);
  host.worker.tell('find', address);
  return {
    listeners: property.listeners,
    track: () =>
      ((property.value() ?? []) as readonly number[]).map((id) => ({
        instance: null,
        itemBinding: () => host.itemBinding(id),
      })),
    insert: (item, index) => {
      const found = host.addressOf(item);
      edit('insert', found, index === undefined ? index : Number(index));
      return !!found;
    },
    remove: (item) => edit('remove', host.addressOf(item)),
    removeAt: (index) => edit('removeAt', Number(index)),
    swap: (a, b) => edit('swap', Number(a), Number(b)),
    setItems: (viewModel, rows, trackBy) =>
      host.tryPacking(() =>
        edit('setItems', String(viewModel), pack(rows, address.name), packKeys(rows, trackBy)),
      ),
  };
}

/** A function cannot cross, so the key that it gives for each row does. */
function packKeys(rows: unknown, trackBy: unknown): Packed {
  const isCalled = typeof trackBy === 'function';
  const keys =
    isCalled && Array.isArray(rows) ? rows.map((row, at) => trackBy(row, at)) : undefined;
  return pack(isCalled ? keys : trackBy, 'trackBy');
}
