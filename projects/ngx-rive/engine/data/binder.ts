import type { Rive, ViewModelInstance } from '@rive-app/canvas';
import {
  ARTBOARD_SLOT,
  type Binding,
  type BindingRequest,
  type BindingSet,
  type BindingSource,
  invalidValue,
  type NgxRiveArtboardInfo,
  NgxRiveError,
  sameEntries,
  type TextRunRequest,
} from 'ngx-rive/common';
import { runtimeTooOld } from 'ngx-rive/hosting';
import { listNames, unknownName } from '../files/diagnose';
import type { ParsedFile } from '../files/parsed-file';
import type { CanvasServices, Pollable } from './cell-host';
import type { InstanceNode } from './instance-node';
import { InstanceStore } from './instance-store';
import { restoreInstance, type SavedInstance, saveInstance } from './saved-values';
import { TriggerTap } from './trigger-tap';
import { textRunCell } from './value-cells';
import { readValues } from './values-reader';
import { isValues, type ValuesWriter } from './values-writer';

/** A running artboard. */
export interface BindTarget {
  readonly rive: Rive;
  /** Null for one of another file, which the app has loaded through the `Rive` and binds itself. */
  readonly artboard: NgxRiveArtboardInfo | null;
  readonly autoBind: boolean;
}

/** What the inputs `viewModel` and `instance` ask to be shown. */
export interface Choice {
  readonly viewModel?: string;
  readonly instance?: string | ViewModelInstance;
}

/**
 * Connects a canvas's bindings to one file, and decides which instances are shown. It outlives a
 * `Rive`, so that values survive a change of artboard or state machine.
 */
export class Binder implements BindingSource {
  /** The instance that the artboard is bound to. */
  shown: InstanceNode | null = null;
  private readonly store: InstanceStore;
  private readonly writer: ValuesWriter;
  private readonly globalsWriter: ValuesWriter;
  private readonly saved: Record<string, SavedInstance>;
  private readonly connected = new Map<Binding, InstanceNode | null>();
  private readonly textRuns = new Set<Pollable>();
  private readonly globals = new Map<string, InstanceNode>();
  private target?: BindTarget;
  /** What `shown` was chosen for. */
  private shownRequest?: BindingRequest;
  /** What the input last held. */
  private given: unknown;
  /** That, with the changes of the file's that the app has been told of. */
  private values: unknown;
  /** What the input `globals` last held. */
  private globalValues: unknown;
  private choice?: Choice;
  /** The instance that `choice` gave, where the app passed the instance itself. */
  private guest?: InstanceNode;
  /** Set while the app listens for all triggers. */
  private tap?: TriggerTap;

  /** @param saved What `save` gave for an earlier binder of the same file. */
  constructor(
    readonly file: ParsedFile,
    private readonly set: BindingSet,
    private readonly services: CanvasServices,
    saved = '{}',
  ) {
    this.saved = JSON.parse(saved);
    this.store = new InstanceStore(file, set, services, (node, key) => {
      if (this.saved[key]) {
        restoreInstance(node, this.saved[key], this.writerOf(node));
      }
    });
    this.writer = this.store.createWriter();
    this.globalsWriter = this.store.createWriter();
  }

  /** Aborts when it is released. */
  get life(): AbortSignal {
    return this.store.host.life;
  }

  /** Binds a new `Rive`, before its first frame. */
  attach(target: BindTarget, values: unknown, choice: Choice): void {
    if (this.takeChoice(choice) || values !== this.given) {
      this.given = this.values = values;
    }
    this.target = target;
    this.set.source = this;
    this.set.requests.forEach((request) => this.connect(request));
    this.set.textRuns.forEach((request) => this.connectTextRun(request));
    this.show(true);
  }

  /** Lets go of the `Rive`, before it is freed. */
  detach(): void {
    this.target = undefined;
    this.set.source = undefined;
    this.shown = null;
    this.tap?.listenTo(null);
    this.globals.clear();
    this.textRuns.clear();
    this.set.textRuns.forEach(({ ref }) => ref.attach(undefined));
  }

  /** The values of its instances. They are text, which is small: a list may keep thousands. */
  save(): string {
    const current = this.store
      .created()
      .map(([key, node]) => [key, saveInstance(node, this.writerOf(node))]);
    return JSON.stringify({ ...this.saved, ...Object.fromEntries(current) });
  }

  /** Lets go of the file. */
  release(): void {
    this.set.detach(undefined);
    this.writer.cancel();
    this.globalsWriter.cancel();
    this.store.release();
  }

  connect({ params, binding }: BindingRequest): void {
    let node: InstanceNode | null = null;
    try {
      node = this.store.get(this.viewModelFor(params.viewModel, params.global), params);
      this.services.reporter.clear(binding);
    } catch (error) {
      this.services.reporter.report('problem', error as NgxRiveError, binding);
    }
    this.point(binding, node, true);
  }

