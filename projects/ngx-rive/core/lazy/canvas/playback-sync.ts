import { computed, inject, NgZone, Signal, signal } from '@angular/core';
import type { PlayCommand, Settings } from '../../canvas/settings';
import { onAbort } from '../../engine/lifetime';
import { select, watch } from '../../engine/signals';
import { audienceOf } from '../../viewport/audience';
import { prefersReducedMotion } from '../../viewport/helpers/screen-media';
import type { Player, PlayerSettings, PlayState } from '../playback/player';
import { StartQueue } from '../playback/start-queue';
import { Visibility } from '../viewport/visibility';

/** Decides whether a canvas runs, and keeps its player to that. Needs an injection context. */
export class PlaybackSync {
  private readonly zone = inject(NgZone);
  private readonly queue = inject(StartQueue);
  private readonly reducedMotion = prefersReducedMotion();
  private readonly command = signal<PlayCommand>('follow-inputs');
  private readonly hasEnded = signal(false);
  private readonly waitsForOthers = signal(false);
  private readonly playerSettings: Signal<PlayerSettings>;

  /** The canvas's play state. The last command counts, also for later instances. */
  readonly state: Signal<PlayState>;
  readonly visibility: Visibility;
  /** Whether it or a mirror of it can be seen. Undefined until the observer has said. */
  readonly isSeen: Signal<boolean | undefined>;
  readonly isOffScreen = computed(() => this.isSeen() === false);

  constructor(
    canvas: HTMLCanvasElement,
    private readonly player: Signal<Player | null>,
    settings: Signal<Pick<Settings, 'playback' | 'interaction'>>,
    lastCommand: PlayCommand,
  ) {
    const playback = select(settings, 'playback');
    const interaction = select(settings, 'interaction');
    this.command.set(lastCommand);
    this.state = computed(() => {
      const { autoplay, pausesForReducedMotion } = playback();
      const isAsked = this.command() === 'follow-inputs' ? autoplay : this.command() === 'play';
      if (!isAsked || (pausesForReducedMotion && this.reducedMotion())) {
        return 'paused';
      }
      return this.hasEnded() ? 'ended' : 'playing';
    });
    this.playerSettings = computed(() => ({
      state: this.state(),
      isHeld: this.isOffScreen() || this.waitsForOthers(),
      maxFps: playback().maxFps,
      volume: playback().volume,
      interaction: interaction(),
    }));

    this.visibility = new Visibility(canvas);
    const audience = audienceOf(canvas);
    this.isSeen = computed(() => audience.isWatching() || this.visibility.isVisible());
    watch(select(playback, 'stopsOffScreen'), (stopsOffScreen, onCleanup) => {
      if (stopsOffScreen) {
        onCleanup(this.visibility.watch());
      } else {
        this.visibility.assume();
      }
    });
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
    onAbort(player.signal, () => this.hasEnded.set(false));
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
    this.command.set(command);
    const player = this.player();
    if (player) {
      this.apply(player);
    }
  }

  /** Notes that time has gone back. */
  forgetEnd(): void {
    this.hasEnded.set(false);
  }

  /** Follows a change made by the `Rive` itself, so that nothing of ours undoes it. */
  followRuntime(state: PlayState): void {
    if (this.player()) {
      this.hasEnded.set(state === 'ended');
      if (state !== 'ended') {
        this.command.set(state === 'playing' ? 'play' : 'pause');
      }
    }
  }
}
