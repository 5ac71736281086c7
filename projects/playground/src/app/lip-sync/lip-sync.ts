import {
  afterNextRender,
  ChangeDetectionStrategy,
  Component,
  computed,
  DestroyRef,
  inject,
  signal,
  viewChild,
} from '@angular/core';
import { NgxRiveComponent } from 'ngx-rive';
import { type NgxRiveCue, parseCues, riveCues } from 'ngx-rive/cues';
import { analyzeSpeech, riveVoice } from 'ngx-rive/voice';
import type { Character } from '../../generated/scenes';
import { ClipPlayer } from './clip-player';
import { MicrophoneButton } from './microphone-button';
import { RecordingDrop } from './recording-drop';
import { Tutor } from './tutor';

@Component({
  selector: 'app-lip-sync',
  imports: [ClipPlayer, MicrophoneButton, NgxRiveComponent, RecordingDrop, Tutor],
  templateUrl: './lip-sync.html',
  styleUrl: './lip-sync.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class LipSyncPage {
  private readonly character = viewChild(NgxRiveComponent);
  private readonly player = viewChild(ClipPlayer);
  private analysis?: AbortController;

  protected readonly cues = signal<NgxRiveCue[]>([]);
  protected readonly microphone = signal<MediaStream | null>(null);
  protected readonly mouth = computed(() => this.character()?.bind<Character>().enum('mouth'));
  // The microphone and the cues take turns at the mouth.
  protected readonly voice = riveVoice({
    source: this.microphone,
    target: () => (this.microphone() ? this.mouth() : null),
  });
  protected readonly lipSync = riveCues({
    target: () => (this.microphone() ? null : this.mouth()),
    clock: () => this.player()?.audio(),
    cues: this.cues,
    rest: 'X',
  });

  protected readonly shapes = [...'XABCDEFGH'];
  protected readonly clip = signal<string | null>(null);
  protected readonly recordingName = signal('');
  protected readonly progress = signal('');
  protected readonly problem = signal('');

  constructor() {
    afterNextRender(() => this.load().catch((error: Error) => this.problem.set(error.message)));
    inject(DestroyRef).onDestroy(() => {
      this.analysis?.abort();
      this.releaseRecording();
    });
  }

  protected useMicrophone(stream: MediaStream | null): void {
    this.problem.set('');
    this.microphone.set(stream);
    this.player()?.pause();
  }

  protected async useRecording(file: File): Promise<void> {
    this.analysis?.abort();
    const { signal } = (this.analysis = new AbortController());
    this.problem.set('');
    this.progress.set(`Listening to ${file.name}…`);
    try {
      this.cues.set(await analyzeSpeech(file, { signal }));
      this.releaseRecording();
      this.clip.set(URL.createObjectURL(file));
      this.recordingName.set(file.name);
      this.microphone.set(null);
      this.progress.set(`Found ${this.cues().length} cues. Press Play.`);
    } catch {
      if (signal.aborted) return;
      this.progress.set('');
      this.problem.set(`${file.name} cannot be played. Pick an MP3 or WAV of up to 20 minutes.`);
    }
  }

  private async load(): Promise<void> {
    const response = await fetch('scenes/hello.tsv').catch(() => null);
    if (!response?.ok) throw new Error('The clip did not load. Reload the page to retry.');
    const cues = parseCues(await response.arrayBuffer());
    if (this.recordingName()) return;
    this.cues.set(cues);
    // Set in the browser only, so that no media event fires before the page is hydrated.
    this.clip.set('scenes/hello.wav');
  }

  private releaseRecording(): void {
    const clip = this.clip();
    if (clip?.startsWith('blob:')) URL.revokeObjectURL(clip);
  }
}
