import { signal, type WritableSignal } from '@angular/core';
import type { NgxRivePropertyKind } from 'ngx-rive/common';
import type { InstanceNews, PropertyValue } from 'ngx-rive/protocol';

/** The page's copy of a value that is in a worker. */
export class ValueCopy<Value = PropertyValue> {
  /** Null until it is known. */
  readonly value: WritableSignal<Value | null> = signal(null);
  private hasLastWriteArrived = (): boolean => true;

  /** Takes a value that is being sent, so that it reads back at once. */
  assume(value: Value, hasArrived: () => boolean): void {
    this.hasLastWriteArrived = hasArrived;
    this.value.set(value);
  }

  /** Takes the worker's value, unless a write has crossed with it. The worker answers each write. */
  receive(value: Value): void {
    if (this.hasLastWriteArrived()) {
      this.value.set(value);
    }
  }
}

/** The page's copy of a property. All bindings to its instance share it, and so agree at once. */
export class PropertyCopy extends ValueCopy {
  /** They hear a trigger fire, or a list's items change. */
  readonly listeners = new Set<() => void>();

  constructor(
    readonly kind: NgxRivePropertyKind,
    readonly choices?: readonly string[],
  ) {
    super();
  }

  announce(): void {
    this.listeners.forEach((listener) => listener());
  }
}

/** The page's copy of a view model instance that is in a worker. */
export class InstanceCopy {
  readonly properties = new Map<string, PropertyCopy>();

  constructor(readonly id: number) {}

  receive({ properties, values }: InstanceNews): void {
    properties?.forEach(({ kind, choices }, name) => {
      if (!this.properties.has(name)) {
        this.properties.set(name, new PropertyCopy(kind, choices));
      }
    });
    values.forEach((value, name) => {
      const property = this.properties.get(name);
      property?.receive(value);
      if (property?.kind === 'list') {
        property.announce();
      }
    });
  }
}
