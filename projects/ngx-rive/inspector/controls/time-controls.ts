import { ChangeDetectionStrategy, Component, computed, input, linkedSignal } from '@angular/core';
import { FRAMES_A_SECOND, type TimeDriver } from '../model/time-driver';

const SPEEDS = [0.1, 0.25, 0.5, 1, 2, 4];

/** A state machine has no end, so its scrubber grows by this many frames at a time. */
const STRETCH = 10 * FRAMES_A_SECOND;

/** A step button, the speed and a scrubber. */
@Component({
  selector: 'ngx-rive-inspector-time',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'nri-actions nri-time' },
  template: `
    @let isTaken = driver().isTaken();
    <button type="button" [disabled]="isTaken" (click)="driver().step()">Step</button>
    <select
      #speed
      aria-label="Playback speed"
      [disabled]="isTaken"
      (change)="driver().setSpeed(+speed.value)"
    >
      @for (each of speeds(); track each) {
        <option [value]="each" [selected]="each === directive().speed()">{{ each }}×</option>
      }
    </select>
    <input
      #scrubber
      type="range"
      aria-label="Playback time"
      [attr.aria-valuetext]="seconds()"
      [disabled]="isTaken"
      [max]="lastFrame()"
      [value]="driver().frame()"
      (input)="driver().seek(+scrubber.value)"
    />
    <span class="nri-note">{{ seconds() }}</span>
    @if (isTaken) {
      <p class="nri-note">The app sets this canvas's time.</p>
    }
  `,
})
export class TimeControls {
  readonly driver = input.required<TimeDriver>();

  protected readonly directive = computed(() => this.driver().canvas);
  protected readonly seconds = computed(
    () => `${(this.driver().frame() / FRAMES_A_SECOND).toFixed(2)} s`,
  );
  protected readonly speeds = computed(() => {
    const backwards = this.directive().duration() === null ? [] : [-1];
    return [...new Set([...backwards, ...SPEEDS, this.directive().speed()])].sort((a, b) => a - b);
  });
  protected readonly lastFrame = computed(() => {
    const duration = this.directive().duration();
    return duration === null ? this.reach() : Math.round(duration * FRAMES_A_SECOND);
  });

  /** It does not shrink for one instance, or the scrubber would slip from under the pointer. */
  private readonly reach = linkedSignal<{ rive: unknown; frame: number }, number>({
    source: () => ({ rive: this.directive().rive(), frame: this.driver().frame() }),
    computation: ({ rive, frame }, previous) =>
      Math.max(
        Math.ceil(frame / STRETCH) * STRETCH,
        previous && previous.source.rive === rive ? previous.value : STRETCH,
      ),
  });
}
