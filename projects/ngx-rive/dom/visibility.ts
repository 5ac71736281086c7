import { inject, signal } from '@angular/core';
import { onAbort } from 'ngx-rive/common';
import { NgxRiveIntersectionObserver, ɵSizeObserver as SizeObserver } from 'ngx-rive/viewport';
import { Poller } from './poller';

/** No event tells of `visibility: hidden`, so a canvas that draws looks once in so many frames. */
const FRAMES_BETWEEN_LOOKS = 12;

/** Whether any of a canvas can be seen: it is on screen, has a size and is not hidden. Needs an injection context. */
export class Visibility {
  private readonly screen = inject(NgxRiveIntersectionObserver);
  private readonly sizes = inject(SizeObserver);
  private readonly poller = inject(Poller);
  private readonly state = signal<boolean | undefined>(undefined);
  private isOnScreen?: boolean;
  private hasSize = true;
  private frames = 0;

  /** Undefined until the observer has said, and true while nobody watches. */
  readonly isVisible = this.state.asReadonly();

  constructor(private readonly canvas: HTMLCanvasElement) {}

  /** Keeps `isVisible` up to date until `life` aborts. */
  watch(life: AbortSignal): void {
    const stops = [
      this.screen.observe(this.canvas, ({ isIntersecting, intersectionRatio }) => {
        this.isOnScreen = isIntersecting && intersectionRatio !== 0;
        this.update();
      }),
      this.sizes.observe(this.canvas, ({ contentRect }) => {
        this.hasSize = contentRect.width * contentRect.height > 0;
        this.update();
      }),
    ];
    onAbort(life, () => {
      stops.forEach((stop) => stop());
      this.isOnScreen = undefined;
      this.poller.set(this.update, false);
    });
  }

  /** Counts the canvas as visible, wherever it is. */
  assume(): void {
    this.state.set(true);
  }

  /** Call it after each frame. */
  onFrame(): void {
    if (++this.frames % FRAMES_BETWEEN_LOOKS === 0) {
      this.update();
    }
  }

  private readonly update = (): void => {
    if (this.isOnScreen !== undefined) {
      const hasRoom = this.isOnScreen && this.hasSize;
      const isHidden = hasRoom && isInvisible(this.canvas);
      this.poller.set(this.update, isHidden);
      this.state.set(hasRoom && !isHidden);
    }
  };
}

/** Whether CSS `visibility` hides an element, which no observer knows. */
export function isInvisible(element: Element): boolean {
  return ['hidden', 'collapse'].includes(getComputedStyle(element).visibility);
}
