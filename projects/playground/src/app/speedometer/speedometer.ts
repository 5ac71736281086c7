import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { NgxRiveComponent } from 'ngx-rive';

@Component({
  selector: 'app-speedometer',
  imports: [NgxRiveComponent],
  templateUrl: './speedometer.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Speedometer {
  readonly speed = input.required<number>();
  readonly accent = input.required<string>();
}
