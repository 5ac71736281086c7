import { ChangeDetectionStrategy, Component } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { NgxRiveDirective } from 'ngx-rive';

@Component({
  selector: 'app-data-binding',
  imports: [FormsModule, NgxRiveDirective],
  templateUrl: './data-binding.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class DataBindingPage {}