  connectTextRun(request: TextRunRequest): void {
    request.ref.attach(textRunCell(this.store.host, this.target!.rive, request, this.textRuns));
  }

  show(isNewArtboard = false, isNewChoice = false): void {
    const { rive, artboard, autoBind } = this.target!;
    const { shownBinding, askedToShow } = this.set;
    if (!artboard) {
      this.poll();
      return;
    }
    this.forgiveReplacedRequests();
    const needsData = !!(shownBinding || this.values);
    // Globals are set first: they take effect when the artboard is next bound.
    const globalsChanged = this.setGlobals(
      autoBind || needsData || !!this.globalValues || askedToShow.size > 0,
    );
    if (this.globalValues && (globalsChanged || isNewArtboard)) {
      this.writeGlobals();
    }

    // While the request is the same, an instance that the app bound through the runtime stays.
    const request = askedToShow.get(ARTBOARD_SLOT);
    const isSame = !isNewArtboard && !isNewChoice && request === this.shownRequest;
    const kept = isSame ? this.shown : null;
    const node =
      kept ??
      this.asked(ARTBOARD_SLOT) ??
      this.chosenByInputs() ??
      this.defaultOf(autoBind || needsData ? artboard.viewModel : null);
    this.shownRequest = request;
    if (node && node !== this.shown) {
      rive.bindViewModelInstance(node.instance);
    } else if (globalsChanged) {
      rive.bind();
    }
    if (!node && (shownBinding || this.values)) {
      this.reportNoViewModel();
    }
    this.setShown(node, isNewArtboard);
    this.services.requestFrame();
  }

  /** Writes `values` to the shown instance. The same object again undoes nothing that has happened since. */
  setValues(values: unknown): void {
    const isNew = values !== this.given && values !== this.values;
    this.given = values;
    if (isNew) {
      this.values = values;
      this.set.showPending();
      if (this.shown) {
        this.writeValues();
      } else if (this.target) {
        this.show();
      }
    }
  }

  /** Writes `globals` to the global view models that are shown. */
  setGlobalValues(values: unknown): void {
    if (values !== this.globalValues) {
      this.globalValues = values;
      this.set.showPending();
      if (this.target?.artboard) {
        // With `autoBind` off, none may be shown yet.
        this.show();
        this.writeGlobals();
      }
    }
  }

  /** Shows what the inputs now ask for. It wins over what `bind()` has asked for so far. */
  choose(choice: Choice, values: unknown): void {
    const { guest, shown } = this;
    if (this.target && this.takeChoice(choice)) {
      // Values that change along with the instance are for the new one.
      this.given = this.values = values;
      this.set.requests.forEach((request) => this.connect(request));
      this.show(false, true);
      if (this.shown === shown) {
        this.writeValues();
      }
      if (guest && guest !== this.shown) {
        this.store.drop(guest);
      }
    }
  }

  /** Starts or stops telling of every trigger in the shown instance. */
  hearTriggers(isOn: boolean): void {
    if (isOn !== !!this.tap) {
      this.tap?.listenTo(null);
      this.tap = isOn ? new TriggerTap(this.services.onTrigger) : undefined;
      this.tap?.listenTo(this.shown);
    }
  }

  /** Fires the shown instance's trigger at a path. False if there is none. */
  fire(path: string): boolean {
    this.set.showPending();
    const member = this.shown?.kindAt(path) === 'trigger' ? this.shown.find(path) : null;
    if (member?.kind === 'trigger') {
      member.fire();
    }
    return !!member;
  }

  /** Tells readers what the file has changed. */
  poll(isReplay = false): void {
    const instance = this.target?.rive.viewModelInstance;
    if (instance && instance !== this.shown?.instance) {
      // The app has bound one through the runtime.
      this.setShown(this.store.hold(instance), false);
    }
    this.store.poll(isReplay);
    for (const textRun of this.textRuns) {
      textRun.poll();
    }
    this.store.host.sharing.announceFrame();
  }

  /** Has the other canvases that hold one of its instances draw what was written. */
  announceWrite(): void {
    this.store.host.sharing.announce({ repaint: true });
  }

  /** `values` with the file's changes to it, if there are any since the last call. */
  takeChangedValues(): object | null {
    const { shown, values, writer } = this;
    if (!shown || !isValues(values) || writer.pending) {
      return null;
    }
    const changed = readValues(writer, shown, values);
    this.values = changed;
    return changed === values ? null : changed;
  }

  // A wrong name stops being a problem once another binding is asked for in its place.
  private forgiveReplacedRequests(): void {
    const current = [...this.set.askedToShow.values()];
    for (const request of this.set.requests.values()) {
      if (request.params.autoBind && !current.includes(request)) {
        this.services.reporter.clear(request.binding);
      }
    }
  }

