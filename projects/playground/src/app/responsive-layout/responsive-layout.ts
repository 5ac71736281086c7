import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { Fit, NgxRiveComponent } from 'ngx-rive';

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

  protected resize(box: HTMLElement, percent: number): void {
    box.style.width = `calc(var(--narrowest) + (100% - var(--narrowest)) * ${percent / 100})`;
  }
}
