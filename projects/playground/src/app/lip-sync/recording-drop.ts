import { ChangeDetectionStrategy, Component, inject, output } from '@angular/core';
import { FileDrop } from '../shell/file-drop';

/** Takes a recording that is picked, or dropped anywhere on the page. */
@Component({
  selector: 'app-recording-drop',
  template: `
    <input #picker type="file" accept="audio/*,video/*" hidden (change)="files.browse(picker)" />
    <button type="button" [class.primary]="files.isDragging()" (click)="picker.click()">
      Drop a recording, or pick one
    </button>
  `,
  styles: 'button { border-style: dashed; }',
  changeDetection: ChangeDetectionStrategy.OnPush,
  hostDirectives: [FileDrop],
})
export class RecordingDrop {
  readonly picked = output<File>();

  protected readonly files = inject(FileDrop);

  constructor() {
    this.files.received.subscribe(([first]) => this.picked.emit(first));
  }
}
