import type { ViewModelInstance } from '@rive-app/canvas';
import type { Host, Reporter } from '../host';
import { computed, isCallerReactive, markCurrentRun, signal } from '../signals';
import type { NgxRiveTriggerRef } from './ref-types';
import type { ListTarget, Target, TriggerTarget, WriteOnlyTarget } from './targets';

/** What the refs of one canvas share. */
export interface RefContext {
  readonly host: Host;
  readonly reporter: Reporter;
  /**
   * Whether a ref that loses its property now should write its value to the next. With `saved`, the
   * simple values of view models get there by other means.
   */
  readonly keepsValues: boolean | 'saved';
  /** Shows the binding that was last asked for, if that is still to do, so that a write reaches it. */
  showPending(): void;
  /** Calls a listener of the app's: soon, and not after destroy. */
  callApp(listener: () => void): void;
  /** The app has fired a trigger, which a canvas that has not loaded should load for. */
  onCommand?(): void;
}

/** A write to a property, which can be made later. */
export type Write<Cell> = (cell: Cell) => void;

/** A ref outlives files. It keeps writes until there is a property, then passes them on. */
export abstract class PropertyRef<Cell> {
  protected readonly cell = signal<Target<Cell>>(undefined);
  /** The same as `cell`, for writes, which must not track it. */
  protected target: Target<Cell>;
  private pendingWrites: Write<Cell>[] = [];
  /** An effect has no reason to run again for the next file, so its last write is repeated there. */
  private effectWrite?: Write<Cell>;
  private lastWrite?: Write<Cell>;

  constructor(
    protected readonly context: RefContext,
    protected readonly label: string,
  ) {}

  /** Points it elsewhere. Call it untracked. */
  attach(target: Target<Cell>): void {
    if (target === this.target) {
      return;
    }
    if (target && this.target) {
      this.effectWrite = undefined;
    }
    const kept = this.context.keepsValues && this.target && this.restoring(this.target);
    const repeated = target === undefined && (kept || this.effectWrite);
    this.target = target;
    this.cell.set(target);
    const writes = this.pendingWrites;
    this.pendingWrites = repeated ? [repeated] : [];
    this.lastWrite = repeated || writes.find((write) => write === this.lastWrite);
    if (target) {
      writes.forEach((write) => write(target));
    }
  }

  /** The write that would give another property the value of this one, without a look at the WASM. */
  protected restoring(cell: Cell): Write<Cell> | undefined {
    return cell && this.lastWrite;
  }

  /** Makes a write that replaces all earlier ones. */
  protected overwrite(write: Write<Cell>): void {
    this.context.showPending();
    this.lastWrite = write;
    this.effectWrite = isCallerReactive() ? write : undefined;
    if (this.target === undefined) {
      this.pendingWrites = [];
    }
    this.pass(write);
  }

  /** Makes a write that builds on earlier ones. */
  protected amend(write: Write<Cell>): void {
    this.context.showPending();
    this.pass(write);
  }

  private pass(write: Write<Cell>): void {
    const { target } = this;
    if (target) {
      this.context.host.enter(() => write(target));
    } else if (target === undefined) {
      this.pendingWrites.push(write);
    }
  }
}

/** The ref of an image, a font or an artboard. */
export class WriteOnlyRef extends PropertyRef<WriteOnlyTarget> {
  readonly setValue = (value: unknown): void => this.overwrite((cell) => cell.write(value));
}

interface Listener {
  readonly callback: () => void;
  /** Each tells whether one of its owners is still there. With none, it lasts as long as the canvas. */
  readonly owners: readonly (() => boolean)[];
}

/** A trigger's ref. */
export class TriggerRef extends PropertyRef<TriggerTarget> implements NgxRiveTriggerRef {
  private readonly count = signal(0);
  private listeners: Listener[] = [];
  readonly fired = this.count.asReadonly();

  readonly trigger = (): void => {
    this.context.onCommand?.();
    this.amend((cell) => cell.fire());
  };

  /** Adds a listener, for as long as `end` and the effect or the component that calls this. */
  listen(callback: () => void, end: AbortSignal | undefined): void {
    this.dropOutdatedListeners();
    const isOfLatestRun = markCurrentRun();
    const signals = [end, isOfLatestRun ? undefined : this.context.host.callerLifetime?.()];
    const owners = [isOfLatestRun, ...signals.map((each) => each && (() => !each.aborted))];
    if (!this.listeners.some((each) => each.callback === callback && !each.owners.length)) {
      this.listeners.push({ callback, owners: owners.filter((owner) => !!owner) });
    }
  }

  override attach(target: Target<TriggerTarget>): void {
    this.target?.listeners.delete(this.onFired);
    target?.listeners.add(this.onFired);
    super.attach(target);
  }

  private readonly onFired = (): void => {
    this.count.update((count) => count + 1);
    this.dropOutdatedListeners();
    const callbacks = new Set(this.listeners.map(({ callback }) => callback));
    callbacks.forEach((callback) => this.context.callApp(callback));
  };

  private dropOutdatedListeners(): void {
    this.listeners = this.listeners.filter(({ owners }) => owners.every((isThere) => isThere()));
  }
}

/** A list's ref, which the app knows as `NgxRiveListRef`. */
export class ListRef extends PropertyRef<ListTarget> {
  private readonly rows = computed(() => this.cell()?.track() ?? []);
  private readonly changes = signal(0);

  readonly length = computed(() => this.rows().length);
  readonly version = this.changes.asReadonly();
  readonly items = computed(() => this.rows().map((row) => row.itemBinding()));

  readonly addInstance = (item: unknown): void => this.amend((cell) => cell.insert(item));

  readonly addInstanceAt = (item: unknown, index: number): boolean => {
    // Before load it is only remembered, which counts as accepted.
    let accepted = this.target === undefined;
    this.amend((cell) => (accepted = cell.insert(item, index)));
    return accepted;
  };

  readonly removeInstance = (item: unknown): void => this.amend((cell) => cell.remove(item));

  readonly removeInstanceAt = (index: number): void => this.amend((cell) => cell.removeAt(index));

  readonly getInstanceAt = (index: number): ViewModelInstance | null =>
    this.rows()[index]?.instance ?? null;

  readonly swap = (a: number, b: number): void => this.amend((cell) => cell.swap(a, b));

  readonly setItems = (viewModel: string, rows: unknown, trackBy?: unknown): void =>
    this.overwrite((cell) => cell.setItems(viewModel, rows, trackBy));

  override attach(target: Target<ListTarget>): void {
    if (target !== this.target) {
      this.target?.listeners.delete(this.onChanged);
      target?.listeners.add(this.onChanged);
      this.onChanged();
    }
    super.attach(target);
  }

  private readonly onChanged = (): void => this.changes.update((count) => count + 1);
}
