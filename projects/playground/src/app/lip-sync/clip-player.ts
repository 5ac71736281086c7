import {
  ChangeDetectionStrategy,
  Component,
  type ElementRef,
  input,
  output,
  signal,
  viewChild,
} from '@angular/core';

/** An audio element and its controls. Seeking is left to whoever hears `scrubbed`. */
@Component({
  selector: 'app-clip-player',
  templateUrl: './clip-player.html',
  styles: `
    :host {
      display: contents;
    }
    span {
      flex: 1;
      font-variant-numeric: tabular-nums;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ClipPlayer {
  readonly src = input.required<string | null>();
  /** In seconds, for a clip that states no length, such as a browser's own recording. */
  readonly fallbackLength = input.required<number>();
  readonly started = output();
  readonly scrubbed = output<number>();
  readonly failed = output<string>();
  readonly audio = viewChild<ElementRef<HTMLAudioElement>>('audio');
  readonly isPlaying = signal(false);

  protected readonly rates = [0.5, 1, 1.5, 2];
  protected readonly seconds = signal(0);
  protected readonly duration = signal(0);

  pause(): void {
    this.audio()?.nativeElement.pause();
  }

  protected lengthOf({ duration }: HTMLAudioElement): number {
    return Number.isFinite(duration) ? duration : this.fallbackLength();
  }

  protected toggle(audio: HTMLAudioElement): void {
    if (!audio.paused) return audio.pause();
    this.started.emit();
    audio.play().catch((error: Error) => {
      // A pause that overtakes a play is no failure.
      if (error.name !== 'AbortError') this.failed.emit('The clip could not be played.');
    });
  }
}
