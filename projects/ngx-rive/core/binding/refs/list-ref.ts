import { computed, signal } from '@angular/core';
import type { ViewModelInstance } from '@rive-app/canvas';
import { PropertyRef } from './property-ref';
import type { ListTarget, Target } from './targets';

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
