import { ChangeDetectionStrategy, Component, computed, signal } from '@angular/core';
import { NgxRiveComponent } from 'ngx-rive';

const chores = ['Feed the cat', 'Bake some bread', 'Call the plumber', 'Return the books'];

@Component({
  selector: 'app-list-binding',
  imports: [NgxRiveComponent],
  templateUrl: './list-binding.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ListBindingPage {
  // A row with an `id` keeps its instance and its animation wherever it moves.
  protected readonly items = signal([
    { id: 0, text: 'Water the plants', done: true },
    { id: 1, text: 'Pump up the tyres', done: false },
    { id: 2, text: 'Send a postcard', done: false },
  ]);
  protected readonly open = computed(() => this.items().filter(({ done }) => !done));
  private added = 0;

  protected insertAt(index: number): void {
    const text = chores[this.added % chores.length];
    const item = { id: 3 + this.added++, text, done: false };
    this.items.update((items) => [...items.slice(0, index), item, ...items.slice(index)]);
  }

  protected swapEnds(): void {
    this.items.update(([first, ...rest]) => [...rest.slice(-1), ...rest.slice(0, -1), first]);
  }

  protected tick(id: number, done: boolean): void {
    this.items.update((items) => items.map((item) => (item.id === id ? { ...item, done } : item)));
  }
}
