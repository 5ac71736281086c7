import {
  ChangeDetectionStrategy,
  Component,
  computed,
  ElementRef,
  inject,
  signal,
  viewChild,
} from '@angular/core';
import { containerSize, Fit, NgxRiveComponent } from 'ngx-rive';

const NARROWEST = 256;

@Component({
  selector: 'app-responsive-layout',
  imports: [NgxRiveComponent],
  templateUrl: './responsive-layout.html',
  styleUrl: './responsive-layout.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ResponsiveLayoutPage {
  protected readonly fit = signal<Fit>(Fit.Layout);
  protected readonly fits = [Fit.Layout, Fit.Contain, Fit.Cover];

  // The sliders show the box's measured size, so they follow a drag of its corner too.
  private readonly box = viewChild.required<ElementRef<HTMLElement>>('box');
  private readonly room = containerSize(signal(inject(ElementRef)));
  protected readonly size = containerSize(this.box);
  /** From 0 at the narrowest to 100 at the widest. */
  protected readonly widthShare = computed(
    () => (100 * (this.size().width - NARROWEST)) / (this.room().width - NARROWEST),
  );

  protected setWidth(share: number): void {
    this.box().nativeElement.style.width = `calc(${share}% + ${NARROWEST * (1 - share / 100)}px)`;
  }
}
