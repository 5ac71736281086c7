import { PlatformLocation } from '@angular/common';
import { ChangeDetectionStrategy, Component, computed, effect, inject, input } from '@angular/core';
import { Meta } from '@angular/platform-browser';
import { NgxRiveComponent } from 'ngx-rive';
import { readName } from './name';

@Component({
  selector: 'app-greeting',
  imports: [NgxRiveComponent],
  templateUrl: './greeting.html',
  styles: 'ngx-rive { height: auto; aspect-ratio: 600 / 315; } .row { align-items: end; }',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class GreetingPage {
  /** From the URL's query. */
  readonly name = input('', { transform: readName });

  private readonly location = inject(PlatformLocation);
  protected readonly previewUrl = computed(
    () => new URL(`/greeting.png?name=${encodeURIComponent(this.name())}`, this.location.href).href,
  );

  constructor() {
    const meta = inject(Meta);
    effect((onCleanup) => {
      const tags = [
        meta.updateTag({ property: 'og:title', content: `Hello, ${this.name()}` }),
        meta.updateTag({ property: 'og:image', content: this.previewUrl() }),
      ];
      onCleanup(() => tags.forEach((tag) => tag?.remove()));
    });
  }
}
