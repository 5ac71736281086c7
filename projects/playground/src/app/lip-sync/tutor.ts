import { ChangeDetectionStrategy, Component, signal, viewChild } from '@angular/core';
import { NgxRiveComponent } from 'ngx-rive';
import { NgxRiveAnchor } from 'ngx-rive/parts';
import { riveSpeech } from 'ngx-rive/voice';
import type { Character } from '../../generated/scenes';

const LESSON = [
  { text: 'Hello! I live in a Rive file.', audio: 'scenes/lesson-0.wav' },
  { text: 'Now you will learn how I move.', audio: 'scenes/lesson-1.wav' },
  { text: 'Follow me, and my mouth will move.', audio: 'scenes/lesson-2.wav' },
  { text: 'Are you with me?', audio: 'scenes/lesson-3.wav' },
];

/** Says a lesson, sentence by sentence, in a bubble that follows its head. */
@Component({
  selector: 'app-tutor',
  imports: [NgxRiveAnchor, NgxRiveComponent],
  templateUrl: './tutor.html',
  styleUrl: './tutor.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Tutor {
  private readonly character = viewChild(NgxRiveComponent);

  protected readonly line = signal('Shall we start?');
  protected readonly speech = riveSpeech({
    target: () => this.character()?.bind<Character>().enum('mouth'),
  });

  protected async teach(): Promise<void> {
    // All are queued at once, so that each is ready when the one before it ends.
    // A sentence that fails is skipped, and `speech.error()` tells of it.
    const said = LESSON.map(({ audio }) => this.speech.say({ audio }).catch(() => 'failed'));
    for (const [index, { text }] of LESSON.entries()) {
      this.line.set(text);
      if ((await said[index]) === 'interrupted') return this.line.set('Yes? I am listening.');
    }
  }
}
