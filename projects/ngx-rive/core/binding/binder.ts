import type { Rive } from '@rive-app/canvas';
import { NgxRiveError } from '../engine/errors';
import { runtimeTooOld, unknownName } from '../engine/name-errors';
import type { NgxRiveArtboardInfo } from '../files/file-contents';
import type { ParsedFile } from '../files/parsed-file';
import type { NgxRiveBinding } from './binding';
import type { BindingRequest, BindingSet, BindingSource, TextRunRequest } from './binding-set';
import type { BindingServices, Pollable } from './cell-host';
import type { InstanceNode } from './instance-node';
import { InstanceStore } from './instance-store';
import { textRunCell } from './text-run';
import { readValues } from './values-reader';
import { isValues, ValuesWriter } from './values-writer';

/** A running artboard. */
export interface BindTarget {
  readonly rive: Rive;
  readonly artboard: NgxRiveArtboardInfo;
  readonly autoBind: boolean;
}

/**
 * Connects a canvas's bindings to one file, and decides which instances are shown. It outlives a
 * `Rive`, so that values survive a change of artboard or state machine.
 */
export class Binder implements BindingSource {
  private readonly store: InstanceStore;
  private readonly writer: ValuesWriter;
  private readonly connected = new Map<NgxRiveBinding, InstanceNode | null>();
  private readonly textRuns = new Set<Pollable>();
  private readonly globals = new Map<string, InstanceNode>();
  private target?: BindTarget;
  private shown: InstanceNode | null = null;
  /** What `shown` was chosen for. */
  private askedFor?: BindingRequest;
  private values: unknown;

  constructor(
    readonly file: ParsedFile,
    private readonly set: BindingSet,
    private readonly services: BindingServices,
  ) {
    this.store = new InstanceStore(file, set, services);
    this.writer = new ValuesWriter(this.store.host);
  }

  /** Binds a new `Rive`, before its first frame. */
  attach(target: BindTarget, values: unknown): void {
    this.target = target;
    this.values = values;
    this.set.source = this;
    this.set.requests.forEach((request) => this.connect(request));
    this.set.textRuns.forEach((request) => this.connectTextRun(request));
    this.show(true);
  }

  /** Lets go of the `Rive`, before it is freed. */
  detach(): void {
    this.target = this.set.source = undefined;
    this.shown = null;
    this.globals.clear();
    this.textRuns.clear();
    this.set.textRuns.forEach(({ ref }) => ref.attach(undefined));
  }

  /** Lets go of the file. */
  release(): void {
    this.set.detach(undefined);
    this.writer.cancel();
    this.store.release();
  }

  connect({ params, binding }: BindingRequest): void {
    let node: InstanceNode | null = null;
    try {
      node = this.store.get(this.viewModelFor(params.viewModel, params.global), params);
    } catch (error) {
      this.services.problem(error as NgxRiveError);
    }
    this.point(binding, node, true);
  }

  connectTextRun(request: TextRunRequest): void {
    request.ref.attach(textRunCell(this.store.host, this.target!.rive, request, this.textRuns));
  }

  show(newArtboard = false): void {
    const { rive, artboard, autoBind } = this.target!;
    const { follower, wanted } = this.set;
    const wantsDefault = autoBind || !!follower || !!this.values;
    const choose = (slot: string, viewModel: string | null): InstanceNode | null => {
      const request = wanted.get(slot);
      const node = request && this.connected.get(request.binding);
      return (
        node || (viewModel && (wantsDefault || wanted.size) ? this.store.get(viewModel) : null)
      );
    };

    // Globals are set first: they take effect when the artboard is next bound.
    let globalsChanged = false;
    for (const name of rive.globalViewModelNames?.() ?? []) {
      const node = choose(name, name);
      if (node && this.globals.get(name) !== node) {
        this.globals.set(name, node);
        globalsChanged = rive.setGlobalViewModelInstance(name, node.instance) || globalsChanged;
      }
    }

    const asked = wanted.get('');
    const keepsOwn = !newArtboard && asked === this.askedFor && this.shown;
    this.askedFor = asked;
    const node = keepsOwn || choose('', wantsDefault ? artboard.viewModel : null);
    if (node && node !== this.shown) {
      rive.bindViewModelInstance(node.instance);
    } else if (globalsChanged) {
      rive.bind();
    }
    if (!node && (follower || this.values)) {
      this.services.reporter.hint(this.noViewModel());
    }
    this.follow(node, newArtboard);
    this.services.changed();
  }

  /** Writes `values` to the shown instance. */
  setValues(values: unknown): void {
    if (values !== this.values) {
      this.values = values;
      this.set.settle();
      if (this.shown) {
        this.writeValues();
      } else if (this.target) {
        this.show();
      }
    }
  }

  /** Tells readers what the file has changed. */
  poll(): void {
    const instance = this.target?.rive.viewModelInstance;
    if (instance && instance !== this.shown?.instance) {
      // The app has bound one through the runtime.
      this.follow(this.store.hold(instance), false);
    }
    this.store.poll();
    for (const textRun of this.textRuns) {
      textRun.poll();
    }
  }

  /** `values` with the file's changes to it, if there are any since the last call. */
  takeChangedValues(): object | null {
    const { shown, values, writer } = this;
    if (!shown || !isValues(values) || writer.pending) {
      return null;
    }
    const changed = readValues(writer, shown, values);
    return changed === values ? null : (this.values = changed);
  }

  private follow(node: InstanceNode | null, newArtboard: boolean): void {
    const moved = node !== this.shown;
    this.shown = node;
    if (moved) {
      this.writeValues();
    }
    if (this.set.follower) {
      this.point(this.set.follower, node, newArtboard);
    }
  }

  private writeValues(): void {
    if (this.shown) {
      this.writer.write(this.shown, this.values ?? {});
    }
  }

  private point(binding: NgxRiveBinding, node: InstanceNode | null, newArtboard: boolean): void {
    const previous = this.connected.get(binding);
    if (node !== previous) {
      if (newArtboard && previous !== undefined) {
        // As between files: what effects wrote is written again.
        binding.attach(undefined);
      }
      this.connected.set(binding, node);
      binding.attach(node);
    }
  }

  private viewModelFor(viewModel: string | undefined, global: string | undefined): string {
    const { rive, artboard } = this.target!;
    if (global && !rive.globalViewModelNames) {
      throw runtimeTooOld('Global view models', '2.39');
    }
    const globals = global ? rive.globalViewModelNames() : [];
    if (global && !globals.includes(global)) {
      throw unknownName(
        'unknown-view-model',
        'global view model',
        global,
        this.file.label,
        globals,
      );
    }
    const name = global || viewModel || artboard.viewModel;
    if (!name) {
      throw this.noViewModel();
    }
    return name;
  }

  private noViewModel(): NgxRiveError {
    const { label } = this.file;
    const known = this.file.viewModelNames().map((name) => `"${name}"`);
    return new NgxRiveError(
      'unknown-view-model',
      `The artboard "${this.target!.artboard.name}" of ${label} is linked to no view model. The file has: ${known.join(', ') || 'none'}.`,
    );
  }
}
