import type { Signal, WritableSignal } from '@angular/core';
import type { ViewModel, ViewModelInstance } from '@rive-app/canvas';
import { getOrCreate } from '../caches';
import type { NgxRivePropertyKind } from '../file-contents';
import { computed, signal, untracked } from '../signals';
import { ListRef, type RefContext, TriggerRef, WriteOnlyRef } from './property-refs';
import type {
  NgxRiveArtboardRef,
  NgxRiveBooleanRef,
  NgxRiveColorRef,
  NgxRiveEnumRef,
  NgxRiveFontRef,
  NgxRiveImageRef,
  NgxRiveNumberRef,
  NgxRiveStringRef,
  NgxRiveTrackBy,
  NgxRiveTriggerOptions,
  NgxRiveTriggerRef,
} from './ref-types';
import type { NgxRiveDetailAt, NgxRivePath, NgxRiveUntyped, NgxRiveValues } from './schema';
import type { InstanceTarget, Target } from './targets';
import { ColorRef, ValueRef } from './value-refs';

/** An instance, or a binding that stands for one. */
export type NgxRiveListItem = ViewModelInstance | NgxRiveBinding;

/** A list property. An index out of range changes nothing, and warns. */
export interface NgxRiveListRef<Item = NgxRiveUntyped> {
  /** Zero until known. */
  readonly length: Signal<number>;
  /** Goes up whenever items come, go or move. */
  readonly version: Signal<number>;
  /** A binding for each item, the same one for as long as the item is in the list. */
  readonly items: Signal<NgxRiveBinding<Item>[]>;
  /** Appends an item. */
  addInstance(item: NgxRiveListItem): void;
  /** Inserts an item. False if it was refused. */
  addInstanceAt(item: NgxRiveListItem, index: number): boolean;
  /** Removes an item, wherever it stands. */
  removeInstance(item: NgxRiveListItem): void;
  /** Removes the item at an index. */
  removeInstanceAt(index: number): void;
  /** The item at an index, or null. It tracks the list, as a signal does. */
  getInstanceAt(index: number): ViewModelInstance | null;
  /** Exchanges two items. */
  swap(a: number, b: number): void;
  /**
   * Makes the list match `rows`, each written as `values` is. Tracked rows keep their instance and
   * its animation. Without `trackBy`, rows are tracked by `id`, else by identity, else by position.
   */
  setItems<Row extends NgxRiveValues<Item>>(
    viewModel: string,
    rows: readonly Row[],
    trackBy?: NgxRiveTrackBy<Row>,
  ): void;
}

/** Gives the binding's view model when called with nothing, and a nested binding for a path. */
export interface NgxRiveViewModelAccessor<T> extends Signal<ViewModel | null> {
  (): ViewModel | null;
  <Path extends string>(
    path: NgxRivePath<T, 'viewModel', Path>,
  ): NgxRiveBinding<NgxRiveDetailAt<T, Path, 'viewModel', NgxRiveUntyped>>;
}

interface Member {
  readonly kind: NgxRivePropertyKind;
  readonly name: string;
  readonly ref: { attach(target: Target<never>): void };
}

/**
 * The properties of one view model instance. Paths nest with `/`, and an equal path gives the same
 * ref, so each factory is safe in `computed`, `effect` and templates, before load and on the server.
 */
export class NgxRiveBinding<T = NgxRiveUntyped> {
  private readonly members = new Map<string, Member>();
  private target: Target<InstanceTarget>;
  /**
   * What it points at.
   * @internal
   */
  readonly node = signal<Target<InstanceTarget>>(undefined);

  /** The runtime's instance. Null until known, and in a worker. */
  readonly viewModelInstance: Signal<ViewModelInstance | null> = computed(
    () => this.node()?.instance ?? null,
  );

  /** `viewModel()` is a signal of the runtime's view model; `viewModel(path)` is a nested binding. */
  readonly viewModel: NgxRiveViewModelAccessor<T>;

  /** Bindings come from `NgxRiveDirective.bind()`. */
  constructor(private readonly context: object) {
    const own = computed(() => this.node()?.viewModel() ?? null);
    const accessor = (path?: string): unknown =>
      path === undefined ? own() : this.member('viewModel', path);
    this.viewModel = Object.assign(accessor, own) as NgxRiveViewModelAccessor<T>;
  }

