import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { NgxRiveComponent } from 'ngx-rive';
import { NgxRiveControl } from 'ngx-rive/forms';

@Component({
  selector: 'app-image-binding',
  imports: [FormsModule, NgxRiveComponent, NgxRiveControl],
  templateUrl: './image-binding.html',
  styleUrl: './image-binding.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ImageBindingPage {
  protected readonly pictures = ['sunrise', 'lagoon', 'midnight'];
  protected readonly photo = signal<string | File>('scenes/sunrise.png');
  protected readonly liked = signal(false);
}
