import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { NgxRiveComponent, NgxRiveMirror } from 'ngx-rive';
import { FrameRate } from './frame-rate';

@Component({
  selector: 'app-crowd',
  imports: [FrameRate, NgxRiveComponent, NgxRiveMirror],
  templateUrl: './crowd.html',
  styleUrl: './crowd.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class CrowdPage {
  protected readonly others = Array.from({ length: 47 }, (_, index) => index);
  protected readonly mode = signal('mirrors');
  protected readonly modes = [
    { id: 'mirrors', name: 'Mirrors of the first' },
    { id: 'instances', name: 'An instance each' },
  ];
}
