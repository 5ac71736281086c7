import { computed, Signal, signal, WritableSignal } from '@angular/core';
import type { PlayCommand, Settings } from '../../canvas/settings';
import type { PlayState } from '../playback/player';

/** What decides a canvas's play state. The last command counts, also for later instances. */
export class PlayIntent {
  readonly command: WritableSignal<PlayCommand>;
  readonly hasEnded = signal(false);
  readonly state: Signal<PlayState>;

  constructor(
    settings: Signal<Pick<Settings, 'playback'>>,
    reducedMotion: Signal<boolean>,
    lastCommand: PlayCommand,
  ) {
    this.command = signal(lastCommand);
    this.state = computed(() => {
      const { autoplay, pausesForReducedMotion } = settings().playback;
      const isAsked = this.command() === 'follow-inputs' ? autoplay : this.command() === 'play';
      if (!isAsked || (pausesForReducedMotion && reducedMotion())) {
        return 'paused';
      }
      return this.hasEnded() ? 'ended' : 'playing';
    });
  }
}
