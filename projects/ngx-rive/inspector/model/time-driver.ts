import { computed, effect, type Signal, untracked } from '@angular/core';
import { type NgxRiveDirective, ɵwriteInput as writeInput } from 'ngx-rive/core';
import { audienceOf } from 'ngx-rive/hosting';
import type { Inspection } from './inspection';

export const FRAMES_A_SECOND = 60;

/** Moves the time of a canvas that the app owns. Needs an injection context. */
export class TimeDriver {
  /** Whether the app has set `time`, which leaves nothing to drive. */
  readonly isTaken: Signal<boolean> = computed(() => this.canvas.time() !== undefined);
  readonly frame: Signal<number> = computed(() =>
    Math.round(this.canvas.currentTime() * FRAMES_A_SECOND),
  );

  private chosenSpeed = 1;

  constructor(private readonly inspection: Inspection) {
    // A state machine cannot run backwards. A speed that the app has set is left to the app.
    effect(() => {
      if (inspection.machines().length && this.chosenSpeed < 0) {
        untracked(() => this.canvas.speed() === this.chosenSpeed && this.setSpeed(1));
      }
    });
  }

  /** The controls show only while there is one. */
  get canvas(): NgxRiveDirective {
    return this.inspection.directive()!;
  }

  setSpeed(speed: number): void {
    this.chosenSpeed = speed;
    writeInput(this.canvas.speed, speed);
  }

  step(): Promise<void> {
    this.canvas.pause();
    return this.canvas.advance(1 / FRAMES_A_SECOND);
  }

  /** Pauses at a frame. The inputs keep their values, though a replay makes them anew. */
  async seek(frame: number): Promise<void> {
    const { canvas, inspection } = this;
    const audience = audienceOf(canvas.canvas);
    const kept = inspection
      .inputs()
      .filter(({ kind }) => kind !== 'trigger')
      .map((input) => ({ input, value: input.handle()?.value ?? false }));
    const restore = (): void =>
      kept.forEach(({ input, value }) => inspection.setInput(input, value));

    audience.onRewound = restore;
    canvas.pause();
    await canvas.seek(frame / FRAMES_A_SECOND);
    if (audience.onRewound === restore) audience.onRewound = undefined;
  }
}
