import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { NgxRiveComponent } from 'ngx-rive';
import { NgxRiveControl } from 'ngx-rive/forms';

@Component({
  selector: 'app-assets',
  imports: [FormsModule, NgxRiveComponent, NgxRiveControl],
  templateUrl: './assets.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class AssetsPage {
  protected readonly font = signal<string | File>('scenes/italic.ttf');
  protected readonly stamp = signal<string | File>('scenes/midnight.png');
  protected readonly title = signal('Hello, hills');
  protected readonly liked = signal(false);
}
