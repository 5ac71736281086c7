import { untracked } from '@angular/core';
import { AppCaller } from '../../engine/app-caller';
import { getOrCreate } from '../../engine/maps';
import { isCallerReactive } from '../../engine/signal-internals';
import type { Reporter } from '../../engine/reporter';
import { NgxRiveBinding } from './binding';
import type { RefContext } from './property-ref';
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
  readonly binding: NgxRiveBinding;
}

/** A text run's ref, and where the run is. */
export interface TextRunRequest {
  readonly name: string;
  readonly path?: string;
  readonly ref: ValueRef<string>;
}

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

/** Everything that the app has asked to bind on one canvas. It outlives each file. Needs an injection context. */
export class BindingSet implements RefContext {
  readonly requests = new Map<string, BindingRequest>();
  readonly textRuns = new Map<string, TextRunRequest>();
  /** For each slot, the binding that was last asked to be shown. */
  readonly askedToShow = new Map<string, BindingRequest>();
  /** What `bind()` gives with no parameters. It follows whichever instance is shown. */
  shownBinding?: NgxRiveBinding;
  /** Set while an instance runs. */
  source?: BindingSource;
  private readonly app = new AppCaller();
  private showIsPending = false;
  private destroyed = false;

  constructor(readonly reporter: Reporter) {}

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
      untracked(() => this.source?.connect(request));
      return request;
    });
  }

  /** The same ref for the same text run. */
  textRun(name: string, path?: string): NgxRiveStringRef {
    return getOrCreate(this.textRuns, textRunKey(name, path), () => {
      const request = {
        name,
        path,
        ref: new ValueRef<string>(this, `The text run "${name}"`, 'string'),
      };
      untracked(() =>
        this.destroyed ? request.ref.attach(null) : this.source?.connectTextRun(request),
      );
      return request;
    }).ref;
  }

  showPending(): void {
    if (this.showIsPending) {
      this.showIsPending = false;
      untracked(() => this.source?.show());
    }
  }

  callApp(listener: () => void): void {
    queueMicrotask(() => this.app.call(listener));
  }

  /** Points every binding at nothing: `undefined` until the next file, `null` for good. */
  detach(target: null | undefined): void {
    this.source = undefined;
    this.destroyed ||= target === null;
    this.shownBinding?.attach(target);
    this.requests.forEach(({ binding }) => binding.attach(target));
    this.textRuns.forEach(({ ref }) => ref.attach(target));
  }

  private bindShown(): NgxRiveBinding {
    if (!this.shownBinding) {
      this.shownBinding = this.createBinding();
      this.showIsPending = true;
      this.showPending();
    }
    return this.shownBinding;
  }

  private createBinding(): NgxRiveBinding {
    const binding = new NgxRiveBinding(this);
    if (this.destroyed) {
      untracked(() => binding.attach(null));
    }
    return binding;
  }
}
