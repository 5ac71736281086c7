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
  protected readonly maxBill = 10_000;
  /** Null while the field is empty. */
  protected readonly bill = signal<number | null>(84);
  protected readonly tip = signal(15);
  protected readonly people = signal(3);

  protected readonly isValid = computed(() => {
    const bill = this.bill();
    return bill !== null && bill >= 0 && bill <= this.maxBill;
  });
  protected readonly cents = computed(() => (this.isValid() ? Math.round(this.bill()! * 100) : 0));
  // Rounded here, or the file and the page would each round half a cent their own way.
  protected readonly share = computed(
    () => Math.round((this.cents() * (100 + this.tip())) / (100 * this.people())) / 100,
  );
}
