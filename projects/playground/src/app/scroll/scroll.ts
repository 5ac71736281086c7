import { ChangeDetectionStrategy, Component, signal, type WritableSignal } from '@angular/core';
import { EventType, NgxRiveComponent, type Rive } from 'ngx-rive';

@Component({
  selector: 'app-scroll',
  imports: [NgxRiveComponent],
  templateUrl: './scroll.html',
  styleUrl: './scroll.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ScrollPage {
  protected readonly creatures = [
    { name: 'Plum', color: '#8b6cff', frames: signal(0) },
    { name: 'Mint', color: '#3fdcb0', frames: signal(0) },
    { name: 'Coral', color: '#ff6f87', frames: signal(0) },
    { name: 'Honey', color: '#ffc44d', frames: signal(0) },
    { name: 'Sky', color: '#55c2ff', frames: signal(0) },
  ];

  protected count(rive: Rive, frames: WritableSignal<number>): void {
    rive.on(EventType.Advance, () => frames.update((count) => count + 1));
  }
}
