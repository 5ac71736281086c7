import { ChangeDetectionStrategy, Component, computed, input, output } from '@angular/core';
import { ɵformatColor as formatColor } from 'ngx-rive/core';
import { LiveText } from './live-text';

export type FieldKind = 'number' | 'string' | 'boolean' | 'color' | 'enum' | 'trigger';
export type FieldValue = number | string | boolean;

/** The control for one value, of a property or of an input. A trigger is edited to `true`. */
@Component({
  selector: 'ngx-rive-inspector-field',
  imports: [LiveText],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'nri-control' },
  template: `
    @switch (kind()) {
      @case ('number') {
        <input
          #number
          type="number"
          step="any"
          [attr.aria-label]="label()"
          [ngxRiveLiveText]="value()"
          (input)="editNumber(number.valueAsNumber)"
        />
      }
      @case ('string') {
        <textarea
          #text
          rows="1"
          [attr.aria-label]="label()"
          [ngxRiveLiveText]="value()"
          (input)="edited.emit(text.value)"
        ></textarea>
      }
      @case ('boolean') {
        <input
          #box
          type="checkbox"
          [attr.aria-label]="label()"
          [checked]="value()"
          (change)="edited.emit(box.checked)"
        />
      }
      @case ('color') {
        <input
          #picker
          type="color"
          [attr.aria-label]="'Pick ' + label()"
          [value]="hex().slice(0, 7)"
          (input)="edited.emit(picker.value + hex().slice(7))"
        />
        <input
          #css
          type="text"
          spellcheck="false"
          [attr.aria-label]="label()"
          [ngxRiveLiveText]="hex()"
          (change)="edited.emit(css.value)"
        />
      }
      @case ('enum') {
        <select #select [attr.aria-label]="label()" (change)="edited.emit(select.value)">
          @for (choice of choices(); track $index) {
            <option [value]="choice" [selected]="choice === value()">{{ choice }}</option>
          }
        </select>
      }
      @case ('trigger') {
        <button type="button" [attr.aria-label]="'Fire ' + label()" (click)="edited.emit(true)">
          Fire
        </button>
      }
    }
  `,
})
export class Field {
  readonly kind = input.required<FieldKind>();
  readonly label = input.required<string>();
  readonly value = input.required<FieldValue | null>();
  readonly choices = input<readonly string[]>();
  readonly edited = output<FieldValue>();

  protected readonly hex = computed(() => formatColor(Number(this.value())));

  protected editNumber(number: number): void {
    // An empty field gives NaN, and Rive keeps 32 bits.
    if (Number.isFinite(Math.fround(number))) this.edited.emit(number);
  }
}
