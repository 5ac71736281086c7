import { ChangeDetectionStrategy, Component, computed, viewChild } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { NgxRiveDirective } from 'ngx-rive';
import type { Dashboard } from '../../generated/scenes';

@Component({
  selector: 'app-data-binding',
  imports: [FormsModule, NgxRiveDirective],
  templateUrl: './data-binding.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class DataBindingPage {
  private readonly rive = viewChild.required(NgxRiveDirective);

  // `npx ngx-rive types` wrote `Dashboard`, so a wrong path below would not compile.
  protected readonly dashboard = computed(() =>
    this.rive().bind<Dashboard>({ viewModel: 'Dashboard' }),
  );
}
