import {
  afterNextRender,
  ChangeDetectionStrategy,
  Component,
  computed,
  type ElementRef,
  signal,
  viewChild,
} from '@angular/core';
import { NgxRiveComponent } from 'ngx-rive';
import { type NgxRiveCue, parseCues, riveCues } from 'ngx-rive/cues';
import type { Character } from '../../generated/scenes';

@Component({
  selector: 'app-lip-sync',
  imports: [NgxRiveComponent],
  templateUrl: './lip-sync.html',
  styleUrl: './lip-sync.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class LipSyncPage {
  private readonly character = viewChild(NgxRiveComponent);
  private readonly audio = viewChild<ElementRef<HTMLAudioElement>>('audio');
  private readonly cues = signal<NgxRiveCue[]>([]);

  protected readonly mouth = computed(() => this.character()?.bind<Character>().enum('mouth'));
  protected readonly lipSync = riveCues({
    target: this.mouth,
    clock: this.audio,
    cues: this.cues,
    rest: 'X',
  });

  protected readonly shapes = [...'XABCDEFGH'];
  protected readonly rates = [0.5, 1, 1.5, 2];
  protected readonly clip = signal<string | null>(null);
  protected readonly isPlaying = signal(false);
  protected readonly seconds = signal(0);
  protected readonly duration = signal(0);
  protected readonly problem = signal('');

  constructor() {
    afterNextRender(() => this.load().catch((error: Error) => this.problem.set(error.message)));
  }

  protected toggle(audio: HTMLAudioElement): void {
    if (!audio.paused) return audio.pause();
    audio.play().catch((error: Error) => {
      // A pause that overtakes a play is no failure.
      if (error.name !== 'AbortError') this.problem.set(error.message);
    });
  }

  private async load(): Promise<void> {
    const response = await fetch('scenes/hello.tsv');
    if (!response.ok) throw new Error(`The cues did not load: HTTP ${response.status}.`);
    this.cues.set(parseCues(await response.arrayBuffer()));
    // Set in the browser only, so that no media event fires before the page is hydrated.
    this.clip.set('scenes/hello.wav');
  }
}