  /** True if it is another than before. */
  private takeChoice(choice: Choice): boolean {
    const isNew = !sameEntries(choice, this.choice ?? choice);
    this.choice = choice;
    if (isNew) {
      this.set.askedToShow.delete(ARTBOARD_SLOT);
      this.services.reporter.clear(this);
    }
    return isNew;
  }

  /** The instance that `bind()` asked to be shown in a slot, if any. */
  private asked(slot: string): InstanceNode | null | undefined {
    const request = this.set.askedToShow.get(slot);
    return request && this.connected.get(request.binding);
  }

  private chosenByInputs(): InstanceNode | null {
    const { viewModel, instance } = this.choice ?? {};
    if (typeof instance === 'object') {
      return (this.guest = this.store.hold(instance));
    }
    if (!viewModel && !instance) {
      return null;
    }
    try {
      const params = instance ? { instance: { name: instance } } : {};
      return this.store.get(this.viewModelFor(viewModel, undefined), params);
    } catch (error) {
      this.services.reporter.report('problem', error as NgxRiveError, this);
      return null;
    }
  }

  private defaultOf(viewModel: string | null): InstanceNode | null {
    return viewModel ? this.store.get(viewModel) : null;
  }

  /** Gives the runtime an instance for each global view model. True if any is new. */
  private setGlobals(usesDefaults: boolean): boolean {
    const { rive } = this.target!;
    let changed = false;
    for (const name of rive.globalViewModelNames?.() ?? []) {
      const node = this.asked(name) ?? this.defaultOf(usesDefaults ? name : null);
      if (node && this.globals.get(name) !== node) {
        this.globals.set(name, node);
        changed = rive.setGlobalViewModelInstance(name, node.instance) || changed;
      }
    }
    return changed;
  }

  private setShown(node: InstanceNode | null, isNewArtboard: boolean): void {
    const moved = node !== this.shown;
    this.shown = node;
    if (moved) {
      this.tap?.listenTo(node);
      this.writeValues();
    }
    if (this.set.shownBinding) {
      this.point(this.set.shownBinding, node, isNewArtboard);
    }
  }

  private writeValues(): void {
    if (this.shown) {
      this.writer.write(this.shown, this.values ?? {});
    }
  }

  private writerOf({ viewModelName }: InstanceNode): ValuesWriter {
    const isGlobal = this.file.native.globalViewModelNames?.().includes(viewModelName);
    return isGlobal ? this.globalsWriter : this.writer;
  }

  private writeGlobals(): void {
    const { globalValues: given, globals } = this;
    const { reporter } = this.services;
    if (!isValues(given ?? {})) {
      reporter.report('warning', invalidValue('"globals"', given, 'an object'));
      return;
    }
    const entries = Object.entries(given ?? {}).filter(
      ([, values]) => values !== null && values !== undefined,
    );
    for (const [name] of entries.filter(([each]) => !globals.has(each))) {
      reporter.report('hint', this.noSuchGlobal(name));
    }
    this.globalsWriter.writeEach(
      entries.flatMap(([name, values]) =>
        globals.has(name) ? [[globals.get(name)!, values, `The global view model "${name}"`]] : [],
      ),
    );
  }

  private point(binding: Binding, node: InstanceNode | null, isNewArtboard: boolean): void {
    const previous = this.connected.get(binding);
    if (node !== previous) {
      if (isNewArtboard && previous !== undefined) {
        // Passing through `undefined`, as between files, has what effects wrote written again.
        binding.attach(undefined);
      }
      this.connected.set(binding, node);
      binding.attach(node);
    }
  }

  private viewModelFor(viewModel: string | undefined, global: string | undefined): string {
    const { rive, artboard } = this.target!;
    if (global && !rive.globalViewModelNames?.().includes(global)) {
      throw this.noSuchGlobal(global);
    }
    const name = global || viewModel || this.choice?.viewModel || artboard?.viewModel;
    if (!name) {
      throw this.noViewModel();
    }
    return name;
  }

  private noSuchGlobal(name: string): NgxRiveError {
    const known = this.target!.rive.globalViewModelNames?.();
    return known
      ? unknownName('unknown-view-model', 'global view model', name, this.file.label, known)
      : runtimeTooOld('Global view models', '2.39');
  }

  private reportNoViewModel(): void {
    const { reporter, explainMisplaced } = this.services;
    const keys = isValues(this.values) ? Object.keys(this.values) : [];
    const errors = keys.length ? keys.map(explainMisplaced) : [null];
    errors.forEach((error) => reporter.report('hint', error ?? this.noViewModel()));
  }

  private noViewModel(): NgxRiveError {
    const { label } = this.file;
    return new NgxRiveError(
      'unknown-view-model',
      `The artboard "${this.target!.rive.activeArtboard}" of ${label} is linked to no view model. The file has: ${listNames(this.file.viewModelNames())}.`,
    );
  }
}
