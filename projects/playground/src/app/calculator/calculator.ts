import { ChangeDetectionStrategy, Component, computed, effect, viewChild } from '@angular/core';
import { CurrencyPipe } from '@angular/common';
import { FormsModule } from '@angular/forms';
import { NgxRiveDirective } from 'ngx-rive';
import type { Calculator } from '../../generated/scenes';

@Component({
  selector: 'app-calculator',
  imports: [CurrencyPipe, FormsModule, NgxRiveDirective],
  templateUrl: './calculator.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class CalculatorPage {
  private readonly rive = viewChild.required(NgxRiveDirective);
  private readonly model = computed(() => this.rive().bind<Calculator>());

  protected readonly bill = computed(() => this.model().number('bill'));
  protected readonly tip = computed(() => this.model().number('tip'));
  protected readonly people = computed(() => this.model().number('people'));

  protected readonly share = computed(() => {
    const [bill, tip, people] = [this.bill().value(), this.tip().value(), this.people().value()];
    if (bill === null || tip === null || !people) return null;
    return (Math.max(bill, 0) * (1 + tip / 100)) / people;
  });

  constructor() {
    effect(() => this.model().number('share').value.set(this.share()));
  }
}
