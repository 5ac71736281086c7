import { ChangeDetectionStrategy, Component, computed, viewChild } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { NgxRiveDirective } from 'ngx-rive';
import type { TodoList } from '../../generated/scenes';

const chores = ['Feed the cat', 'Bake some bread', 'Call the plumber', 'Return the books'];

@Component({
  selector: 'app-list-binding',
  imports: [FormsModule, NgxRiveDirective],
  templateUrl: './list-binding.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ListBindingPage {
  private readonly rive = viewChild.required(NgxRiveDirective);
  private added = 0;

  protected readonly list = computed(() => this.rive().bind<TodoList>().list('items'));
  protected readonly hasRoom = computed(
    () => this.rive().status() === 'success' && this.list().length() < 6,
  );
  protected readonly done = computed(() =>
    this.list()
      .items()
      .filter((item) => item.boolean('done').value()),
  );

  protected insertAt(index: number): void {
    const item = this.rive().rive()?.viewModelByName('TodoItem')?.instance();
    const text = item?.string('text');
    if (!item || !text) return;
    text.value = chores[this.added++ % chores.length];
    this.list().addInstanceAt(item, index);
  }

  protected removeDone(): void {
    for (const item of this.done()) this.list().removeInstance(item);
  }
}
