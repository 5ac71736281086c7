import type { Signal } from '@angular/core';
import type { StateMachineInput } from '@rive-app/canvas';
import { getOrCreate } from '../caches';
import type { Host, Reporter } from '../host';
import { computed, isCallerReactive, signal, untracked } from '../signals';
import { type Binding, createBinding, type NgxRiveBinding } from './binding';
import type { RefContext } from './property-refs';
import type { NgxRiveStringRef } from './ref-types';
import { ValueRef } from './value-refs';

/** Which view model instance `bind()` gives. */
export interface NgxRiveBindParams {
  /** The view model's name. Default: the `viewModel` input's, else the artboard's. */
  viewModel?: string;
  /** The name of a global view model, in place of `viewModel`. */
  global?: string;
  /** Default: `'default'`. */
  instance?: 'default' | 'new' | { name: string };
  /** With `false`, the binding gets an instance of its own, which is not shown. */
  autoBind?: boolean;
}

/** A binding, and what it was asked to be. */
export interface BindingRequest {
  readonly params: NgxRiveBindParams;
  readonly binding: Binding;
}

/** A text run's ref, and where the run is. */
export interface TextRunRequest {
  readonly name: string;
  readonly path?: string;
  readonly ref: ValueRef<string>;
}

/** Finds an input on the running instance, and gives it its start value. */
export type InputFinder = (
  machine: string,
  name: string,
  initial: number | boolean | undefined,
) => StateMachineInput | null;

/** The loaded side of a set: it finds the instances and shows them. */
export interface BindingSource {
  connect(request: BindingRequest): void;
  connectTextRun(request: TextRunRequest): void;
  show(): void;
}

/** The slot of the artboard's own view model. A global view model's slot is its name. */
export const ARTBOARD_SLOT = '';

/** A text run's key in `BindingSet.textRuns`. */
export function textRunKey(name: string, path: string | undefined): string {
  return JSON.stringify([name, path]);
}

/** Everything that the app has asked of one canvas's data. It outlives each file. */
export class BindingSet implements RefContext {
  readonly requests = new Map<string, BindingRequest>();
  readonly textRuns = new Map<string, TextRunRequest>();
  /** For each slot, the binding that was last asked to be shown. */
  readonly askedToShow = new Map<string, BindingRequest>();
  /** The names given to `fire()` that no instance has taken yet. */
  readonly firings: string[] = [];
  /** What `bind()` gives with no parameters. It follows whichever instance is shown. */
  shownBinding?: Binding;
  /** Set while an instance runs. */
  source?: BindingSource;
  keepsValues: RefContext['keepsValues'] = false;
  private readonly inputs = new Map<string, Signal<StateMachineInput | null>>();
  private readonly inputFinder = signal<InputFinder | null>(null);
  private showIsPending = false;
  private destroyed = false;

  constructor(
    readonly host: Host,
    readonly reporter: Reporter,
    readonly onCommand?: () => void,
  ) {}

  /** The same binding for equal parameters. */
  bind({ viewModel, global, instance, autoBind }: NgxRiveBindParams = {}): NgxRiveBinding {
    if (!viewModel && !global && !instance && autoBind === undefined) {
      return this.bindShown();
    }
    const request = this.request({
      viewModel,
      global,
      instance: instance ?? 'default',
      autoBind: autoBind ?? true,
    });
    const slot = global ?? ARTBOARD_SLOT;
    if (request.params.autoBind && this.askedToShow.get(slot) !== request) {
      this.askedToShow.set(slot, request);
      this.showIsPending = true;
      // A template that names two bindings would otherwise swap them back and forth on each check.
      if (isCallerReactive()) {
        queueMicrotask(() => this.showPending());
      } else {
        this.showPending();
      }
    }
    return request.binding;
  }

  /** The same request for equal parameters, which must be complete. It shows nothing. */
  request(params: NgxRiveBindParams): BindingRequest {
    const key = JSON.stringify(params);
    return getOrCreate(this.requests, key, () => {
      // The parameters are copied, since the app may change its own object later.
      const request = { params: JSON.parse(key), binding: this.createBinding() };
      this.host.enter(() => this.source?.connect(request));
      return request;
    });
  }

  /** The same ref for the same text run. */
  textRun(name: string, path?: string): NgxRiveStringRef {
    return getOrCreate(this.textRuns, textRunKey(name, path), () => {
      const request = {
        name,
        path,
        ref: new ValueRef<string>(this, `The text run "${name}"`, 'string', true),
      };
      this.host.enter(() =>
        this.destroyed ? request.ref.attach(null) : this.source?.connectTextRun(request),
      );
      return request;
    }).ref;
  }

  /** The same signal for the same state machine input. The first call's `initial` counts. */
  machineInput(
    machine: string,
    name: string,
    initial?: number | boolean,
  ): Signal<StateMachineInput | null> {
    const input = getOrCreate(this.inputs, JSON.stringify([machine, name]), () =>
      computed(() => this.inputFinder()?.(machine, name, initial) ?? null),
    );
    // Reading it sets the start value, whether or not the app ever does.
    untracked(input);
    return input;
  }

  /** Moves every state machine input's signal to a new instance, or to none. Call it untracked. */
  connectInputs(finder: InputFinder | null): void {
    this.inputFinder.set(finder);
    this.inputs.forEach((input) => input());
  }

  showPending(): void {
    if (this.showIsPending) {
      this.showIsPending = false;
      this.host.enter(() => this.source?.show());
    }
  }

  callApp(listener: () => void): void {
    queueMicrotask(() => this.destroyed || this.host.callApp(listener));
  }

  /** Has the refs take their values along when they next lose their instances, as after a crash. */
  keepValues(how: true | 'saved' = true): void {
    this.keepsValues = !!this.source && how;
  }

  /** Points every binding at nothing: `undefined` until the next file, `null` for good. */
  detach(target: null | undefined): void {
    this.source = undefined;
    this.destroyed ||= target === null;
    this.shownBinding?.attach(target);
    this.requests.forEach(({ binding }) => binding.attach(target));
    this.textRuns.forEach(({ ref }) => ref.attach(target));
    this.keepsValues = false;
  }

  private bindShown(): NgxRiveBinding {
    if (!this.shownBinding) {
      this.shownBinding = this.createBinding();
      this.showIsPending = true;
      this.showPending();
    }
    return this.shownBinding;
  }

  private createBinding(): Binding {
    return createBinding(this, this.destroyed ? null : undefined);
  }
}
