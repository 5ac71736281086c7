import {
  afterNextRender,
  ChangeDetectionStrategy,
  Component,
  computed,
  DestroyRef,
  ElementRef,
  inject,
  input,
  output,
  signal,
  viewChildren,
} from '@angular/core';
import { containerSize, NgxRiveComponent, prefersReducedMotion } from 'ngx-rive';
import { NgxRiveSprites } from 'ngx-rive/sprites';

const COLORS = ['#7c6cff', '#ff6b81', '#2fc9a0', '#ffb63d', '#4db5ff', '#e879f9'];
const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

/** A turning spiral of creatures, all copied from one hidden instance for each colour. */
@Component({
  selector: 'app-sprite-field',
  imports: [NgxRiveComponent, NgxRiveSprites],
  template: `
    <canvas [ngxRiveSprites]="sprites()" (spriteClick)="$event.source.fire('hop')"></canvas>
    @for (color of colors; track color) {
      <ngx-rive
        src="scenes/character.riv"
        width="96"
        reducedMotion="pause"
        [values]="{ color }"
        (riveLoadError)="failed.emit()"
      />
    }
  `,
  styles: `
    :host {
      position: relative;
    }
    ngx-rive {
      position: absolute;
      top: 0;
      visibility: hidden;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class SpriteField {
  readonly count = input.required<number>();
  readonly failed = output();

  protected readonly colors = COLORS;
  private readonly sources = viewChildren(NgxRiveComponent);
  private readonly size = containerSize(signal(inject(ElementRef)));
  private readonly isStill = prefersReducedMotion();
  private readonly now = signal(0);
  private request?: number;

  protected readonly sprites = computed(() => {
    const [count, sources, { width, height }] = [this.count(), this.sources(), this.size()];
    const turn = this.isStill() ? 0 : this.now() / 20_000;
    return Array.from({ length: count }, (_, index) => {
      const [angle, reach] = [index * GOLDEN_ANGLE + turn, 0.46 * Math.sqrt(index / count)];
      return {
        source: sources[index % sources.length],
        x: width * (0.5 + reach * Math.cos(angle)),
        y: height * (0.5 + reach * Math.sin(angle)),
        scale: Math.min(1, Math.sqrt((width * height) / count) / 70),
        rotation: 0.2 * Math.sin(index + turn * 30),
      };
    });
  });

  constructor() {
    afterNextRender(() => this.move(0));
    inject(DestroyRef).onDestroy(() => this.request && cancelAnimationFrame(this.request));
  }

  private move(now: number): void {
    this.now.set(now);
    this.request = requestAnimationFrame((next) => this.move(next));
  }
}
