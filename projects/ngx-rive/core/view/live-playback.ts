import { computed, effect, inject, NgZone, Signal, signal, untracked } from '@angular/core';
import type { Player } from '../playback/player';
import type { StartQueue } from '../playback/start-queue';
import { NgxRiveIntersectionObserver } from '../viewport/intersection-observer';
import { prefersReducedMotion } from '../viewport/screen-media';
import type { CanvasState } from './canvas-state';
import { readInteraction } from './instance-setup';

/** Decides whether a canvas runs, and keeps its player to that. Needs an injection context. */
export class LivePlayback {
  private readonly zone = inject(NgZone);
  private readonly lessMotion = prefersReducedMotion();
  private readonly onScreen = signal<boolean | undefined>(undefined);
  private readonly waitingForOthers = signal(false);
  /** The player whose one-shot animations have all ended. */
  private readonly ended = signal<Player | null>(null);

  /** Undefined until the observer has said. */
  readonly visible = this.onScreen.asReadonly();
  readonly offScreen = computed(() => this.onScreen() === false);

  /** Whether the app and the visitor want it to play. Being off screen does not change this. */
  readonly wanted = computed(() => {
    const { autoplay, paused, reducedMotion, defaults } = this.state.inputs;
    const heedsVisitor = (reducedMotion() ?? defaults.reducedMotion) === 'pause';
    const asked = this.state.playCommand() ?? (autoplay() && !paused());
    return asked && !(heedsVisitor && this.lessMotion());
  });
  private readonly hasEnded = computed(() => !!this.player() && this.ended() === this.player());
  readonly isPlaying = computed(() => !!this.player() && this.wanted() && !this.hasEnded());

  constructor(
    private readonly state: CanvasState,
    private readonly player: Signal<Player | null>,
  ) {
    const observer = inject(NgxRiveIntersectionObserver);

    effect((onCleanup) => {
      if (state.inputs.shouldUseIntersectionObserver()) {
        onCleanup(
          observer.observe(state.canvas, (entry) => this.onScreen.set(entry.isIntersecting)),
        );
      } else {
        this.onScreen.set(true);
      }
    });
    effect(() => {
      const current = player();
      if (current) {
        this.apply(current);
      }
    });
  }

  /** The one place that starts and stops a player. */
  apply(player: Player): void {
    const { inputs } = this.state;
    const [wanted, held, interaction] = [
      this.wanted(),
      this.offScreen() || this.waitingForOthers(),
      readInteraction(inputs),
    ];
    const [volume, maxFps] = [inputs.volume(), inputs.maxFps()];
    const act = (): void => {
      player.frames.interval = maxFps ? 1000 / maxFps : 0;
      player.frames.hold(held);
      player.setVolume(volume);
      player.setInteraction(interaction);
      player.setPlaying(wanted);
    };
    untracked(() => this.zone.runOutsideAngular(act));
  }

  /**
   * Keeps to the first frame until the other canvases on screen have theirs. Otherwise each one that
   * starts is drawn again between all later slices, which delays the rest.
   */
  startWithOthers(queue: StartQueue): void {
    if (queue.visibleWaiting) {
      this.waitingForOthers.set(true);
      queue.whenVisibleStarted(() => this.waitingForOthers.set(false));
    }
  }

  /** Acts on a command now, so that the `Rive` agrees with the caller's next line. */
  obey(): void {
    const player = this.player();
    if (player && this.hasEnded() && this.wanted()) {
      this.state.restart('instance');
    } else if (player) {
      this.apply(player);
    }
  }

  /** Follows a change made through the `Rive` itself, so that nothing of ours undoes it. */
  onRuntimeChange(playing: boolean): void {
    untracked(() => {
      const player = this.player();
      const stopped = !!player?.rive.isStopped;
      this.ended.set(stopped ? player : null);
      if (player && !stopped) {
        this.state.playCommand.set(playing);
      }
    });
  }
}
