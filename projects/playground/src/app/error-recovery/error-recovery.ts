import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { NgxRiveComponent } from 'ngx-rive';

@Component({
  selector: 'app-error-recovery',
  imports: [NgxRiveComponent],
  templateUrl: './error-recovery.html',
  styles: 'small { overflow-wrap: anywhere }',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ErrorRecoveryPage {
  protected readonly sources = [
    { label: 'A missing file', url: 'scenes/missing.riv' },
    { label: 'A web page', url: 'simple' },
    { label: 'A picture', url: 'scenes/lagoon.png' },
    { label: 'A good file', url: 'scenes/dashboard.riv' },
  ];
  protected readonly src = signal(this.sources[0].url);
}
