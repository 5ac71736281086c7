import { effect, type Signal, signal } from '@angular/core';
import type { NgxRiveError, ViewModelInstance } from 'ngx-rive/core';
import type { Property } from './properties';

/** A file, an artboard's name, or null for none. */
type Source = File | string | null;

/**
 * The runtime cannot tell what an image, font or artboard property holds, so choices are noted.
 * Needs an injection context.
 */
export class ChosenSources {
  private readonly byInstance = new WeakMap<ViewModelInstance, Map<string, Source[]>>();
  private readonly refused = new WeakSet<File>();
  private readonly version = signal(0);

  constructor(canvasError: Signal<NgxRiveError | null | undefined>) {
    effect(() => {
      const error = canvasError();
      if (error?.cause instanceof File) {
        this.refused.add(error.cause);
        this.version.update((version) => version + 1);
      }
    });
  }

  /** A file's or an artboard's name, null once cleared, or undefined if nothing was chosen. */
  get(property: Property): string | null | undefined {
    const source = this.taken(property).at(-1);
    return source instanceof File ? source.name : source;
  }

  set(property: Property, source: Source): void {
    const instance = property.owner.viewModelInstance();
    if (!instance) return;
    // If this one is refused, the property keeps the one before.
    const choices = [...this.taken(property).slice(-1), source];
    this.byInstance.set(
      instance,
      new Map(this.byInstance.get(instance)).set(property.name, choices),
    );
    this.version.update((version) => version + 1);
  }

  isRefused(source: unknown): boolean {
    this.version();
    return source instanceof File && this.refused.has(source);
  }

  /** The latest last. */
  choicesFor({ owner, name }: Property): Source[] {
    this.version();
    const instance = owner.viewModelInstance();
    return (instance && this.byInstance.get(instance)?.get(name)) ?? [];
  }

  private taken(property: Property): Source[] {
    return this.choicesFor(property).filter((source) => !this.isRefused(source));
  }
}
