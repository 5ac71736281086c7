import { computed, type Signal } from '@angular/core';
import { type NgxRiveDirective, ɵwriteInput as writeInput } from 'ngx-rive/core';

export const FRAMES_A_SECOND = 60;

/** Moves the time of a canvas that the app owns. */
export class TimeDriver {
  /** Whether the app has set `time`, which leaves nothing to drive. */
  readonly isTaken: Signal<boolean> = computed(() => this.canvas.time() !== undefined);
  readonly frame: Signal<number> = computed(() =>
    Math.round(this.canvas.currentTime() * FRAMES_A_SECOND),
  );

  constructor(private readonly canvas: NgxRiveDirective) {}

  setSpeed(speed: number): void {
    writeInput(this.canvas.speed, speed);
  }

  step(): Promise<void> {
    this.canvas.pause();
    return this.canvas.advance(1 / FRAMES_A_SECOND);
  }

  /** Pauses at a frame. */
  seek(frame: number): Promise<void> {
    this.canvas.pause();
    return this.canvas.seek(frame / FRAMES_A_SECOND);
  }
}
