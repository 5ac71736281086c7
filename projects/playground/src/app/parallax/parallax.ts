import { ChangeDetectionStrategy, Component, computed, signal } from '@angular/core';
import { NgxRiveComponent, prefersReducedMotion } from 'ngx-rive';

@Component({
  selector: 'app-parallax',
  imports: [NgxRiveComponent],
  templateUrl: './parallax.html',
  styleUrl: './parallax.css',
  host: { '(window:pointermove)': 'followPointer($event)', '(window:scroll)': 'followScroll()' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ParallaxPage {
  private readonly reducedMotion = prefersReducedMotion();
  private readonly pointer = signal({ pointerX: 0, pointerY: 0 });
  private readonly scroll = signal(0);

  // `reducedMotion="pause"` stops the file's own motion. What the app writes is still drawn.
  protected readonly values = computed(() =>
    this.reducedMotion()
      ? { pointerX: 0, pointerY: 0, scroll: 0 }
      : { ...this.pointer(), scroll: this.scroll() },
  );

  protected followPointer({ clientX, clientY }: PointerEvent): void {
    this.pointer.set({
      pointerX: (clientX / innerWidth) * 2 - 1,
      pointerY: (clientY / innerHeight) * 2 - 1,
    });
  }

  protected followScroll(): void {
    this.scroll.set(Math.min(scrollY / innerHeight, 1));
  }
}
