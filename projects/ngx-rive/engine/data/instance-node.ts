import type { ViewModel, ViewModelInstance } from '@rive-app/canvas';
import {
  createBinding,
  getOrCreate,
  type InstanceTarget,
  type NativeInstance,
  type NgxRiveBinding,
  type NgxRiveError,
  type NgxRivePropertyKind,
} from 'ngx-rive/common';
import { runtimeTooOld } from 'ngx-rive/hosting';
import { propertiesOf } from '../files/describe-file';
import { unknownName } from '../files/diagnose';
import { handleOf } from '../native/instances';
import { ArtboardCell } from './artboard-cell';
import type { Pollable } from './cell-host';
import { ListCell, type ListHost } from './list-cell';
import type { Holding } from './sharing';
import { TriggerCell } from './trigger-cell';
import { ColorCell, ValueCell } from './value-cells';
import { AssetCell } from './asset-cell';

/** A loaded list of instances. */
export type List = ListCell<InstanceNode>;

/** A loaded property, or a nested instance. */
export type Member = ValueCell | TriggerCell | AssetCell | ArtboardCell | List | InstanceNode;

/** One loaded view model instance. All bindings to it share its cells, and so agree at once. */
export class InstanceNode implements InstanceTarget, Holding {
  readonly kind = 'viewModel';
  readonly bindings: InstanceTarget['bindings'] = new Set();
  readonly native: NativeInstance;
  readonly viewModelName: string;
  private readonly members = new Map<string, Member | null>();
  /** The cells that are compared after each frame. */
  private readonly watched = new Set<Pollable>();
  /** The members that hold other instances. */
  private readonly branches = new Set<InstanceNode | List>();
  private kindsByName?: Map<string, NgxRivePropertyKind>;
  private ownBinding?: NgxRiveBinding;
  private lastVisit?: object;

  constructor(
    private readonly host: ListHost<InstanceNode>,
    readonly instance: ViewModelInstance,
  ) {
    this.native = handleOf(instance);
    this.viewModelName = instance.viewModelName;
  }

  /** The kind of each property. */
  get kinds(): ReadonlyMap<string, NgxRivePropertyKind> {
    return (this.kindsByName ??= new Map(
      propertiesOf(this.native).map(({ name, kind }) => [name, kind]),
    ));
  }

  viewModel(): ViewModel | null {
    return !this.host.life.aborted
      ? this.host.file.riveFile.viewModelByName(this.viewModelName)
      : null;
  }

  /** The binding that stands for it in a list's `items`. */
  itemBinding(): NgxRiveBinding {
    return (this.ownBinding ??= createBinding(this.host.refs, this));
  }

  /** A property of this name, and of this kind if one is given. Otherwise it says what is wrong. */
  member(kind: NgxRivePropertyKind | undefined, name: string): Member | null {
    if (this.host.life.aborted) {
      return null;
    }
    const actual = this.kinds.get(name);
    if (!actual || (kind && kind !== actual)) {
      if (kind === 'font' && !this.instance.font) {
        this.host.reporter.report('warning', runtimeTooOld('Font properties', '2.39'));
      } else {
        this.host.reporter.report('hint', this.explainMissing(kind, name));
      }
      return null;
    }
    return getOrCreate(this.members, name, () => {
      const member = this.createMember(actual, name);
      if (member?.kind === 'viewModel' || member?.kind === 'list') {
        this.branches.add(member);
      }
      if (member?.kind === 'trigger' || member?.kind === 'list' || member?.kind === 'artboard') {
        this.watched.add(member);
      }
      return member;
    });
  }

  /** Follows a key of a plain object, which may be an `a/b` path. */
  find(key: string): Member | null {
    const slash = this.kinds.has(key) ? -1 : key.indexOf('/');
    if (slash < 0) {
      return this.member(undefined, key);
    }
    const nested = this.member('viewModel', key.slice(0, slash)) as InstanceNode | null;
    return nested && nested.find(key.slice(slash + 1));
  }

  /** The kind of the property at a path. Unlike `find`, it says nothing if there is none. */
  kindAt(path: string): NgxRivePropertyKind | undefined {
    const [head, ...rest] = path.split('/');
    if (!rest.length || this.kinds.get(head) !== 'viewModel') {
      return this.kinds.get(path);
    }
    return (this.member('viewModel', head) as InstanceNode | null)?.kindAt(rest.join('/'));
  }

  /** Tells the readers of its own properties what the file has changed. */
  poll(): void {
    for (const cell of this.watched) {
      cell.poll();
    }
  }

  /** Has the next poll tell of none of its own triggers. */
  overlookTriggers(): void {
    this.members.forEach((member) => member?.kind === 'trigger' && member.overlook());
  }

  /** Calls back for it and each node below, once for one `pass`: lists can form a ring. */
  visit(callback: (node: InstanceNode) => void, pass: object = {}): void {
    if (this.lastVisit !== pass) {
      this.lastVisit = pass;
      callback(this);
      for (const branch of this.branches) {
        for (const node of branch.kind === 'list' ? branch.nodes : [branch]) {
          node.visit(callback, pass);
        }
      }
    }
  }

  /** Lets go of the images, fonts, files and theme colours that it, and each node below, has taken up. */
  releaseAssets(): void {
    this.visit(({ members }) =>
      members.forEach((member) => member && 'release' in member && member.release()),
    );
  }

  loaded(name: string): Member | null | undefined {
    return this.members.get(name);
  }

  forgetNested(name: string): void {
    this.host.refs.host.enter(() => {
      const previous = this.members.get(name) as InstanceNode | null | undefined;
      this.members.delete(name);
      if (previous) {
        this.branches.delete(previous);
        previous.releaseAssets();
      }
      [...this.bindings].forEach((binding) => binding.attach(this));
      this.host.requestFrame();
    });
  }

  private createMember(kind: NgxRivePropertyKind, name: string): Member | null {
    const { host, instance, native } = this;
    const label = `The ${kind} "${name}"`;
    if (kind === 'viewModel') {
      const nested = instance.viewModel(name);
      return nested && host.nodeFor(nested);
    }
    if (kind === 'image' || kind === 'font') {
      const property = instance[kind](name);
      return property && new AssetCell(host, kind, property as never);
    }
    if (kind === 'artboard') {
      const property = instance.artboard(name);
      return property && new ArtboardCell(host, property, label);
    }
    if (kind === 'list') {
      return native.list(name) && new ListCell(host, instance, name, label);
    }
    if (kind === 'trigger') {
      const handle = native.trigger(name);
      return handle && new TriggerCell(host, handle, instance, name);
    }
    const handle = native[kind](name);
    const Cell = kind === 'color' ? ColorCell : ValueCell;
    return handle && new Cell(host, handle, kind, `the ${kind} "${name}"`, this.watched);
  }

  private explainMissing(kind: NgxRivePropertyKind | undefined, name: string): NgxRiveError {
    const owner = `view model "${this.viewModelName}" of ${this.host.file.label}`;
    const actual = this.kinds.get(name);
    if (!actual) {
      return unknownName('unknown-property', 'property', name, owner, [...this.kinds.keys()]);
    }
    const sameKind = [...this.kinds.keys()].filter((other) => this.kinds.get(other) === kind);
    return unknownName(
      'unknown-property',
      kind!,
      name,
      `${owner}: that is of kind ${actual}`,
      sameKind,
    );
  }
}
