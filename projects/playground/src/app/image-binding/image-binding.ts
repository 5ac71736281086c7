import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { NgxRiveComponent } from 'ngx-rive';

@Component({
  selector: 'app-image-binding',
  imports: [NgxRiveComponent],
  templateUrl: './image-binding.html',
  styleUrl: './image-binding.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ImageBindingPage {
  protected readonly pictures = ['sunrise', 'lagoon', 'midnight'];
  protected readonly chosen = signal('sunrise');
}
