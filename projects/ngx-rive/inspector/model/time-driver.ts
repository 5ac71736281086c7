import { computed, type Signal, signal } from '@angular/core';
import { type NgxRiveDirective, ɵwriteInput as writeInput } from 'ngx-rive/core';

export const FRAMES_A_SECOND = 60;

/** Moves the time of a canvas that the app owns. */
export class TimeDriver {
  /** The scrubber's latest moment, until the canvas is there. */
  private readonly seeking = signal<{ seconds: number } | null>(null);

  /** Whether the app has set `time`, which leaves nothing to drive. */
  readonly isTaken: Signal<boolean> = computed(() => {
    const time = this.canvas.time();
    return time !== undefined && time !== this.seeking()?.seconds;
  });
  readonly frame: Signal<number> = computed(() =>
    Math.round((this.seeking()?.seconds ?? this.canvas.currentTime()) * FRAMES_A_SECOND),
  );

  constructor(private readonly canvas: NgxRiveDirective) {}

  setSpeed(speed: number): void {
    writeInput(this.canvas.speed, speed);
  }

  step(): Promise<void> {
    this.canvas.pause();
    return this.canvas.advance(1 / FRAMES_A_SECOND);
  }

  /** Pauses at a frame. `time` is set only on the way there, so that the app's `play()` still works. */
  async seek(frame: number): Promise<void> {
    const seek = { seconds: frame / FRAMES_A_SECOND };
    this.canvas.pause();
    this.seeking.set(seek);
    writeInput(this.canvas.time, seek.seconds);
    try {
      await this.canvas.advance(0);
    } finally {
      if (this.seeking() === seek) {
        if (!this.isTaken()) writeInput(this.canvas.time, undefined);
        this.seeking.set(null);
      }
    }
  }
}
