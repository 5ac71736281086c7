import {
  ChangeDetectionStrategy,
  Component,
  type ElementRef,
  linkedSignal,
  signal,
  viewChild,
} from '@angular/core';
import { FormsModule } from '@angular/forms';
import { NgxRiveComponent, scrollProgress } from 'ngx-rive';

const SECONDS = 6;

@Component({
  selector: 'app-timeline',
  imports: [FormsModule, NgxRiveComponent],
  templateUrl: './timeline.html',
  styleUrl: './timeline.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class TimelinePage {
  private readonly rive = viewChild.required(NgxRiveComponent);
  private readonly box = viewChild.required<ElementRef<HTMLElement>>('box');
  private readonly track = viewChild<ElementRef<HTMLElement>>('track');
  private readonly progress = scrollProgress(this.track);

  /** Follows the scroll. While it is null, the canvas plays on from where it is, at `speed`. */
  protected readonly time = linkedSignal<number | null>(() => this.progress() * SECONDS);
  protected readonly speed = signal(1);

  /** Moves the scroller along, so that the next scroll goes on from here. */
  protected goTo(seconds: number): void {
    const box = this.box().nativeElement;
    box.scrollTop = (seconds / SECONDS) * (box.scrollHeight - box.clientHeight);
    this.time.set(seconds);
  }

  protected pause(): void {
    if (this.time() === null) this.goTo(this.rive().currentTime());
  }
}
