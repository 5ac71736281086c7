import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { NgxRiveComponent } from 'ngx-rive';

@Component({
  selector: 'app-remote',
  imports: [NgxRiveComponent],
  templateUrl: './remote.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class RemotePage {
  protected readonly src = signal('https://cdn.rive.app/animations/vehicles.riv');
}
