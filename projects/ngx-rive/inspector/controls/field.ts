import { ChangeDetectionStrategy, Component, computed, input, output, signal } from '@angular/core';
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
          (change)="
            problem.set(
              fits(number.valueAsNumber) ? '' : 'That is not a number that Rive can hold.'
            )
          "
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
          (input)="editColor(picker.value + hex().slice(7))"
        />
        <input
          #css
          type="text"
          spellcheck="false"
          [attr.aria-label]="label()"
          [ngxRiveLiveText]="hex()"
          (change)="editColor(css.value)"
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
    @if (problem()) {
      <p class="nri-error" role="alert">{{ problem() }}</p>
    }
  `,
})
export class Field {
  readonly kind = input.required<FieldKind>();
  readonly label = input.required<string>();
  readonly value = input.required<FieldValue | null>();
  readonly choices = input<readonly string[]>();
  /** Where the variables in a colour are looked up. */
  readonly canvas = input<HTMLCanvasElement>();
  readonly edited = output<FieldValue>();

  protected readonly hex = computed(() => formatColor(Number(this.value())));
  /** Why the last edit was not taken. */
  protected readonly problem = signal('');

  /** An empty field gives NaN, and Rive keeps 32 bits. */
  protected fits(number: number): boolean {
    return Number.isFinite(Math.fround(number));
  }

  protected editNumber(number: number): void {
    if (this.fits(number)) this.edited.emit(number);
  }

  protected editColor(text: string): void {
    const { style } = document.createElement('span');
    const theme = getComputedStyle(this.canvas() ?? document.body);
    // CSS takes any variable for a colour, even one that is not set.
    style.color = text.replace(/var\(\s*(--[^\s,)]+)\s*\)/g, (_, name) =>
      theme.getPropertyValue(name),
    );
    // CSS takes these words for any property.
    const isColor = !!style.color && !/^(inherit|initial|unset|revert)/.test(style.color);
    this.problem.set(isColor ? '' : `"${text}" is not a CSS colour here. Try tomato or #ff6347.`);
    if (isColor) this.edited.emit(text);
  }
}
