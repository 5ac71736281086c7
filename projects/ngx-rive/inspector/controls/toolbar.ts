import {
  ChangeDetectionStrategy,
  Component,
  DestroyRef,
  inject,
  input,
  signal,
} from '@angular/core';
import type { NgxRiveDirective } from 'ngx-rive/core';

/** Pauses, resets and saves a picture. Its content follows the buttons. */
@Component({
  selector: 'ngx-rive-inspector-toolbar',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'nri-actions' },
  template: `
    @let isPlaying = directive().isPlaying();
    <button type="button" (click)="isPlaying ? directive().pause() : directive().play()">
      {{ isPlaying ? 'Pause' : 'Play' }}
    </button>
    <button type="button" (click)="directive().reset()">Reset</button>
    <button type="button" (click)="savePicture()">Save PNG</button>
    <ng-content />
    @if (problem()) {
      <p class="nri-error" role="alert">{{ problem() }}</p>
    }
  `,
})
export class Toolbar {
  readonly directive = input.required<NgxRiveDirective>();
  readonly src = input.required<string>();

  protected readonly problem = signal('');
  /** Kept until the next one, because a browser may ask where to save before it reads it. */
  private pictureUrl = '';

  constructor() {
    inject(DestroyRef).onDestroy(() => this.releasePicture());
  }

  protected async savePicture(): Promise<void> {
    this.problem.set('');
    try {
      const picture = await this.directive().snapshot();
      this.releasePicture();
      const link = document.createElement('a');
      link.href = this.pictureUrl = URL.createObjectURL(picture);
      link.download = `${/([^/?#]+)\.riv\b/i.exec(this.src())?.[1] ?? 'rive'}.png`;
      link.click();
    } catch (error) {
      this.problem.set((error as Error).message);
    }
  }

  private releasePicture(): void {
    if (this.pictureUrl) URL.revokeObjectURL(this.pictureUrl);
  }
}
