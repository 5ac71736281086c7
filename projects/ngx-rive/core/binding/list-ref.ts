import { computed, signal } from '@angular/core';
import type { ViewModelInstance } from '@rive-app/canvas';
import type { NgxRiveBinding } from './binding';
import type { ListCell } from './list-cell';
import { PropertyRef, Target } from './property-ref';
import type { NgxRiveListItem, NgxRiveListRef, NgxRiveTrackBy } from './ref-types';

/** A list's ref. */
export class ListRef extends PropertyRef<ListCell> implements NgxRiveListRef {
  private readonly nodes = computed(() => this.cell()?.track() ?? []);
  private readonly changes = signal(0);

  readonly length = computed(() => this.nodes().length);
  readonly version = this.changes.asReadonly();
  readonly items = computed<NgxRiveBinding[]>(() => this.nodes().map((node) => node.itemBinding()));

  readonly addInstance = (item: NgxRiveListItem): void => this.amend((cell) => cell.insert(item));

  readonly addInstanceAt = (item: NgxRiveListItem, index: number): boolean => {
    let accepted = this.target === undefined;
    this.amend((cell) => (accepted = cell.insert(item, index)));
    return accepted;
  };

  readonly removeInstance = (item: NgxRiveListItem): void =>
    this.amend((cell) => cell.remove(item));

  readonly removeInstanceAt = (index: number): void => this.amend((cell) => cell.removeAt(index));

  readonly getInstanceAt = (index: number): ViewModelInstance | null =>
    this.nodes()[index]?.instance ?? null;

  readonly swap = (a: number, b: number): void => this.amend((cell) => cell.swap(a, b));

  readonly setItems = <Row>(
    viewModel: string,
    rows: readonly Row[],
    trackBy?: NgxRiveTrackBy<Row>,
  ): void => this.replace((cell) => cell.setItems(viewModel, rows, trackBy));

  override attach(target: Target<ListCell>): void {
    if (target !== this.target) {
      this.target?.listeners.delete(this.onChanged);
      target?.listeners.add(this.onChanged);
      this.onChanged();
    }
    super.attach(target);
  }

  private readonly onChanged = (): void => this.changes.update((count) => count + 1);
}
