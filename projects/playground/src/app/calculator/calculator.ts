import { ChangeDetectionStrategy, Component, computed, signal } from '@angular/core';
import { CurrencyPipe } from '@angular/common';
import { FormsModule } from '@angular/forms';
import { NgxRiveComponent } from 'ngx-rive';

@Component({
  selector: 'app-calculator',
  imports: [CurrencyPipe, FormsModule, NgxRiveComponent],
  templateUrl: './calculator.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class CalculatorPage {
  protected readonly bill = signal(84);
  protected readonly tip = signal(15);
  protected readonly people = signal(3);
  // The field can be empty or negative.
  protected readonly amount = computed(() => Math.max(this.bill(), 0));
  protected readonly share = computed(
    () => (this.amount() * (1 + this.tip() / 100)) / this.people(),
  );
}
