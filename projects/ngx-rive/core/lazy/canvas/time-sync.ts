import { Signal, signal } from '@angular/core';
import type { Settings } from '../../canvas/settings';
import { invalidValue, NgxRiveError } from '../../engine/errors';
import type { Reporter } from '../../engine/reporter';
import { select, watch } from '../../engine/signals';
import type { Player } from '../playback/player';

/** Checks `speed` and `time`, keeps a player to them, and tells where it is. Needs an injection context. */
export class TimeSync {
  private readonly given: Signal<Settings['clock']>;
  private readonly moves = signal(0);
  private readonly artboards = signal(0);
  private isWatched = false;
  /** The last that were valid. */
  private speed = 1;
  private time?: number;

  constructor(
    private readonly player: Signal<Player | null>,
    settings: Signal<Pick<Settings, 'clock'>>,
    private readonly reporter: Reporter,
  ) {
    this.given = select(settings, 'clock');
    watch(
      () => this.given() && player(),
      (current) => current && this.apply(current),
    );
  }

  /** Brings a player up to date. Call it outside the zone. */
  apply({ time: control, file }: Player): void {
    const { speed, time } = this.given();
    if (!Number.isFinite(speed)) {
      this.refuse('"speed"', speed, 'a finite number');
    } else if (speed < 0 && control.animator.hasMachines) {
      const message = `A state machine cannot run backwards, so ${file.label} ignores a "speed" below zero. Use "time" to go back.`;
      this.reporter.report('warning', new NgxRiveError('invalid-value', message));
      this.speed = this.speed < 0 ? 1 : this.speed;
    } else {
      this.speed = speed;
    }
    if (time === undefined || Number.isFinite(time)) {
      // A scroll position can pass below zero.
      this.time = time && Math.max(time, 0);
    } else {
      this.refuse('"time"', time, 'a finite number of seconds');
    }
    control.apply(this.speed, this.time);
  }

  /** Moves a running player on. Call it outside the zone. */
  async advance(seconds: number): Promise<void> {
    const player = this.player();
    if (!Number.isFinite(seconds) || seconds < 0) {
      this.refuse('advance()', seconds, 'a finite number of seconds, from zero up');
    } else if (player) {
      this.apply(player);
      await player.time.advance(seconds);
    }
  }

  /** Resolves once a jump that is under way is over. Call it outside the zone. */
  async arrival(): Promise<void> {
    if (this.player()?.time.isMoving) {
      await this.advance(0);
    }
  }

  /** Reads the time as a signal is read. Until something does, frames write to no signal. */
  currentTime(): number {
    this.isWatched = true;
    this.moves();
    return this.player()?.time.currentTime ?? 0;
  }

  /** Reads the duration as a signal is read. */
  duration(): number | null {
    this.artboards();
    return this.player()?.time.duration ?? null;
  }

  onFrame(): void {
    if (this.isWatched) {
      this.isWatched = false;
      this.moves.update((count) => count + 1);
    }
  }

  onNewArtboard(): void {
    this.artboards.update((count) => count + 1);
    this.onFrame();
  }

  private refuse(what: string, value: unknown, expected: string): void {
    this.reporter.report('warning', invalidValue(what, value, expected));
  }
}
