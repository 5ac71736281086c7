import { untracked } from '@angular/core';
import { getActiveConsumer } from '@angular/core/primitives/signals';
import type { NgxRiveError } from '../engine/errors';
import { NgxRiveBinding } from './binding';
import type { RefContext } from './property-ref';
import type { NgxRiveStringRef } from './ref-types';
import { ValueRef } from './value-refs';

/** Which view model instance `bind()` gives. */
export interface NgxRiveBindParams {
  /** The view model's name. Default: the artboard's. */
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

/** Everything that the app has asked to bind on one canvas. It outlives each file. */
export class BindingSet implements RefContext {
  readonly requests = new Map<string, BindingRequest>();
  readonly textRuns = new Map<string, TextRunRequest>();
  /** The binding last asked to be shown: under '' the artboard's, and each global under its name. */
  readonly wanted = new Map<string, BindingRequest>();
  /** The binding that follows whichever instance is shown, once asked for. */
  follower?: NgxRiveBinding;
  source?: BindingSource;
  private showDue = false;
  private closed = false;

  constructor(
    readonly warn: (error: NgxRiveError) => void,
    readonly notify: (listener: () => void) => void,
  ) {}

  /** The same binding for equal parameters. */
  bind({ viewModel, global, instance, autoBind }: NgxRiveBindParams = {}): NgxRiveBinding {
    if (!viewModel && !global && !instance && autoBind === undefined) {
      if (!this.follower) {
        this.follower = this.createBinding();
        this.showDue = true;
        this.settle();
      }
      return this.follower;
    }

    const params = {
      viewModel,
      global,
      instance: instance ?? 'default',
      autoBind: autoBind ?? true,
    };
    const key = JSON.stringify(params);
    let request = this.requests.get(key);
    if (!request) {
      const created = (request = { params: JSON.parse(key), binding: this.createBinding() });
      this.requests.set(key, created);
      untracked(() => this.source?.connect(created));
    }
    if (params.autoBind && this.wanted.get(global ?? '') !== request) {
      this.wanted.set(global ?? '', request);
      this.showDue = true;
      // A template that names two bindings would otherwise swap them back and forth on each check.
      if (getActiveConsumer()) {
        queueMicrotask(() => this.settle());
      } else {
        this.settle();
      }
    }
    return request.binding;
  }

  /** The same ref for the same text run. */
  textRun(name: string, path?: string): NgxRiveStringRef {
    const key = JSON.stringify([name, path]);
    let request = this.textRuns.get(key);
    if (!request) {
      const ref = new ValueRef<string>(this, `The text run "${name}"`, 'string');
      const created = (request = { name, path, ref });
      this.textRuns.set(key, created);
      untracked(() => (this.closed ? ref.attach(null) : this.source?.connectTextRun(created)));
    }
    return request.ref;
  }

  settle(): void {
    if (this.showDue) {
      this.showDue = false;
      untracked(() => this.source?.show());
    }
  }

  /** Points every binding at nothing: `undefined` until the next file, `null` for good. */
  detach(target: null | undefined): void {
    this.source = undefined;
    this.closed ||= target === null;
    this.follower?.attach(target);
    this.requests.forEach(({ binding }) => binding.attach(target));
    this.textRuns.forEach(({ ref }) => ref.attach(target));
  }

  private createBinding(): NgxRiveBinding {
    const binding = new NgxRiveBinding(this);
    if (this.closed) {
      untracked(() => binding.attach(null));
    }
    return binding;
  }
}
