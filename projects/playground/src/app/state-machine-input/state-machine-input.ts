import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { NgxRiveComponent } from 'ngx-rive';

@Component({
  selector: 'app-state-machine-input',
  imports: [FormsModule, NgxRiveComponent],
  templateUrl: './state-machine-input.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class StateMachineInputPage {
  protected readonly inputs = signal({ rating: 3 });
}
