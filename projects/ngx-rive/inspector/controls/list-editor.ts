import { NgTemplateOutlet } from '@angular/common';
import {
  afterNextRender,
  ChangeDetectionStrategy,
  Component,
  computed,
  contentChild,
  inject,
  Injector,
  input,
  signal,
  TemplateRef,
} from '@angular/core';
import type { Inspection } from '../model/inspection';
import { type Property, viewModelOf } from '../model/properties';
import { Fold } from './fold';

const PAGE_SIZE = 50;

/** Adds, moves and removes the items of a list. Its content is the template for one item. */
@Component({
  selector: 'ngx-rive-inspector-list',
  imports: [Fold, NgTemplateOutlet],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'nri-stack' },
  template: `
    @let path = property().path;
    @for (item of page(); track item; let index = $index) {
      <ngx-rive-inspector-fold [label]="index.toString()" [note]="viewModelOf(item)">
        <ng-template>
          <ng-container
            [ngTemplateOutlet]="itemTemplate()"
            [ngTemplateOutletContext]="{ $implicit: item, index }"
          />
          <div class="nri-actions">
            @for (move of moves; track move) {
              <button
                #button
                type="button"
                [attr.aria-label]="move.caption + ' ' + path + '/' + index"
                [attr.aria-disabled]="!has(index + move.by)"
                (click)="swap(index, index + move.by, button)"
              >
                {{ move.caption }}
              </button>
            }
            <button
              type="button"
              [attr.aria-label]="'Remove ' + path + '/' + index"
              (click)="list().removeInstanceAt(index); adder.focus()"
            >
              Remove
            </button>
          </div>
        </ng-template>
      </ngx-rive-inspector-fold>
    }
    <div class="nri-actions">
      @if (!itemViewModel()) {
        <select
          #select
          [attr.aria-label]="'View model to add to ' + path"
          (change)="picked.set(select.value)"
        >
          @for (name of viewModels(); track $index) {
            <option [value]="name" [selected]="name === picked()">{{ name }}</option>
          }
        </select>
      }
      <button #adder type="button" [attr.aria-label]="'Add item to ' + path" (click)="add()">
        Add item
      </button>
      @if (has(limit())) {
        <button type="button" (click)="showMore(); has(limit()) || adder.focus()">Show more</button>
      }
    </div>
  `,
})
export class ListEditor {
  readonly inspection = input.required<Inspection>();
  readonly property = input.required<Property>();

  private readonly injector = inject(Injector);
  protected readonly itemTemplate = contentChild.required(TemplateRef);
  protected readonly viewModelOf = viewModelOf;
  protected readonly moves = [
    { caption: 'Move up', by: -1 },
    { caption: 'Move down', by: 1 },
  ];

  protected readonly list = computed(() => this.property().owner.list(this.property().name));
  protected readonly limit = signal(PAGE_SIZE);
  protected readonly page = computed(() => this.list().items().slice(0, this.limit()));

  /** A file does not say what a list holds, so it is unknown for one that has always been empty. */
  protected readonly itemViewModel = computed(() => {
    const last = this.list().items().at(-1);
    return last ? viewModelOf(last) : this.property().viewModel;
  });
  protected readonly viewModels = computed(() =>
    (this.inspection().contents()?.viewModels ?? []).map(({ name }) => name),
  );
  protected readonly picked = signal<string | null>(null);

  protected has(index: number): boolean {
    return index >= 0 && index < this.list().length();
  }

  protected showMore(): void {
    this.limit.update((limit) => limit + PAGE_SIZE);
  }

  protected add(): void {
    const name = this.itemViewModel() ?? this.picked() ?? this.viewModels()[0];
    const viewModel = this.inspection().rive()?.viewModelByName(name);
    const instance = viewModel?.defaultInstance() ?? viewModel?.instance();
    if (instance) this.list().addInstance(instance);
  }

  protected swap(from: number, to: number, button: HTMLElement): void {
    if (!this.has(to)) return;
    if (to === this.limit()) this.showMore();
    this.list().swap(from, to);
    // An element that is moved loses the focus.
    afterNextRender(() => button.focus(), { injector: this.injector });
  }
}
