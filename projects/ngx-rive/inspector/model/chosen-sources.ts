import { signal } from '@angular/core';
import type { ViewModelInstance } from 'ngx-rive/core';
import type { Property } from './properties';

/** The runtime cannot tell what an image, font or artboard property holds, so choices are noted. */
export class ChosenSources {
  private readonly byInstance = new WeakMap<ViewModelInstance, Map<string, string | null>>();
  private readonly version = signal(0);

  /** A file's or an artboard's name, null once cleared, or undefined if nothing was chosen. */
  get({ owner, name }: Property): string | null | undefined {
    this.version();
    const instance = owner.viewModelInstance();
    return instance ? this.byInstance.get(instance)?.get(name) : undefined;
  }

  set({ owner, name }: Property, source: string | null): void {
    const instance = owner.viewModelInstance();
    if (!instance) return;
    this.byInstance.set(instance, new Map(this.byInstance.get(instance)).set(name, source));
    this.version.update((version) => version + 1);
  }
}
