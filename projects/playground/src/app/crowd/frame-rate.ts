import {
  afterNextRender,
  ChangeDetectionStrategy,
  Component,
  DestroyRef,
  inject,
  signal,
} from '@angular/core';

/** Shows how many frames the page's main thread gets through in a second. */
@Component({
  selector: 'app-frame-rate',
  template: `<output aria-live="off">Main thread: {{ rate() ?? '…' }} frames a second</output>`,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class FrameRate {
  protected readonly rate = signal<number | null>(null);
  private request?: number;

  constructor() {
    afterNextRender(() => this.count(performance.now(), 0));
    inject(DestroyRef).onDestroy(() => this.request && cancelAnimationFrame(this.request));
  }

  private count(since: number, frames: number): void {
    this.request = requestAnimationFrame((now) => {
      if (now - since < 1000) return this.count(since, frames + 1);
      this.rate.set(Math.round(((frames + 1) * 1000) / (now - since)));
      this.count(now, 0);
    });
  }
}