  /** A number property. */
  number<Path extends string>(path: NgxRivePath<T, 'number', Path>): NgxRiveNumberRef {
    return this.member('number', path);
  }

  /** A string property. */
  string<Path extends string>(path: NgxRivePath<T, 'string', Path>): NgxRiveStringRef {
    return this.member('string', path);
  }

  /** A boolean property. */
  boolean<Path extends string>(path: NgxRivePath<T, 'boolean', Path>): NgxRiveBooleanRef {
    return this.member('boolean', path);
  }

  /** A colour property. */
  color<Path extends string>(path: NgxRivePath<T, 'color', Path>): NgxRiveColorRef {
    return this.member('color', path);
  }

  /** An enum property. */
  enum<Path extends string>(
    path: NgxRivePath<T, 'enum', Path>,
  ): NgxRiveEnumRef<NgxRiveDetailAt<T, Path, 'enum', string>> {
    return this.member('enum', path);
  }

  /** A trigger property. */
  trigger<Path extends string>(
    path: NgxRivePath<T, 'trigger', Path>,
    options?: NgxRiveTriggerOptions,
  ): NgxRiveTriggerRef {
    const ref = this.member<TriggerRef>('trigger', path);
    if (options?.onTrigger) {
      ref.listen(options.onTrigger, options.signal);
    }
    return ref;
  }

  /** An image property. */
  image<Path extends string>(path: NgxRivePath<T, 'image', Path>): NgxRiveImageRef {
    return this.member('image', path);
  }

  /** A font property. */
  font<Path extends string>(path: NgxRivePath<T, 'font', Path>): NgxRiveFontRef {
    return this.member('font', path);
  }

  /** An artboard property. */
  artboard<Path extends string>(path: NgxRivePath<T, 'artboard', Path>): NgxRiveArtboardRef {
    return this.member('artboard', path);
  }

  /** A list property. */
  list<Path extends string>(
    path: NgxRivePath<T, 'list', Path>,
  ): NgxRiveListRef<NgxRiveDetailAt<T, Path, 'list', NgxRiveUntyped>> {
    return this.member('list', path);
  }

  /**
   * Points it, and all of its refs, at an instance. Call it untracked.
   * @internal
   */
  attach(target: Target<InstanceTarget>): void {
    this.target?.bindings.delete(this);
    target?.bindings.add(this);
    this.target = target;
    this.node.set(target);
    this.members.forEach((member) => this.connect(member));
  }

  private member<Ref>(kind: NgxRivePropertyKind, path: unknown): Ref {
    const name = String(path);
    const slash = name.indexOf('/');
    if (slash >= 0) {
      const nested = this.member<NgxRiveBinding>('viewModel', name.slice(0, slash));
      return nested.member(kind, name.slice(slash + 1));
    }
    return getOrCreate(this.members, `${kind} ${name}`, () => {
      const member = { kind, name, ref: this.createRef(kind, name) };
      untracked(() => this.connect(member));
      return member;
    }).ref as Ref;
  }

  private createRef(kind: NgxRivePropertyKind, name: string): Member['ref'] {
    const context = this.context as RefContext;
    const label = `The ${kind} "${name}"`;
    switch (kind) {
      case 'viewModel':
        return new NgxRiveBinding(context);
      case 'trigger':
        return new TriggerRef(context, label);
      case 'list':
        return new ListRef(context, label);
      case 'color':
        return new ColorRef(context, label, kind);
      case 'image':
      case 'font':
      case 'artboard':
        return new WriteOnlyRef(context, label);
      default:
        return new ValueRef(context, label, kind);
    }
  }

  private connect({ kind, name, ref }: Member): void {
    ref.attach(this.target && (this.target.member(kind, name) as never));
  }
}

/** A binding with the members that only the library uses, which its published type leaves out. */
export interface Binding extends NgxRiveBinding {
  readonly node: WritableSignal<Target<InstanceTarget>>;
  attach(target: Target<InstanceTarget>): void;
}

/** A new binding that points at `target`. */
export function createBinding(context: RefContext, target: Target<InstanceTarget>): Binding {
  const binding = new NgxRiveBinding(context);
  untracked(() => binding.attach(target));
  return binding;
}

/** Whether a value of the app's is a binding. */
export function isBinding(value: unknown): value is Binding {
  return value instanceof NgxRiveBinding;
}
