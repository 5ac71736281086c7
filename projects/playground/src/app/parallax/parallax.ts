import { ChangeDetectionStrategy, Component, computed, ElementRef, inject } from '@angular/core';
import { NgxRiveComponent, pointerPosition, prefersReducedMotion, scrollProgress } from 'ngx-rive';

@Component({
  selector: 'app-parallax',
  imports: [NgxRiveComponent],
  templateUrl: './parallax.html',
  styleUrl: './parallax.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ParallaxPage {
  private readonly reducedMotion = prefersReducedMotion();
  private readonly pointer = pointerPosition();
  private readonly scroll = scrollProgress(inject(ElementRef));

  protected readonly values = computed(() => {
    // `reducedMotion="pause"` stops the file's own motion. What the app writes is still drawn.
    if (this.reducedMotion()) return { pointerX: 0, pointerY: 0, scroll: 0 };
    const { x, y } = this.pointer() ?? { x: 0.5, y: 0.5 };
    return { pointerX: x * 2 - 1, pointerY: y * 2 - 1, scroll: this.scroll() };
  });
}
