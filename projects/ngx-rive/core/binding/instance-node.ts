import { untracked } from '@angular/core';
import type { ViewModel, ViewModelInstance } from '@rive-app/canvas';
import { NgxRiveError } from '../engine/errors';
import { runtimeTooOld, unknownName } from '../engine/name-errors';
import type { NativeHandle, NativeInstance } from '../engine/runtime-types';
import { NgxRivePropertyKind, propertiesOf } from '../files/file-contents';
import { ArtboardCell } from './artboard-cell';
import { AssetCell } from './asset-cell';
import { NgxRiveBinding } from './binding';
import type { CellHost, Pollable } from './cell-host';
import { ListCell } from './list-cell';
import { TriggerCell } from './trigger-cell';
import { ValueCell } from './value-cell';

/** A loaded property, or a nested instance. */
export type Member = ValueCell | TriggerCell | AssetCell | ArtboardCell | ListCell | InstanceNode;

/** One loaded view model instance. All bindings to it share its cells, and so agree at once. */
export class InstanceNode {
  /** The bindings that point here. */
  readonly bindings = new Set<NgxRiveBinding>();
  readonly native: NativeInstance & NativeHandle;
  readonly viewModelName: string;
  private readonly members = new Map<string, Member | null>();
  private readonly watched = new Set<Pollable>();
  private readonly branches = new Set<InstanceNode | ListCell>();
  private kindsByName?: Map<string, NgxRivePropertyKind>;
  private ownBinding?: NgxRiveBinding;
  private lastVisit?: object;

  constructor(
    private readonly host: CellHost,
    readonly instance: ViewModelInstance,
  ) {
    this.native = instance.nativeInstance as NativeInstance & NativeHandle;
    this.viewModelName = instance.viewModelName;

    // The runtime has no event for this, and a write that follows must reach the newcomer.
    const replace = instance.internalReplaceViewModel.bind(instance);
    instance.internalReplaceViewModel = (name, next) => {
      const replaced = replace(name, next);
      if (replaced && host.alive) {
        untracked(() => this.forgetNested(name));
      }
      return replaced;
    };
  }

  /** The kind of each property. */
  get kinds(): ReadonlyMap<string, NgxRivePropertyKind> {
    return (this.kindsByName ??= new Map(
      propertiesOf(this.native).map(({ name, kind }) => [name, kind]),
    ));
  }

  viewModel(): ViewModel | null {
    return this.host.alive ? this.host.file.riveFile.viewModelByName(this.viewModelName) : null;
  }

  /** The binding that stands for it in a list's `items`. */
  itemBinding(): NgxRiveBinding {
    if (!this.ownBinding) {
      const binding = (this.ownBinding = new NgxRiveBinding(this.host.refs));
      untracked(() => binding.attach(this));
    }
    return this.ownBinding;
  }

  /** A property of this name, and of this kind if one is given. Otherwise it says what is wrong. */
  member(kind: NgxRivePropertyKind | undefined, name: string): Member | null {
    if (!this.host.alive) {
      return null;
    }
    const actual = this.kinds.get(name);
    if (!actual || (kind && kind !== actual)) {
      if (kind === 'font' && !this.instance.font) {
        this.host.reporter.warn(runtimeTooOld('Font properties', '2.39'));
      } else {
        this.host.reporter.hint(this.explainMissing(kind, name));
      }
      return null;
    }
    let member = this.members.get(name);
    if (member === undefined) {
      member = this.createMember(actual, name);
      this.members.set(name, member);
      if (member instanceof InstanceNode || member instanceof ListCell) {
        this.branches.add(member);
      }
      if (member instanceof TriggerCell || member instanceof ListCell) {
        this.watched.add(member);
      }
    }
    return member;
  }

  /** Tells the readers of its own properties what the file has changed. */
  poll(): void {
    for (const cell of this.watched) {
      cell.poll();
    }
  }

  /** Calls back for it and each node below, once for one `pass`: lists can form a ring. */
  visit(callback: (node: InstanceNode) => void, pass: object = {}): void {
    if (this.lastVisit !== pass) {
      this.lastVisit = pass;
      callback(this);
      for (const branch of this.branches) {
        for (const node of branch instanceof ListCell ? branch.nodes : [branch]) {
          node.visit(callback, pass);
        }
      }
    }
  }

  /** Lets go of the images and fonts that it, and each node below, has loaded. */
  releaseAssets(): void {
    this.visit(({ members }) =>
      members.forEach((member) => member && 'release' in member && member.release()),
    );
  }

  private forgetNested(name: string): void {
    const previous = this.members.get(name) as InstanceNode | null | undefined;
    this.members.delete(name);
    if (previous) {
      this.branches.delete(previous);
      previous.releaseAssets();
    }
    [...this.bindings].forEach((binding) => binding.attach(this));
    this.host.changed();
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
      return native.list(name) && new ListCell(host, this, name, label);
    }
    if (kind === 'trigger') {
      const handle = native.trigger(name);
      return handle && new TriggerCell(host, handle);
    }
    const handle = native[kind](name);
    return handle && new ValueCell(host, handle, kind, `the ${kind} "${name}"`, this.watched);
  }

  private explainMissing(kind: NgxRivePropertyKind | undefined, name: string): NgxRiveError {
    const owner = `view model "${this.viewModelName}" of ${this.host.file.label}`;
    const actual = this.kinds.get(name);
    const sameKind = [...this.kinds].flatMap(([other, its]) => (its === kind ? [other] : []));
    return actual
      ? unknownName(
          'unknown-property',
          kind!,
          name,
          `${owner}: that is of kind ${actual}`,
          sameKind,
        )
      : unknownName('unknown-property', 'property', name, owner, [...this.kinds.keys()]);
  }
}
