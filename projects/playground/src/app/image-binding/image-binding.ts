import { ChangeDetectionStrategy, Component, computed, signal, viewChild } from '@angular/core';
import { decodeImage, NgxRiveDirective } from 'ngx-rive';
import type { PhotoCard } from '../../generated/scenes';

@Component({
  selector: 'app-image-binding',
  imports: [NgxRiveDirective],
  templateUrl: './image-binding.html',
  styleUrl: './image-binding.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ImageBindingPage {
  private readonly rive = viewChild.required(NgxRiveDirective);

  protected readonly photo = computed(() => this.rive().bind<PhotoCard>().image('photo'));
  protected readonly isReady = computed(() => this.rive().status() === 'success');
  protected readonly pictures = ['sunrise', 'lagoon', 'midnight'];
  protected readonly chosen = signal('sunrise');
  protected readonly problem = signal('');

  // The long way round. `setValue` also takes a URL, a Blob or bytes, and does all this itself.
  protected async show(name: string): Promise<void> {
    this.chosen.set(name);
    this.problem.set('');
    try {
      const response = await fetch(`scenes/${name}.png`);
      if (!response.ok) throw new Error(`HTTP ${response.status}`);
      const image = await decodeImage(new Uint8Array(await response.arrayBuffer()));
      if (this.chosen() === name) this.photo().setValue(image);
      // The property holds a reference of its own.
      image.unref();
    } catch (error) {
      this.problem.set(`The picture did not load. ${error}`);
    }
  }
}
