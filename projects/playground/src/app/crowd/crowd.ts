import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { NgxRiveComponent, NgxRiveMirror } from 'ngx-rive';
import { FrameRate } from './frame-rate';
import { SpriteField } from './sprite-field';

const MODES = [
  {
    id: 'mirrors',
    name: 'Mirrors of one instance',
    hint: 'One creature is played, and the others copy its picture. Click the one at the top left, and all hop.',
  },
  {
    id: 'sprites',
    name: 'Sprites on one surface',
    hint: 'Six creatures are played, and one canvas draws all their copies. Click one, and all of its colour hop.',
  },
  {
    id: 'main',
    name: 'An instance each, on the main thread',
    hint: 'Each creature is played by itself, which leaves the page little time for anything else.',
  },
  {
    id: 'worker',
    name: 'An instance each, in a worker',
    hint: 'Each creature is played by itself, and the page stays free. They move on even while it is blocked.',
  },
];

@Component({
  selector: 'app-crowd',
  imports: [FrameRate, NgxRiveComponent, NgxRiveMirror, SpriteField],
  templateUrl: './crowd.html',
  styleUrl: './crowd.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class CrowdPage {
  protected readonly places = Array.from({ length: 48 }, (_, index) => index);
  protected readonly modes = MODES;
  protected readonly mode = signal(MODES[0]);
  protected readonly count = signal(500);
  protected readonly hasFailed = signal(false);

  protected block(): void {
    const end = performance.now() + 2000;
    while (performance.now() < end) {
      // This stands for an app's own heavy work.
    }
  }
}
