import { untracked } from '@angular/core';
import {
  type Binding,
  type BindingRequest,
  type BindingSet,
  type BindingSource,
  createBinding,
  getOrCreate,
  invalidValue,
  isBinding,
  type NgxRiveBinding,
  NgxRiveError,
  type TextRunRequest,
  type ValueTarget,
} from 'ngx-rive/common';
import {
  type Address,
  CannotCross,
  type DataInWorker,
  type DataNews,
  type DataOnPage,
  type Line,
  type Peer,
  SHOWN,
} from 'ngx-rive/protocol';
import { InstanceCopy, ValueCopy } from './instance-copy';
import { type NodeHost, RemoteNode } from './remote-node';

/** Connects a canvas's bindings to the instances in a worker, through copies. */
export class DataRelay implements BindingSource, DataOnPage, NodeHost {
  readonly worker: Peer<DataInWorker>;
  private readonly copies = new Map<number, InstanceCopy>();
  private readonly items = new Map<number, Binding>();
  private readonly textRuns = new Map<string, ValueCopy<string>>();
  /** The id of the instance that is shown, whether or not the app has a binding to it yet. */
  private shownId?: number | null;
  /** Whether the worker has dropped the data that the page has. Until then, its news is of that data. */
  hasDropped = (): boolean => true;

  constructor(
    private readonly line: Line,
    private readonly set: BindingSet,
    readonly resolveColor: NodeHost['resolveColor'],
  ) {
    this.worker = line.connect('data', this);
  }

  /** Tells the worker all that the app has asked for. Call it as a new instance is ordered. */
  start(): void {
    if (this.set.source !== this) {
      this.set.source = this;
      this.set.requests.forEach((request) => this.connect(request));
      this.set.textRuns.forEach((request) => this.connectTextRun(request));
    }
    this.show();
  }

  /** Lets go of the text runs, which end with their artboard. */
  detach(): void {
    this.textRuns.clear();
    this.set.textRuns.forEach(({ ref }) => ref.attach(undefined));
  }

  /** Lets go of every instance. Bindings to list items become inert. The worker must be told next. */
  release(): void {
    this.hasDropped = this.mark();
    this.set.detach(undefined);
    [...this.copies.keys()].forEach((id) => this.forget(id));
    this.textRuns.clear();
    this.shownId = undefined;
  }

  connect({ params }: BindingRequest): void {
    this.worker.tell('request', params);
  }

  connectTextRun({ name, path, ref }: TextRunRequest): void {
    const wrong = [name, path ?? ''].filter((each) => typeof each !== 'string');
    if (wrong.length) {
      this.set.reporter.report('warning', invalidValue('textRun()', wrong[0], 'strings'));
      ref.attach(null);
    } else {
      this.worker.tell('requestTextRun', name, path);
    }
  }

  show(): void {
    const { askedToShow, shownBinding } = this.set;
    const asked = [...askedToShow].map(([slot, { params }]): [string, object] => [slot, params]);
    this.worker.tell('show', asked, !!shownBinding);
    if (this.shownId) {
      this.point(SHOWN, this.shownId, false);
    }
  }

  update({ isNewArtboard, instances, goneInstances, targets, textRuns }: DataNews): void {
    if (!this.hasDropped()) {
      return;
    }
    for (const news of instances) {
      getOrCreate(this.copies, news.id, () => new InstanceCopy(news.id)).receive(news);
    }
    targets.forEach((id, key) => this.point(key, id, isNewArtboard));
    textRuns.forEach((text, key) => this.takeTextRun(key, text));
    goneInstances.forEach((id) => this.forget(id));
  }

  fired(instance: number, name: string): void {
    this.copies.get(instance)?.properties.get(name)?.announce();
  }

  confirm(): void {
    // The reply is all that is wanted.
  }

  mark(): () => boolean {
    return this.line.mark();
  }

  copyOf(id: number): InstanceCopy | undefined {
    return this.copies.get(id);
  }

  itemBinding(id: number): NgxRiveBinding {
    return getOrCreate(this.items, id, () => createBinding(this.set, this.nodeFor(id, id)));
  }

  addressOf(item: unknown): Address | null {
    const node = isBinding(item) ? item.node() : null;
    if (node instanceof RemoteNode && node.host === this) {
      return node.address;
    }
    // The worker has a binding that the page has just asked for, before it has told of it.
    const [key] = [...this.set.requests].find(([, { binding }]) => binding === item) ?? [];
    return key ? { root: key, path: [] } : null;
  }

  tryPacking(work: () => void): void {
    this.set.host.guard(() => {
      try {
        work();
      } catch (cause) {
        if (!(cause instanceof CannotCross)) {
          throw cause;
        }
        this.set.reporter.report('warning', new NgxRiveError('invalid-value', `${cause.message}.`));
      }
    });
  }

  private nodeFor(id: number | null, root: Address['root']): RemoteNode | null {
    const copy = id ? this.copies.get(id) : undefined;
    return copy ? new RemoteNode(this, copy, { root, path: [] }) : null;
  }

  private point(key: string, id: number | null, isNewArtboard: boolean): void {
    if (key === SHOWN) {
      this.shownId = id;
    }
    const binding = key === SHOWN ? this.set.shownBinding : this.set.requests.get(key)?.binding;
    const previous = binding?.node() as RemoteNode | null | undefined;
    if (binding && id !== (previous && previous.copy.id)) {
      if (isNewArtboard && previous !== undefined) {
        // Passing through `undefined`, as between files, has what effects wrote written again.
        binding.attach(undefined);
      }
      binding.attach(this.nodeFor(id, key));
    }
  }

  private takeTextRun(key: string, text: string | null): void {
    const { name, path, ref } = this.set.textRuns.get(key)!;
    const known = this.textRuns.get(key);
    if (text === null) {
      this.textRuns.delete(key);
      ref.attach(null);
    } else if (known) {
      known.receive(text);
    } else {
      const copy = new ValueCopy<string>();
      copy.receive(text);
      this.textRuns.set(key, copy);
      ref.attach(this.textRunTarget(copy, name, path));
    }
  }

  private textRunTarget(copy: ValueCopy<string>, name: string, path?: string): ValueTarget {
    return {
      track: copy.value,
      read: () => untracked(copy.value)!,
      get lastKnown() {
        return untracked(copy.value)!;
      },
      write: (text) => {
        copy.assume(text as string, this.mark());
        this.worker.tell('writeTextRun', name, path, text as string);
      },
    };
  }

  private forget(id: number): void {
    this.copies.delete(id);
    this.items.get(id)?.attach(null);
    this.items.delete(id);
  }
}
