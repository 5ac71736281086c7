import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { NgxRiveComponent } from 'ngx-rive';

@Component({
  selector: 'app-assets',
  imports: [FormsModule, NgxRiveComponent],
  templateUrl: './assets.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class AssetsPage {
  protected readonly font = signal('scenes/italic.ttf');
  protected readonly stamp = signal('scenes/midnight.png');
  protected readonly title = signal('Hello, hills');
}
