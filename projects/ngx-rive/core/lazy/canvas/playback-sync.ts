import { computed, inject, NgZone, Signal, signal } from '@angular/core';
import type { PlayCommand, Settings } from '../../canvas/settings';
import { onAbort } from '../../engine/lifetime';
import { select, watch } from '../../engine/signals';
import type { Player, PlayerSettings, PlayState } from '../playback/player';
import { StartQueue } from '../playback/start-queue';
import type { Page } from './page';
import { PlayIntent } from './play-intent';

/** Decides whether a canvas runs, and keeps its player to that. Needs an injection context. */
export class PlaybackSync {
  private readonly zone = inject(NgZone);
  private readonly queue = inject(StartQueue);
  private readonly intent: PlayIntent;
  private readonly waitsForOthers = signal(false);
  private readonly playerSettings: Signal<PlayerSettings>;

  readonly state: Signal<PlayState>;

  constructor(
    page: Pick<Page, 'isSeen' | 'reducedMotion'>,
    private readonly player: Signal<Player | null>,
    settings: Signal<Pick<Settings, 'playback' | 'interaction'>>,
    lastCommand: PlayCommand,
  ) {
    const playback = select(settings, 'playback');
    const interaction = select(settings, 'interaction');
    const isOffScreen = computed(() => page.isSeen() === false);
    this.intent = new PlayIntent(settings, page.reducedMotion, lastCommand);
    this.state = this.intent.state;
    this.playerSettings = computed(() => ({
      state: this.state(),
      isHeld: isOffScreen() || this.waitsForOthers(),
      maxFps: playback().maxFps,
      volume: playback().volume,
      interaction: interaction(),
    }));

    watch(
      () => player() && this.playerSettings(),
      (current) => current && player()!.apply(current),
    );
  }

  /**
   * Takes up a new player. It keeps to its first frame until the other canvases on screen have
   * theirs. Otherwise each one that starts is drawn again between all later slices, and delays them.
   */
  start(player: Player): void {
    onAbort(player.signal, () => this.intent.hasEnded.set(false));
    if (this.queue.visibleWaiting) {
      this.waitsForOthers.set(true);
      this.queue.whenVisibleStarted(() => this.waitsForOthers.set(false));
    }
    this.apply(player);
  }

  /** Brings a player up to date now, without waiting for an effect. */
  apply(player: Player): void {
    this.zone.runOutsideAngular(() => player.apply(this.playerSettings()));
  }

  /** Notes a command, and acts on it at once. */
  ask(command: PlayCommand): void {
    this.intent.command.set(command);
    const player = this.player();
    if (player) {
      this.apply(player);
    }
  }

  /** Notes that time has gone back. */
  forgetEnd(): void {
    this.intent.hasEnded.set(false);
  }

  /** Follows a change made by the `Rive` itself, so that nothing of ours undoes it. */
  followRuntime(state: PlayState): void {
    if (this.player()) {
      this.intent.hasEnded.set(state === 'ended');
      if (state !== 'ended') {
        this.intent.command.set(state === 'playing' ? 'play' : 'pause');
      }
    }
  }
}
